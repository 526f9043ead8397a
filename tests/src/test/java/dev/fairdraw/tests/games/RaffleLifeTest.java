package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Events;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raffles through the handlers: their sizes, their parts, and faults between the two. */
class RaffleLifeTest {
  private static final long ROUND = Chain.firstRoundFrom(TestClock.START + 60);

  /** Three parts. */
  private static ObjectNode longList() {
    return Api.raffle(3000, 2, 1, i -> "é" + i + "x".repeat(190)).put("gameId", "long");
  }

  private static Api.Reply draw(Service api, String id) {
    api.clock.set(Chain.dueAt(ROUND));
    api.sendBeacon(id, TestChain.signature(ROUND)).expect(200);
    return api.forceReveal(id).expect(200);
  }

  private static String partKey(JsonNode request, int number) {
    var entrants =
        new Entrants(request.at("/draws/0/entrants").valueStream().map(JsonNode::asText).toList());
    return "long#" + entrants.hash() + "#" + number;
  }

  @ParameterizedTest
  @EnumSource
  void namesComeWhereverResultsDo(Service.On on) throws IOException {
    try (Service api = on.start()) {
      ObjectNode request = Api.raffle(4, 2, 1, i -> "Zoë " + i).put("gameId", "short");
      request.withArray("draws").insert(0, request("{'type': 'dice'}"));
      request.withObject("/draws/1").set("tickets", Api.parse("[1, \"01\", 1, 1]"));
      OpenApi.checkRequest("POST /games", request.toString());
      assertThat(api.create(request).expect(201).body()).doesNotContain("tickets", "winners");
      request.withObject("/draws/1").remove("tickets");
      api.create(request).expect(200);
      request.withArray("/draws/1/entrants").set(0, "zoë 0");
      api.create(request).expect(409, "game-exists");

      Api.Reply round = draw(api, "short");
      List<String> drawn =
          round.json().at("/results/1").valueStream().map(index -> "Zoë " + index).toList();
      assertThat(
              List.of(
                  round,
                  api.record("short"),
                  api.outcome("short"),
                  api.get("/verify/short"),
                  api.post("/verify", Map.of(), round.body())))
          .allSatisfy(
              reply -> {
                assertThat(reply.json().get("winners"))
                    .isEqualTo(Api.JSON.valueToTree(drawn.subList(0, 2)));
                assertThat(reply.json().get("spares"))
                    .isEqualTo(Api.JSON.valueToTree(drawn.subList(2, 3)));
              });
      assertThat(api.post("/verify", Map.of(), round.json().set("spares", Api.parse("[]"))).body())
          .contains("\"verdict\":\"failed\"")
          .doesNotContain("winners");
    }
  }

  @Test
  void onlyAJointGameHasARaffleAndOnlyWithItsList() throws IOException {
    try (Service api = Service.On.EMBEDDED.start()) {
      ObjectNode plays =
          Api.dice(0, 0).set("plays", Api.raffle(2, 1, 0, i -> "n" + i).get("draws"));
      assertThat(api.play(api.start(request(Api.SERIES)), plays).expect(400).text("field"))
          .isEqualTo("plays[0].type");

      api.start(longList());
      String stored = api.backend.store().get("long").toItem().receipt();
      assertThat(api.post("/verify", Map.of(), stored).expect(400).text("field"))
          .isEqualTo("draws[0].listHash");
      api.create(longList().put("gameId", "other").set("draws", Api.parse(stored).get("draws")))
          .expect(400);

      String dice = api.start(Api.joint(1));
      api.sendSeed(dice, 0);
      assertThat(api.verdictOf(api.reveal(dice).json().put("winners", 7).put("spares", "none")))
          .isEqualTo("verified");
    }
  }

