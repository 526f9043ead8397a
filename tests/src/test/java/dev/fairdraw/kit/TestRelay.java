package dev.fairdraw.kit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.json.internal.fields.Json;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** An honest drand relay that a test can take down. */
public final class TestRelay implements AutoCloseable {
  public final AtomicInteger requests = new AtomicInteger();
  public volatile boolean down;

  private final Loopback server;

  public TestRelay() {
    this(TestChain.CHAIN, TestChain::signature);
  }

  public TestRelay(Chain chain, Function<Long, String> signatures) {
    server =
        new Loopback(
            exchange -> {
              requests.incrementAndGet();
              String prefix = "/" + chain.hash() + "/public/";
              String path = exchange.getRequestURI().getPath();
              if (down || !path.startsWith(prefix)) {
                Loopback.reply(exchange, down ? 500 : 404, "");
                return;
              }
              long round = Long.parseLong(path.substring(prefix.length()));
              Loopback.reply(exchange, 200, beacon(round, signatures.apply(round)));
            });
  }

  public static String beacon(long round, String signature) {
    return Json.write(Map.of("round", round, "signature", signature));
  }

  public String url() {
    return server.url();
  }

  @Override
  public void close() {
    server.close();
  }
}
