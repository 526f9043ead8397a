package dev.fairdraw.tests.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A series from creation to verdict, and what it refuses. */
@ParameterizedClass
@EnumSource(Service.On.class)
class SeriesLifeTest {
  @AutoClose private final Service api;
  private final String id = "s";
  private final Api.Reply receipt;

  SeriesLifeTest(Service.On on) {
    api = on.start();
    receipt = api.create(series().put("gameId", id)).expect(201);
  }

  private static ObjectNode series() {
    return Api.request(Api.SERIES);
  }

  @Test
  void thePlayersLastSlipAndShownResultsMatchTheRound() {
    ObjectNode saved = receipt.json();
    assertThat(saved.get("playCount").asInt()).isZero();
    int nonce = 0;
    for (int count : new int[] {1, 30, 2, 100, 1}) {
      ObjectNode reply = api.play(id, Api.dice(nonce, count)).expect(200).json();
      nonce += count;
      saved.withArray("shown").addAll(reply.withArray("results"));
      saved.put("clientSeed", Api.CLIENT_SEED).setAll(reply.retain("playCount", "head", "slip"));
      Api.Reply record = api.record(id);
      assertThat(record.json()).isEqualTo(saved.deepCopy().without("shown"));
      assertThat(api.verdictOf(record.body())).isEqualTo("pending");
    }

    api.forceReveal(id).expect(401);
    Api.Reply round = api.reveal(id).expect(200);
    Verdict verdict =
        Verifier.trusting(Set.of(receipt.text("keyId")))
            .verify(
                FairdrawJson.readRound(round.body()),
                FairdrawJson.readSavedReceipt(saved.toString()));
    assertThat(verdict.checks().subList(0, 7))
        .allMatch(check -> check.result() == Check.Result.PASS);
    assertThat(round.json().get("results")).hasSize(134).isEqualTo(saved.get("shown"));
    assertThat(api.record(id).body()).isEqualTo(round.body());
    assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("verified");
    assertThat(api.storedIds()).containsExactly(id);
  }

  @Test
  void anEarlierSlipCannotPassForTheEnd() {
    ObjectNode first =
        api.play(id, Api.dice(0, 1)).json().retain("playCount", "head", "slip", "results");
    api.play(id, Api.dice(1, 1)).expect(200);
    ObjectNode cut = api.reveal(id).json().setAll(first);
    cut.withArray("plays").remove(1);

    assertThat(api.post("/verify", Map.of(), cut).json().at("/checks/7/result").asText())
        .isEqualTo("fail");
  }

  @Test
  void onlyTheLatestRequestIsRepeatedAndThenForGood() {
    api.play(id, Api.dice(0, 1)).expect(200);
    String reply = api.play(id, Api.dice(1, 2)).expect(200).body();

    for (ObjectNode other :
        List.of(
            Api.dice(0, 1),
            Api.dice(1, 1),
            Api.dice(2, 1),
            Api.dice(1, 2, "other"),
            Api.dice(4, 1))) {
      assertThat(api.play(id, other).expect(409, "wrong-nonce").text("playCount")).isEqualTo("3");
    }
    assertThat(api.play(id, Api.dice(1, 2).put("clientSeed", "other")).expect(400).text("field"))
        .isEqualTo("clientSeed");
    assertThat(api.play(id, Api.dice(1, 2)).body()).isEqualTo(reply);

    api.clock.set(receipt.json().get("closesAt").asLong());
    api.play(id, Api.dice(9, 1)).expect(409, "game-closed");
    assertThat(api.play(id, Api.dice(1, 2)).body()).isEqualTo(reply);

    api.clock.set(receipt.json().get("revealBy").asLong());
    api.forceReveal(id).expect(200);
    api.play(id, Api.dice(3, 1)).expect(409, "game-ended");
    assertThat(api.play(id, Api.dice(1, 2)).body()).isEqualTo(reply);
  }