  @ParameterizedTest
  @EnumSource
  @LongRun
  void aHundredThousandOnARealBeacon(Service.On on) throws IOException {
    // Without the outside data, the tests' own chain stands in.
    JsonNode real =
        Vectors.hasOutside() ? Vectors.outside("quicknet.json").at("/beacons/18") : null;
    long due = real == null ? Chain.dueAt(ROUND) : real.get("time").asLong();
    Chain chain = real == null ? TestChain.CHAIN : Chain.QUICKNET;
    try (var relay =
            new TestRelay(
                chain,
                round ->
                    real == null ? TestChain.signature(round) : real.get("signature").asText());
        Service api = on.start(chain, Map.of(Settings.RELAYS, relay.url()))) {
      ObjectNode request =
          Api.raffle(100_000, 9000, 1000, i -> "参加者 " + i).put("drawAt", due).put("gameId", "all");
      IntStream.range(0, 100_000)
          .forEach(i -> request.withArray("/draws/0/tickets").add(1 + i % 5000));
      api.clock.set(due - 30);
      Api.Reply receipt = Api.retrying(() -> api.create(request));
      api.clock.set(due);
      Api.retrying(() -> api.forceReveal("all")).expect(200);

      String round = Api.retrying(() -> api.record("all")).expect(200).body();
      Verdict verdict =
          Verifier.trusting(Set.of(receipt.text("keyId")))
              .withChain(chain)
              .verify(FairdrawJson.readRound(round), FairdrawJson.readRound(receipt.body()));
      assertThat(verdict.kind()).isEqualTo(Verdict.Kind.VERIFIED);
      assertThat(Set.copyOf(verdict.prizes().winners())).hasSize(9000);
      assertThat(api.verdictOf(round)).isEqualTo("verified");
    }
  }

  /**
   * Letters of two bytes, which an escape would triple, and quotes, which a reply escapes twice.
   */
  @ParameterizedTest
  @ValueSource(strings = {"é", "\""})
  @LongRun
  void theLargestRecordFitsAReplyAndOneByteMoreIsRefused(String letter) throws IOException {
    ObjectNode request =
        Api.raffle(9900, 100, 0, i -> "%05d".formatted(i) + letter.repeat(195))
            .put("gameId", "full")
            .put("terms", "\u0001".repeat(4000));
    ArrayNode names = request.withArray("/draws/0/entrants");
    LongSupplier room =
        () ->
            (4 << 20)
                - (request.get("draws").toString().getBytes(UTF_8).length
                    + (100 * 398 + 1)
                    + 17 * 100
                    + 65_536);
    for (long left = room.getAsLong(); left > 150; left -= 103) {
      names.add("%0100d".formatted(names.size()));
    }
    names.add("x".repeat((int) room.getAsLong() - 2));
    try (Service api = Service.On.EMBEDDED.start()) {
      assertThat(api.create(request).expect(413, "too-large").text("detail"))
          .contains(" 1 bytes over");
      names.add(names.remove(names.size() - 1).asText().substring(1));
      api.start(request);
      String round = draw(api, "full").body();
      assertThat(api.verdictOf(round)).isEqualTo("verified");

      var payload = new ByteArrayOutputStream();
      api.verify.handleRequest(
          new ByteArrayInputStream(Events.of("GET /games/{id}", "full", Map.of(), new byte[0], "")),
          payload,
          null);
      assertThat(payload.size()).isBetween(5_000_000, 6_000_000);
    }
  }

