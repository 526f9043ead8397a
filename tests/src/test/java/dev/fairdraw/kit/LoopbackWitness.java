package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.TestWitness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A witness that keeps to the protocol's sizes. It checks no proof: litewitness does that. */
public final class LoopbackWitness implements AutoCloseable {
  public final TestWitness signer;

  /** Each that it was sent, cosigned or not. */
  public final List<Checkpoint> seen = new CopyOnWriteArrayList<>();

  /** Runs on each call, before the witness answers. It may answer instead. */
  public volatile Loopback.Handler first = exchange -> {};

  public volatile long time = TestClock.START;

  private final Map<String, Long> sizes = new HashMap<>();
  private final Loopback server;

  public LoopbackWitness(String name) {
    signer = new TestWitness(name);
    server =
        new Loopback(
            exchange -> {
              assertThat(exchange.getRequestURI().getPath()).isEqualTo("/token/add-checkpoint");
              String[] request =
                  new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("\n\n", 2);
              Checkpoint checkpoint = Checkpoint.parse(request[1]);
              seen.add(checkpoint);
              first.handle(exchange);
              if (exchange.getResponseCode() < 0) {
                synchronized (sizes) {
                  String origin = request[1].lines().findFirst().orElseThrow();
                  long size = sizes.getOrDefault(origin, 0L);
                  boolean fits = request[0].lines().findFirst().orElseThrow().equals("old " + size);
                  sizes.put(origin, fits ? checkpoint.size() : size);
                  Loopback.reply(
                      exchange,
                      fits ? 200 : 409,
                      fits ? signer.cosign(checkpoint, time) : size + "\n");
                }
              }
            });
  }

  public void heal() {
    first = exchange -> {};
  }

  /** As the service is given it. */
  @Override
  public String toString() {
    return signer.key + "@" + server.url() + "/token";
  }

  @Override
  public void close() {
    server.close();
  }
}
