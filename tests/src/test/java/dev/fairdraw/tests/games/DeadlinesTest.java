package dev.fairdraw.tests.games;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** When a game draws, closes and can be forced, and the cheat that closing stops. */
@ParameterizedClass
@EnumSource(Service.On.class)
class DeadlinesTest {
  private static final long START = TestClock.START;

  @AutoClose private final Service api;

  DeadlinesTest(Service.On on) {
    api = on.start();
  }

  @Test
  void drawInCountsFromTheTimestampAndARetryIsRecognisedByIt() {
    ObjectNode asked = Api.joint(0).put("gameId", "g").put("drawIn", 60).put("open", true);
    Api.Reply first = api.create(asked).expect(201);
    assertThat(first.json().get("beaconRound").asLong())
        .isEqualTo(Chain.firstRoundFrom(START + 60));

    api.clock.set(START + 1000);
    assertThat(api.create(asked).expect(200).body()).isEqualTo(first.body());
    api.create(asked.deepCopy().put("drawIn", 61)).expect(409, "game-exists");
    api.create(asked.deepCopy().putNull("drawIn").put("drawAt", START + 60))
        .expect(409, "game-exists");
    api.create(asked.deepCopy().putNull("drawIn").put("drawAt", 60)).expect(409, "game-exists");
  }

  private String hand(Integer closeWithin) {
    String id = api.start(Api.joint(2).put("revealWithin", 1800).put("closeWithin", closeWithin));
    api.sendSeed(id, 0).expect(200);
    return id;
  }

  private long secretFor(String id) {
    return api.outcome(id).expect(200).json().required("secretFor").asLong();
  }

  @Test
  void withoutClosingTheLastSeatCanReadTheCardsAndSecretForWarnsOfIt() {
    String id = hand(null);
    api.clock.set(START + 1799);
    assertThat(api.sendSeed(id, 1).expect(200).json().has("closesAt")).isFalse();
    assertThat(secretFor(id)).isOne();
    JsonNode dealt = api.outcome(id).json().get("results");
    api.clock.set(START + 1800);
    assertThat(api.forceReveal(id).json().get("results")).isEqualTo(dealt);
  }

  @Test
  void theLatestSeedThatAClosingGameTakesLeavesTimeForTheHand() {
    String id = hand(60);
    api.clock.set(START + 59);
    assertThat(api.sendSeed(id, 1).expect(200).json().get("closesAt").asLong())
        .isEqualTo(START + 60);
    assertThat(secretFor(id)).isEqualTo(1741);
    assertThat(api.outcome(id).json().get("revealBy").asLong()).isEqualTo(START + 1800);
    api.clock.set(START + 1799);
    api.forceReveal(id).expect(401);
    api.sendSeed(id, 1).expect(200);
    assertThat(api.verdictOf(api.reveal(id).body())).isEqualTo("verified");
  }

  @Test
  void aLateSeedIsRefusedAndOnlyTheOperatorMayVoidTheGameEarly() {
    String id = hand(60);
    api.clock.set(START + 59);
    assertThat(api.reveal(id).expect(409, "inputs-missing").text("detail")).contains("closesAt");
    api.clock.set(START + 60);
    api.sendSeed(id, 1).expect(409, "game-closed");
    api.sendSeed(id, 2).expect(400, "unknown-seed");
    api.outcome(id).expect(409, "inputs-missing");
    api.forceReveal(id).expect(401);
    assertThat(api.rawItem(id)).doesNotContain(Api.seed(1));

    assertThat(api.verdictOf(api.reveal(id).expect(200).body())).isEqualTo("void");
    api.sendSeed(id, 1).expect(409, "game-ended");
    api.sendSeed(id, 0).expect(200);
  }

  @Test
  void aClosedGameStillWaitsForItsBeaconAndTakesIt() {
    Api.Reply game =
        api.create(Api.joint(1).put("drawIn", 100).put("revealWithin", 1).put("closeWithin", 50));
    api.sendSeed(game.id(), 0).expect(200);
    api.clock.set(START + 50);
    api.reveal(game.id()).expect(409, "inputs-missing");
    api.sendBeacon(game.id(), TestChain.signature(game.json().get("beaconRound").asLong()))
        .expect(200);
    assertThat(api.reveal(game.id()).text("status")).isEqualTo("revealed");
  }

  @Test
  void nothingIsSecretOnceOverdueEndedOrOpen() {
    String classic = api.start(Api.request(Api.CLASSIC).put("revealWithin", 60));
    Api.Reply open = api.create(Api.joint(0).put("drawIn", 10).put("open", true));
    api.sendBeacon(open.id(), TestChain.signature(open.json().get("beaconRound").asLong()));
    assertThat(secretFor(classic)).isEqualTo(60);
    assertThat(secretFor(open.id())).isZero();
    assertThat(secretFor(api.reveal(api.start(Api.request(Api.CLASSIC))).id())).isZero();
    api.clock.set(START + 61);
    assertThat(secretFor(classic)).isZero();
  }

  @Test
  void aRetryIsRecognisedByCloseWithinAndOnlyAClosingGameTakesTheNewFormat() {
    ObjectNode asked = Api.joint(1).put("gameId", "closing").put("closeWithin", 60);
    Api.Reply first = api.create(asked).expect(201);
    api.start(Api.joint(1).put("gameId", "plain").put("drawIn", 60));
    api.clock.set(START + 1000);
    assertThat(api.create(asked).expect(200).body()).isEqualTo(first.body());
    api.create(asked.deepCopy().put("closeWithin", 61)).expect(409, "game-exists");
    api.create(asked.deepCopy().putNull("closeWithin")).expect(409, "game-exists");

    Map<String, Long> formats = new HashMap<>();
    api.backend.store().forEach(item -> formats.put(item.gameId(), item.format()));
    assertThat(formats).isEqualTo(Map.of("plain", 1L, "closing", 2L));
  }
}
