package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.store.ClassicGame;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole games through both handlers. */
@ParameterizedClass
@EnumSource(Service.On.class)
class GameLifeTest {
  private static final List<String> COMMON =
      List.of(
          "version",
          "gameId",
          "scheme",
          "status",
          "timestamp",
          "revealBy",
          "bets",
          "alpha",
          "publicKey",
          "keyId",
          "signature",
          "verifyUrl");

  @AutoClose private final Service api;

  GameLifeTest(Service.On on) {
    api = on.start();
  }

  private static void assertFields(Reply record, String more) {
    assertThat(record.json().fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(COMMON.stream(), Stream.of(more.split(" ", -1))).toList());
  }

  private static String stored(Reply verdict) {
    return verdict.json().at("/checks/8/result").asText();
  }

  @Test
  void allSchemesPlayThrough() {
    api.playEachScheme();
  }

  @Test
  void aClassicRecordShowsItsSecretsOnlyAtTheEnd() {
    Reply receipt = api.create(request(CLASSIC)).expect(201);
    assertFields(receipt, "chambers proof bulletIndexHash");
    assertThat(receipt.id()).matches("[0-9a-f]{32}");
    assertThat(receipt.headers()).containsEntry("location", "/games/" + receipt.id());
    assertThat(receipt.text("alpha")).isEqualTo("1766200000300003000060000");
    assertThat(receipt.text("revealBy")).isEqualTo("1766286400");
    assertThat(api.outcome(receipt.id()).json().fieldNames())
        .toIterable()
        .containsExactly("gameId", "bulletIndex", "revealBy", "secretFor");
    assertThat(api.record(receipt.id()).body()).isEqualTo(receipt.body());
    assertFields(
        api.reveal(receipt.id()),
        "chambers proof bulletIndexHash seed salt seedHash beta bulletIndex");
  }

  @Test
  void aJointRecordShowsNoSeedBeforeTheEnd() {
    String id = api.start(joint(2).put("terms", " Table 7\n"));
    api.outcome(id).expect(409, "inputs-missing");
    api.reveal(id).expect(409, "inputs-missing");
    assertThat(api.sendSeed(id, 1).json().get("awaiting")).hasToString("[0]");
    api.sendSeed(id, 2).expect(400, "unknown-seed");
    Reply full = api.sendSeed(id, 0);
    assertFields(full, "terms draws houseHash playerHashes awaiting");
    assertThat(full.text("terms")).isEqualTo(" Table 7\n");
    assertThat(full.json().get("draws"))
        .isEqualTo(
            request("{'d': [{'type': 'integer', 'min': 0, 'max': 5, 'count': 1}]}").get("d"));
    Reply round = api.reveal(id);
    assertFields(
        round, "terms draws houseHash playerHashes awaiting houseSeed playerSeeds beta results");
    assertThat(
            List.of(api.sendSeed(id, 0).body(), api.reveal(id).body(), api.forceReveal(id).body()))
        .containsOnly(round.body());
  }

  @Test
  void anyoneMayRevealFromTheDeadlineOn() {
    String id = api.start(request(CLASSIC).put("revealWithin", 60));
    api.clock.set(TestClock.START + 59);
    api.forceReveal(id).expect(401, "unauthorized");
    api.clock.set(TestClock.START + 60);
    assertThat(api.verdictOf(api.forceReveal(id).expect(200).body())).isEqualTo("verified");
  }

  @Test
  void aMissingSeedVoidsTheGameFromTheDeadlineOn() {
    String id = api.start(joint(2).put("revealWithin", 60));
    api.clock.set(TestClock.START + 60);
    api.sendSeed(id, 1).expect(200);
    Reply voided = api.forceReveal(id).expect(200);
    assertFields(voided, "draws houseHash playerHashes awaiting houseSeed playerSeeds");
    assertThat(voided.text("status")).isEqualTo("void");
    assertThat(api.verdictOf(voided.body())).isEqualTo("void");
    api.sendSeed(id, 0).expect(409, "game-ended");
    api.outcome(id).expect(409, "game-ended");
    assertThat(api.sendSeed(id, 1).body()).isEqualTo(voided.body());

    ObjectNode completed = voided.json();
    completed.withArray("playerSeeds").set(0, Api.seed(0));
    assertThat(stored(api.post("/verify", Map.of(), completed))).isEqualTo("fail");
  }