  @ParameterizedTest
  @EnumSource
  @LongRun
  void aFaultAtAnyWriteLeavesNoGameOrAWholeOne(Service.On on) throws IOException {
    try (Service api = on.start()) {
      for (int write : Effort.of(List.of(1, 3), List.of(0, 1, 2, 3))) {
        for (boolean getsThrough : List.of(false, true)) {
          String id = write + "-" + getsThrough;
          var writes = new AtomicInteger();
          api.inject(
              call -> call.matches("PutItem|insert.*") && writes.getAndIncrement() >= write,
              getsThrough ? FlakyStore.Fault.FAILS_AFTER : FlakyStore.Fault.FAILS_BEFORE,
              getsThrough ? AwsProxy.Fault.LOST_REPLY : AwsProxy.Fault.THROTTLING);
          api.create(longList().put("gameId", id)).expect(503, "unavailable");
          api.heal();
          boolean stored = write == 3 && getsThrough;
          api.record(id).expect(stored ? 200 : 404);
          Api.Reply receipt = api.create(longList().put("gameId", id)).expect(stored ? 200 : 201);
          assertThat(receipt.json().get("draws")).isEqualTo(longList().get("draws"));
        }
      }
      assertThat(api.storedIds()).noneMatch(id -> id.contains("#"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anAlteredPartIsNeitherShownNorDrawnFrom(Service.On on) throws IOException {
    try (Service api = on.start()) {
      api.start(longList());
      api.sendBeacon("long", TestChain.signature(ROUND)).expect(200);
      String key = partKey(longList(), 2);
      String text = api.backend.store().parts(List.of(key)).get(key);
      for (String altered : List.of("9" + text, text.substring(0, text.length() - 1), "")) {
        api.alterPart(key, altered);
        api.redeploy();
        assertThat(
                List.of(
                    api.record("long"),
                    api.get("/verify/long"),
                    api.outcome("long"),
                    api.forceReveal("long")))
            .allSatisfy(reply -> reply.expect(500, "internal"));
      }
      api.alterPart(key, text);
      assertThat(api.verdictOf(draw(api, "long").body())).isEqualTo("verified");
    }
  }

  @Test
  void aPartThatSomebodyPlantedStopsTheGameFromBeingMade() throws IOException {
    try (Service api = Service.On.EMBEDDED.start()) {
      api.alterPart(partKey(longList(), 2), "1 Mallory\n");
      api.create(longList()).expect(500, "internal");
      api.record("long").expect(404);
    }
  }

  @Test
  void aPublicReadFetchesThePartsOnceAndTheStoredCheckNever() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      api.start(longList());
      api.sendBeacon("long", TestChain.signature(ROUND));
      api.redeploy();
      api.inject("BatchGetItem"::equals, null, AwsProxy.Fault.SERVER_ERROR);
      api.forceReveal("long").expect(503, "unavailable");
      api.heal();
      String round = draw(api, "long").body();

      api.verifyProxy.inject(
          call -> call.equals("BatchGetItem") ? AwsProxy.Fault.THROTTLING : null);
      assertThat(api.post("/verify", Map.of(), round).json().at("/checks/8/result").asText())
          .isEqualTo("pass");
      api.record("long").expect(503, "unavailable");
      api.verifyProxy.heal();
      api.verifyProxy.calls.clear();
      assertThat(List.of(api.record("long").body(), api.record("long").body())).containsOnly(round);
      api.get("/verify/long").expect(200);
      assertThat(api.verifyProxy.calls).containsExactly("GetItem", "BatchGetItem", "GetItem");
    }
  }

  @ParameterizedTest
  @EnumSource
  void prizesAreKeptWithAShortListOrALongOne(Service.On on) throws IOException {
    try (Service api = on.start()) {
      for (ObjectNode request :
          List.of(Api.raffle(4, 3, 1, i -> "Zoë " + i).put("gameId", "short"), longList())) {
        api.clock.set(TestClock.START);
        request.withObject("/draws/0").without("count");
        request
            .withObject("/draws/0")
            .set("prizes", Api.parse("[{\"name\": \"Vélo\"}, {\"name\": \"Pen\", \"count\": 2}]"));
        OpenApi.checkRequest("POST /games", request.toString());
        String id = api.start(request);
        assertThat(api.backend.store().get(id).format()).isEqualTo(5);

        api.redeploy();
        JsonNode round = draw(api, id).json();
        assertThat(round.at("/draws/0/prizes"))
            .hasToString("[{\"name\":\"Vélo\",\"count\":1},{\"name\":\"Pen\",\"count\":2}]");
        assertThat(round.get("winners")).hasSize(3);
        assertThat(api.verdictOf(round)).isEqualTo("verified");

        api.create(request).expect(200);
        request.withObject("/draws/0/prizes/0").put("name", "Car");
        api.create(request).expect(409, "game-exists");
      }
    }
  }

  @Test
  void theLongestPrizesFitAnItemBesideTheLargestOfAllElse() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      ObjectNode request =
          Api.raffle(100, 100, 0, i -> i + "🎁".repeat(35))
              .put("open", false)
              .put("terms", "🎁".repeat(4000));
      request.set("playerHashes", Api.joint(100).get("playerHashes"));
      IntStream.range(0, 100)
          .forEach(
              i -> request.withArray("/draws/0/prizes").addObject().put("name", "🎁".repeat(200)));
      ArrayNode weights =
          request.withArray("draws").addObject().put("type", "weighted").putArray("weights");
      IntStream.range(0, 10_000).forEach(i -> weights.add(Limits.MAX / 10_000));
      assertThat(api.backend.store().get(api.start(request)).toItem().receipt().getBytes(UTF_8))
          .hasSizeLessThan(350_000);
    }
  }
}