  @Test
  void eachRouteKnowsItsScheme() {
    api.post("/games/s/plays", Map.of(), Api.dice(0, 1)).expect(401);
    api.play("none", Api.dice(0, 1)).expect(404);
    Stream.of(
            api.play(api.start(Api.joint(1)), Api.dice(0, 1)),
            api.play(api.start(Api.request(Api.CLASSIC)), Api.dice(0, 1)),
            api.outcome(id),
            api.sendSeed(id, 0),
            api.sendBeacon(id, "ab".repeat(48)))
        .forEach(reply -> reply.expect(409, "wrong-scheme"));
    assertThat(api.reveal(id).body()).contains("\"plays\":[],\"results\":[]");
  }

  @Test
  void itClosesAnHourBeforeItsRevealOrHalfwayThere() {
    Map.of(2, 1, 5, 3, 7200, 3600, 7203, 3603, 86_400, 82_800)
        .forEach(
            (revealWithin, closeWithin) ->
                assertThat(
                        api.create(series().put("revealWithin", revealWithin))
                            .json()
                            .get("closesAt")
                            .asLong())
                    .isEqualTo(TestClock.START + closeWithin));
    assertThat(api.create(series().put("revealWithin", 1)).expect(400).text("field"))
        .isEqualTo("revealWithin");
    assertThat(api.create(series().put("closeWithin", 86_400)).expect(400).text("field"))
        .isEqualTo("closeWithin");
    assertThat(api.create(series().put("chambers", 6)).expect(400).text("field"))
        .isEqualTo("chambers");
    api.create(series().put("gameId", id)).expect(200);
    api.create(series().put("gameId", id).put("closeWithin", 82_800)).expect(409, "game-exists");
  }

  @Test
  void playsThatWouldOverfillItAreRefusedWhole() {
    ObjectNode large = Api.dice(0, 2);
    large
        .withArray("plays")
        .insert(0, Api.request("{'type': 'integer', 'min': 0, 'max': 1, 'count': 99999}"));
    api.play(id, large).expect(409, "series-full");

    large.withArray("plays").remove(2);
    api.play(id, large).expect(200);
    api.play(id, Api.dice(2, 1)).expect(409, "series-full");
  }

  @Test
  @LongRun
  void theLargestSeriesIsPlayedRevealedServedAndVerified() throws IOException {
    assumeTrue(Effort.THOROUGH || api.folder != null, "on the emulator it runs under .ci/run");
    // At all three limits, with the longest results and with wagers that triple when escaped.
    ObjectNode play =
        Api.request(
            "{'type': 'integer', 'min': "
                + -Limits.MAX
                + ", 'max': 0, 'count': 10, 'wager': 'éééééééééé'}");
    for (int nonce = 0; nonce < 10_000; nonce += 100) {
      ObjectNode request = Api.dice(nonce, 0);
      request.withArray("plays").addAll(Collections.nCopies(100, play));
      Api.retrying(() -> api.play(id, request)).expect(200);
    }
    api.play(id, Api.dice(10_000, 1)).expect(409, "series-full");
    assertThat(api.rawItem(id).length()).isLessThan(20_000);
    String round = Api.retrying(() -> api.reveal(id)).expect(200).body();

    var payload = new ByteArrayOutputStream();
    api.verify.handleRequest(
        new ByteArrayInputStream(Events.of("GET /games/{id}", id, Map.of(), new byte[0], "")),
        payload,
        null);
    assertThat(payload.size()).isBetween(3_500_000, 6_000_000);
    assertThat(payload.toString(UTF_8)).endsWith("\"isBase64Encoded\":true}");
    assertThat(Api.parse(Response.fromPayload(payload.toByteArray()).body()).get("results"))
        .hasSize(10_000)
        .isEqualTo(Api.parse(round).get("results"));
    assertThat(api.verdictOf(round)).isEqualTo("verified");
  }
}