  @Test
  void aRetryGivesTheSameGameAndAnotherRequestConflicts() {
    Reply first = api.create(request("{'gameId': 'g', 'chambers': 6, 'bets': [7]}")).expect(201);
    api.clock.set(TestClock.START + 999_999);
    Reply again =
        api.create(
            request(
                "{'bets': ['007'], 'scheme': 'classic', 'terms': '', 'revealWithin': 86400,"
                    + " 'chambers': '6', 'gameId': 'g'}"));
    assertThat(again.expect(200).body()).isEqualTo(first.body());
    for (String change :
        List.of("{'chambers': 7}", "{'bets': [7, 0]}", "{'terms': 'x'}", "{'revealWithin': 1}")) {
      api.create(request("{'gameId': 'g', 'chambers': 6, 'bets': [7]}").setAll(request(change)))
          .expect(409, "game-exists");
    }
    assertThat(api.secrets).hasSize(1);
  }

  @Test
  void aJointRetryHoldsEvenAfterDrawAt() {
    ObjectNode asked = joint(0).put("gameId", "g").put("drawAt", TestClock.START + 10);
    Reply first = api.create(asked).expect(201);
    api.clock.set(TestClock.START + 1000);
    ObjectNode spelledOut =
        asked
            .deepCopy()
            .setAll(
                request(
                    "{'chambers': null, 'open': false, 'playerHashes': [], 'draws': [{'type':"
                        + " 'integer', 'min': 0, 'max': 5}]}"));
    assertThat(api.create(spelledOut).expect(200).body()).isEqualTo(first.body());
    for (ObjectNode other :
        List.of(
            asked.deepCopy().put("open", true),
            asked.deepCopy().put("chambers", 7),
            asked.deepCopy().put("drawAt", TestClock.START + 11),
            asked.deepCopy().<ObjectNode>setAll(joint(1)))) {
      api.create(other).expect(409, "game-exists");
    }
  }

  @Test
  void aSecondStatementUnderAnIdOnRecordFails() {
    Reply receipt = api.create(request(CLASSIC).put("gameId", "g"));
    Secret secret = Secret.of(new byte[48]);
    ClassicReceipt second =
        Classic.commit(new Header("g", 1, 2, "", List.of("1")), 6, secret, api.backend.signer());
    assertThat(stored(api.post("/verify", Map.of(), receipt.body()))).isEqualTo("pass");
    assertThat(stored(api.post("/verify", Map.of(), Json.write(RoundWriter.receipt(second)))))
        .isEqualTo("fail");
  }

  @Test
  @LongRun
  void theLargestGameIsStoredRevealedAndVerified() {
    ObjectNode largest =
        joint(100)
            .put("gameId", "g".repeat(64))
            .put("terms", "🎲".repeat(4000))
            .put("drawAt", TestClock.START + 366 * 86_400)
            .put("revealWithin", 366 * 86_400);
    largest.remove("chambers");
    IntStream.range(0, 100).forEach(i -> largest.withArray("bets").add("9".repeat(30)));
    for (int d = 0; d < 16; d++) {
      ArrayNode weights =
          largest
              .withArray("draws")
              .addObject()
              .put("type", "weighted")
              .put("count", 625)
              .putArray("weights");
      IntStream.range(0, 625).forEach(i -> weights.add(Limits.MAX / 625));
    }
    Reply receipt = Api.retrying(() -> api.create(largest));
    String id = receipt.id();
    // Straight to the store: the replies to a hundred seeds would be 20 MB to check.
    IntStream.range(0, 99).forEach(seat -> api.backend.store().addSeed(id, seat, Api.seed(seat)));
    api.sendSeed(id, 99).expect(200);
    api.sendBeacon(id, TestChain.signature(receipt.json().get("beaconRound").asLong())).expect(200);
    Reply round = api.reveal(id).expect(200);
    assertThat(round.json().get("results")).hasSize(16).allMatch(winners -> winners.size() == 625);
    assertThat(api.verdictOf(round.body())).isEqualTo("verified");
    assertThat(api.rawItem(id).length()).isBetween(200_000, 250_000);
  }

