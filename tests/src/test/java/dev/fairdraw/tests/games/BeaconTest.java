package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.joint;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Download;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beacon games through the handlers, with a set clock and relays on loopback. */
class BeaconTest {
  private static final long DRAW_AT = TestClock.START + 60;
  private static final long ROUND = Chain.firstRoundFrom(DRAW_AT);
  private static final long DUE = Chain.dueAt(ROUND);
  private static final String SIGNATURE = TestChain.signature(ROUND);

  @AutoClose private final TestRelay relay = new TestRelay();

  private Service start(Service.On on) {
    return on.start(TestChain.CHAIN, Map.of(Settings.RELAYS, relay.url() + "/"));
  }

  @ParameterizedTest
  @EnumSource
  void theOutcomeWaitsForSeedsAndThenForTheBeacon(Service.On on) throws IOException {
    try (Service api = start(on)) {
      Reply receipt = api.create(joint(1).put("drawAt", DRAW_AT).put("revealWithin", 100));
      String id = receipt.id();
      assertThat(receipt.json().get("beaconRound").asLong()).isEqualTo(ROUND);
      assertThat(receipt.json().get("revealBy").asLong()).isEqualTo(DUE + 100);
      api.sendSeed(id, 0);
      api.clock.set(DUE - 1);
      api.outcome(id).expect(409, "inputs-missing");
      api.reveal(id).expect(409, "inputs-missing");
      assertThat(relay.requests).hasValue(0);

      api.clock.set(DUE);
      JsonNode results = api.outcome(id).expect(200).json().get("results");
      assertThat(api.record(id).text("beaconSignature")).isEqualTo(SIGNATURE);
      assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("pending");
      assertThat(api.reveal(id).json().get("results")).isEqualTo(results);
      assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("verified");
      assertThat(relay.requests).hasValue(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyoneEndsAnOpenGameOrFinishesItAlone(Service.On on) throws IOException {
    try (Service api = start(on)) {
      Reply receipt = api.create(joint(0).put("drawAt", DRAW_AT).put("open", true));
      assertThat(receipt.text("houseSeed")).isEqualTo(api.secrets.get(0));
      assertThat(api.verdictOf(receipt.body())).isEqualTo("pending");
      api.forceReveal(receipt.id()).expect(409, "inputs-missing");
      JsonNode alone =
          api.post("/verify", Map.of(), receipt.json().put("beaconSignature", SIGNATURE)).json();

      api.clock.set(DUE);
      Reply round = api.forceReveal(receipt.id()).expect(200);
      assertThat(alone.get("verdict").asText()).isEqualTo("verified");
      assertThat(round.json().get("results")).isEqualTo(alone.get("results"));
      assertThat(api.forceReveal(receipt.id()).body()).isEqualTo(round.body());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingBeaconNeverVoidsAndVoidingAsksNoRelay(Service.On on) throws IOException {
    try (Service api = start(on)) {
      String waiting = api.start(joint(0).put("drawAt", DRAW_AT));
      String withheld = api.start(joint(1).put("drawAt", DRAW_AT));
      api.clock.set(DUE + 86_400);
      relay.down = true;
      Reply voided = api.forceReveal(withheld);
      assertThat(voided.text("status")).isEqualTo("void");
      assertThat(relay.requests).hasValue(0);
      api.sendBeacon(withheld, SIGNATURE).expect(409, "game-ended");
      assertThat(api.record(withheld).body()).isEqualTo(voided.body());

      api.forceReveal(waiting).expect(503, "unavailable");
      api.sendBeacon(waiting, SIGNATURE).expect(200);
      Reply round = api.forceReveal(waiting).expect(200);
      assertThat(api.sendBeacon(waiting, SIGNATURE).body()).isEqualTo(round.body());
    }
  }

  @Test
  void withNoRelayOnlyThisGamesBeaconIsTaken() throws IOException {
    try (Service api = Service.On.EMBEDDED.start()) {
      String id = api.start(joint(0).put("drawAt", DRAW_AT));
      api.clock.set(DUE);
      assertThat(api.outcome(id).expect(409, "inputs-missing").text("detail")).contains("No relay");
      api.sendBeacon(id, TestChain.signature(ROUND + 1)).expect(400, "invalid-beacon");
      api.sendBeacon(id, SIGNATURE + "00").expect(400, "invalid-field");
      api.sendBeacon(api.start(joint(1)), SIGNATURE).expect(400, "invalid-beacon");
      assertThat(api.record(id).json().has("beaconSignature")).isFalse();
      api.post(
              "/games/" + id + "/beacon",
              Map.of(),
              TestRelay.beacon(ROUND, "0x" + SIGNATURE.toUpperCase(Locale.ROOT)))
          .expect(200);
      assertThat(api.reveal(id).text("beaconSignature")).isEqualTo(SIGNATURE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wrong round",
        "bad signature",
        "404",
        "425",
        "not JSON",
        "redirect",
        "endless",
        "drip",
        "hang"
      })
  @LongRun
  void aBadRelayIsPassedOver(String defect) throws IOException {
    var asked = new AtomicInteger();
    try (var elsewhere = new TestRelay();
        var bad =
            new Loopback(
                exchange -> {
                  asked.incrementAndGet();
                  misbehave(defect, exchange, elsewhere.url());
                });
        Service api =
            Service.On.EMBEDDED.start(
                TestChain.CHAIN, Map.of(Settings.RELAYS, bad.url() + "," + relay.url()))) {
      String id = api.start(joint(0).put("drawAt", DRAW_AT));
      api.clock.set(DUE);
      assertThat(api.reveal(id).expect(200).text("beaconSignature")).isEqualTo(SIGNATURE);
      assertThat(List.of(asked.get(), relay.requests.get(), elsewhere.requests.get()))
          .containsExactly(1, 1, 0);

      String next = api.start(joint(0).put("drawAt", DUE + 60));
      api.clock.set(DUE + 100);
      api.reveal(next).expect(200);
      assertThat(asked).hasValue(1);
    }
  }

  @Test
  void aRelayThatDripsItsHeadersIsHungUpOn() throws Exception {
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Future<Boolean> hungUp =
          CompletableFuture.supplyAsync(
              () -> {
                try (Socket socket = server.accept()) {
                  socket.getOutputStream().write("HTTP/1.1 200 OK\r\nX: ".getBytes(UTF_8));
                  for (int drips = 0; drips < 400; drips++) {
                    socket.getOutputStream().write('x');
                    Thread.sleep(50);
                  }
                  return false;
                } catch (IOException | InterruptedException closed) {
                  return true;
                }
              });

      assertThatThrownBy(
              () ->
                  Download.text(
                      "http://127.0.0.1:" + server.getLocalPort(), 99, Duration.ofMillis(500)))
          .hasMessageContaining("in time");
      assertThat(hungUp.get()).isTrue();
    }
  }

  private static void misbehave(String defect, HttpExchange exchange, String elsewhere)
      throws IOException, InterruptedException {
    switch (defect) {
      case "wrong round" ->
          Loopback.reply(
              exchange, 200, TestRelay.beacon(ROUND + 1, TestChain.signature(ROUND + 1)));
      case "bad signature" ->
          Loopback.reply(exchange, 200, TestRelay.beacon(ROUND, TestChain.signature(ROUND + 1)));
      case "not JSON" -> Loopback.reply(exchange, 200, "<html>");
      case "redirect" -> {
        exchange.getResponseHeaders().set("Location", elsewhere + exchange.getRequestURI());
        Loopback.reply(exchange, 302, "");
      }
      case "endless", "drip" -> {
        exchange.sendResponseHeaders(200, 0);
        for (int i = 0; i < 10_000; i++) {
          exchange
              .getResponseBody()
              .write(" ".repeat(defect.equals("drip") ? 1 : 10_000).getBytes(UTF_8));
          exchange.getResponseBody().flush();
          Thread.sleep(defect.equals("drip") ? 100 : 0);
        }
      }
      case "hang" -> Loopback.hang();
      default -> Loopback.reply(exchange, Integer.parseInt(defect), "");
    }
  }

  @ParameterizedTest
  @EnumSource
  void wholeGamesOnARealBeacon(Service.On on) throws IOException {
    JsonNode real = Vectors.outside("quicknet.json").at("/beacons/18");
    try (var quicknet = new TestRelay(Chain.QUICKNET, round -> real.get("signature").asText());
        Service api = on.start(Chain.QUICKNET, Map.of(Settings.RELAYS, quicknet.url()))) {
      for (boolean open : new boolean[] {false, true}) {
        api.clock.set(real.get("time").asLong() - 30);
        String id =
            api.start(joint(0).put("drawAt", real.get("time").asLong() - 2).put("open", open));
        api.clock.set(real.get("time").asLong());
        assertThat(api.verdictOf(api.reveal(id).expect(200).body())).isEqualTo("verified");
      }
    }
  }
}
