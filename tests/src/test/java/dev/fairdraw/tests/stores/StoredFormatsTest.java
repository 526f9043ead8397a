package dev.fairdraw.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/**
 * What each format stored must open, end and verify in every later release. Never regenerate these
 * fixtures: a new format gets a folder of its own.
 */
@ParameterizedClass
@CsvSource({"1, 9", "2, 4", "3, 4", "4, 5", "5, 4", "6, 3"})
class StoredFormatsTest {
  private final Path fixtures;
  private final int count;

  StoredFormatsTest(int format, int count) {
    this.fixtures = Vectors.ROOT.resolve("tests/fixtures/format-" + format);
    this.count = count;
  }

  private JsonNode fixture(String name) throws IOException {
    return Api.parse(Files.readString(fixtures.resolve(name)));
  }

  @Test
  void aDataFolder(@TempDir Path copy) throws IOException {
    try (Service api = inCopy(copy, Map.of())) {
      assertListed(api, fixture("data-games.json"));
      assertOpensEndsAndVerifies(api, fixture("data-games.json"));
      api.create(Register.raffle("today", "")).expect(201);
      assertRegisterHolds(api, fixture("data-games.json"));
    }
  }

  // No KMS key outlives a test, so each ciphertext is made again by the emulator, from the recorded
  // secret and under the encryption context that the format used. All else goes in as it was
  // stored.
  @Test
  void dynamoDbItems(@TempDir Path folder) throws IOException {
    JsonNode games = fixture("dynamodb-games.json");
    try (Service api =
        Service.On.AWS.start(
            TestChain.CHAIN,
            Map.of(Settings.RETIRED_KEYS, games.at("/0/record/publicKey").asText()))) {
      for (JsonNode game : games) {
        game.path("parts")
            .forEach(
                part ->
                    Emulator.DYNAMODB.putItem(
                        put ->
                            put.tableName(api.settings.get(Settings.TABLE))
                                .item(attributes(part))));
        Map<String, AttributeValue> item = new HashMap<>(attributes(game.get("item")));
        item.computeIfPresent(
            "sealed",
            (name, old) ->
                AttributeValue.fromS(
                    Base64.getEncoder()
                        .encodeToString(
                            Emulator.KMS
                                .encrypt(
                                    seal ->
                                        seal.keyId(api.settings.get(Settings.SEALING_KEY))
                                            .plaintext(
                                                SdkBytes.fromByteArray(
                                                    HexFormat.of()
                                                        .parseHex(game.get("secret").asText())))
                                            .encryptionContext(
                                                Map.of(
                                                    "gameId",
                                                    game.at("/record/gameId").asText(),
                                                    "revealBy",
                                                    game.at("/record/revealBy").asText())))
                                .ciphertextBlob()
                                .asByteArray())));
        Emulator.DYNAMODB.putItem(
            put -> put.tableName(api.settings.get(Settings.TABLE)).item(item));
      }
      // Items have been written with their place in the index since format 5.
      assertThat(api.unfinished().isEmpty()).isEqualTo(!games.at("/0/item").has("sweepAt"));
      assertThat(new Cli(folder).with(api.settings).run("upgrade", "--aws").succeeded().out())
          .contains("of " + count);
      assertListed(api, games);
      assertOpensEndsAndVerifies(api, games);
      assertRegisterHolds(api, games);
    }
  }

  private static void assertRegisterHolds(Service api, JsonNode games) {
    for (JsonNode game : games) {
      if (game.get("record").has("registration")) {
        Proof proof = Proof.parse(game.at("/record/registration/proof").asText());
        var register = new Register(api);
        assertThat(register.tiles().extendsFrom(proof.checkpoint())).isTrue();
        assertThat(register.gameIds().get((int) proof.index()))
            .isEqualTo(game.at("/record/gameId").asText());
      }
    }
  }

  private static void assertListed(Service api, JsonNode games) {
    assertThat(api.unfinished())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            games
                .valueStream()
                .filter(game -> game.at("/record/status").asText().equals("committed"))
                .map(game -> game.at("/record/gameId").asText())
                .toList());
  }

  @Test
  void theSweepEndsWhatWasLeftUnfinished(@TempDir Path copy) throws IOException {
    try (var relay = new TestRelay();
        Service api =
            inCopy(copy, Map.of(Settings.RELAYS, relay.url(), Settings.END_OVERDUE, "true"))) {
      List<String> unfinished = api.unfinished();
      api.clock.set(TestClock.START + 10_000_000);
      assertThat(api.sweep().json().get("ended").asInt()).isEqualTo(unfinished.size());
      assertThat(unfinished)
          .allMatch(id -> api.get("/verify/" + id).text("verdict").matches("verified|void"));
    }
  }

  private Service inCopy(Path copy, Map<String, String> more) throws IOException {
    for (String file : List.of("games.db", "signing-key.pem", "sealing-key.hex")) {
      Files.copy(fixtures.resolve("data").resolve(file), copy.resolve(file));
    }
    Map<String, String> settings = new HashMap<>(more);
    settings.put(Settings.OPERATOR_KEY_HASHES, Sha256.hex(Api.OPERATOR_KEY));
    return Service.inFolder(copy, settings, TestChain.CHAIN);
  }

  private static Map<String, AttributeValue> attributes(JsonNode item) {
    return item.propertyStream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                attribute -> {
                  JsonNode value = attribute.getValue();
                  return value.has("M")
                      ? AttributeValue.fromM(attributes(value.get("M")))
                      : value.has("N")
                          ? AttributeValue.fromN(value.get("N").asText())
                          : AttributeValue.fromS(value.get("S").asText());
                }));
  }

  private void assertOpensEndsAndVerifies(Service api, JsonNode games) {
    assertThat(games).hasSize(count);
    api.clock.set(TestClock.START + 1000);
    for (JsonNode game : games) {
      JsonNode record = game.get("record");
      String id = record.get("gameId").asText();
      // A later release may add fields to a record, and must keep these.
      assertThat(api.record(id).expect(200).json().properties())
          .as(id)
          .containsAll(record.properties());
      api.create(game.get("request")).expect(200);
      if (game.has("latest")) {
        assertThat(api.play(id, game.get("latest")).json()).isEqualTo(game.get("reply"));
      }
      if (record.get("status").asText().equals("committed")) {
        if (record.has("playCount")) {
          api.play(id, Api.dice(record.get("playCount").asLong(), 1)).expect(200);
        }
        record.path("awaiting").forEach(seat -> api.sendSeed(id, seat.asInt()).expect(200));
        if (record.has("beaconRound")) {
          api.sendBeacon(id, TestChain.signature(record.get("beaconRound").asLong())).expect(200);
        }
      }
      assertThat(api.reveal(id).expect(200).body())
          .contains(game.get("secret").asText().substring(32, 64));
      assertThat(api.verdictOf(record)).as(id).isEqualTo(game.get("verdict").asText());
      assertThat(api.get("/verify/" + id).text("verdict"))
          .as(id)
          .isEqualTo(id.endsWith("void") ? "void" : "verified");
    }
  }
}