  @Test
  void aJointGameThatTheFirstReleaseCouldNotReadTakesFormat2() {
    Map.of(
            "'sample', 'of': 99999, 'count': 10000",
            1,
            "'sample', 'of': 99999, 'count': 10001",
            2,
            "'keno'",
            2)
        .forEach(
            (draw, format) -> {
              ObjectNode request = joint(1).without("chambers");
              request.withArray("draws").add(request("{'type': " + draw + "}"));
              String id = api.start(request);
              api.sendSeed(id, 0).expect(200);

              assertThat(api.verdictOf(api.reveal(id).body())).isEqualTo("verified");
              assertThat(api.backend.store().get(id).toItem().format()).isEqualTo((long) format);
            });
  }

  @Test
  void anItemOfANewerFormatGetsAClearErrorAndIsLeftAlone() {
    Reply receipt = api.create(joint(1).put("gameId", "g"));
    api.alterItem("g", "format", Item.LATEST + 1);
    String before = api.rawItem("g");
    for (Reply reply :
        List.of(
            api.record("g"),
            api.get("/verify/g"),
            api.sendSeed("g", 0),
            api.outcome("g"),
            api.reveal("g"),
            api.create(joint(1).put("gameId", "g")))) {
      assertThat(reply.expect(503, "unavailable").text("detail"))
          .contains("format " + (Item.LATEST + 1), "newer release");
    }
    assertThat(api.verdictOf(receipt.body())).isEqualTo("pending");
    assertThat(api.rawItem("g")).isEqualTo(before);
  }

  @Test
  void anAlteredItemNeitherOpensEarlyNorPaysOutNorVerifies() {
    ObjectNode receipt = api.create(request(CLASSIC).put("gameId", "g")).json();
    api.alterItem("g", "receipt", receipt.deepCopy().put("revealBy", 0));
    api.forceReveal("g").expect(503);
    api.alterItem("g", "receipt", receipt.deepCopy().put("chambers", 5));
    api.outcome("g").expect(500, "internal");
    api.reveal("g").expect(500, "internal");
    assertThat(api.get("/verify/g").text("verdict")).isEqualTo("failed");
    api.alterItem("g", "receipt", "{");
    api.record("g").expect(500, "internal");
    assertThat(api.log.get(api.log.size() - 1)).contains("game g is damaged");

    api.alterItem("g", "receipt", receipt);
    assertThat(api.verdictOf(api.reveal("g").body())).isEqualTo("verified");
  }

  @Test
  void anItemUnderAKeyOfItsOwnIsNotTrusted() {
    Secret secret = Secret.of(new byte[48]);
    ClassicReceipt forged =
        Classic.commit(
            new Header("g", 1, 2, "", List.of("1")), 6, secret, new TestSigner("intruder"));
    api.backend.store().insert(new ClassicGame(forged, "", new Game.Ended(secret)));
    assertThat(api.get("/verify/g").text("verdict")).isEqualTo("consistent");
    api.outcome("g").expect(500, "internal");
    api.reveal("g").expect(500, "internal");
  }

  @Test
  void aReceiptSignedAnewAroundTheRealSecretDecidesNothing() {
    JointReceipt real =
        (JointReceipt) api.backend.store().get(api.start(joint(1).put("gameId", "g"))).receipt();
    api.sendSeed("g", 0);
    var rigged =
        new JointSetup(List.of(new Draw.Integers(4, 4, 1)), real.setup().playerHashes(), 0);
    JointReceipt forged =
        Joint.commit(
            real.header(),
            rigged,
            Secret.of(HexFormat.of().parseHex(api.secrets.get(0))),
            new TestSigner("intruder"));
    api.alterItem("g", "receipt", Json.write(RoundWriter.receipt(forged)));
    api.outcome("g").expect(500, "internal");
    api.reveal("g").expect(500, "internal");
    assertThat(api.record("g").text("status")).isEqualTo("committed");
  }

  @Test
  void aDamagedItemDoesNotStopAGoodCopyFromVerifying() {
    Reply round = api.reveal(api.start(request(CLASSIC)));
    api.alterItem(round.id(), "secret", "abcd");
    assertThatThrownBy(() -> api.backend.store().find(round.id()))
        .hasMessageContaining("is damaged");
    assertThat(api.verdictOf(round.body())).isEqualTo("verified");
  }
}
