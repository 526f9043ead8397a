package dev.fairdraw.tests.inputs;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Input past a limit is refused within a second, by a server and an audit with a 128 MB heap. The
 * second is the processor's, so that other tests can run meanwhile.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HostileInputTest {
  private static final long MAX = Limits.MAX;

  private Cli cli;
  private Cli.Server api;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
    api = cli.serve();
    api.playEachScheme();
  }

  @AfterAll
  void stop() {
    api.close();
  }

  private void assertRefusedQuickly(String path, Object body, int status, String codeOrField) {
    Duration before = api.processorTime();
    Api.Reply reply = api.post(path, Api.OPERATOR, body);
    assertThat(api.processorTime().minus(before)).isLessThan(Duration.ofSeconds(1));
    assertThat(codeOrField).isIn(reply.expect(status).text("code"), reply.text("field"));
    assertThat(reply.body().length()).isLessThan(600);
  }

  private static String list(int count, Object item) {
    return nCopies(count, item).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/games", "/verify", "/games/g/seeds", "/games/g/beacon", "/games/g/plays"})
  @LongRun
  void sizeDepthAndHugeNumbers(String path) {
    int limit = path.startsWith("/games/") ? 1 << 20 : 4 << 20;
    assertRefusedQuickly(path, " ".repeat(limit - 1) + "{}", 413, "too-large");
    assertRefusedQuickly(path, " ".repeat(limit - 2) + "{}", 400, "invalid-field");
    assertRefusedQuickly(path, "{\"bets\": [" + "0,".repeat(2_000_000) + "0]}", 413, "too-large");
    assertRefusedQuickly(path, "é".repeat(5 << 20), 413, "too-large");
    assertRefusedQuickly(path, "[".repeat(1_000_000), 400, "malformed-json");
    assertRefusedQuickly(path, "{\"a\":".repeat(17) + "1" + "}".repeat(17), 400, "malformed-json");
    assertRefusedQuickly(path, "{\"a\":".repeat(16) + "1" + "}".repeat(16), 400, "invalid-field");
    assertRefusedQuickly(
        path, "{\"chambers\": " + "9".repeat(1_000_000) + "}", 400, "malformed-json");
    assertRefusedQuickly(path, "{\"" + "n".repeat(1_000_000) + "\": 1}", 400, "invalid-field");
    assertRefusedQuickly(path, "{\"bets\": [" + "0,".repeat(500_000) + "0]}", 400, "invalid-field");
  }

  static Stream<Arguments> sharedLimits() {
    String die = "{'type': 'integer', 'min': 1, 'max': 6, 'count': %d}";
    String weighted = "{'type': 'weighted', 'weights': %s, 'count': %d}";
    return Stream.of(
        Arguments.of("gameId", "gameId", "'" + "g".repeat(65) + "'"),
        Arguments.of("terms", "terms", "'" + "🎲".repeat(4001) + "'"),
        Arguments.of("bets", "bets", list(101, 1)),
        Arguments.of("bets[0]", "bets", list(1, "1".repeat(31))),
        Arguments.of("bets[0]", "bets", "['" + "9".repeat(1_000_000) + "']"),
        Arguments.of("bets[0]", "bets", "[1e999999999]"),
        Arguments.of(
            "playerHashes",
            "playerHashes",
            IntStream.range(0, 101).mapToObj("'%064x'"::formatted).toList().toString()),
        Arguments.of("playerHashes[0]", "playerHashes", list(1, "'" + "a".repeat(65) + "'")),
        Arguments.of("draws", "draws", list(17, die.formatted(1))),
        Arguments.of(
            "draws", "draws", List.of(die.formatted(100_000), die.formatted(1)).toString()),
        Arguments.of("draws", "draws", list(1, weighted.formatted(list(10_001, 1), 1))),
        Arguments.of("draws[0].count", "draws", list(1, weighted.formatted(list(1001, 1), 1001))),
        Arguments.of("draws[0].weights", "draws", list(1, weighted.formatted(List.of(MAX, 1L), 1))),
        Arguments.of("draws[0].count", "draws", "[{'type': 'sample', 'of': 52, 'count': 53}]"),
        Arguments.of(
            "draws[0].count",
            "draws",
            "[{'type': 'sample', 'of': " + MAX + ", 'count': " + MAX + "}]"),
        Arguments.of("draws[0].of", "draws", "[{'type': 'sample', 'of': " + (MAX + 1) + "}]"),
        Arguments.of(
            "draws[0].min", "draws", "[{'type': 'integer', 'min': " + (-MAX - 1) + ", 'max': 0}]"),
        Arguments.of(
            "draws[0].max", "draws", "[{'type': 'integer', 'min': 1, 'max': " + (MAX + 1) + "}]"),
        Arguments.of(
            "draws[0].max", "draws", "[{'type': 'integer', 'min': -1, 'max': " + MAX + "}]"));
  }

  private static String with(ObjectNode object, String name, String singleQuoted) {
    return object
        .deepCopy()
        .putRawValue(name, new RawValue(singleQuoted.replace('\'', '"')))
        .toString();
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("sharedLimits")
  void aLimitPlusOneInARequestOrARound(String field, String name, String value) {
    ObjectNode round = Vectors.round("joint.json", "receipt before the reveal");
    ObjectNode request = round.deepCopy().retain("scheme", "draws", "playerHashes");
    assertRefusedQuickly("/games", with(request, name, value), 400, field);
    assertRefusedQuickly("/verify", with(round, name, value), 400, field);
  }

  @Test
  void aSeriesLimitPlusOne() {
    ObjectNode round = Vectors.round("series.json", "five dice");
    String weighted = "{'type': 'weighted', 'weights': %s}";
    for (String[] bad :
        new String[][] {
          {"clientSeed", "clientSeed", "'" + "🎲".repeat(65) + "'"},
          {"clientSeed", "clientSeed", "'otter '"},
          {"plays[0].wager", "plays", "[{'type': 'dice', 'wager': '" + "x".repeat(201) + "'}]"},
          {"plays[0].wager", "plays", "[{'type': 'dice', 'wager': 'a\\u001b[2J'}]"},
          {"plays[0].wagr", "plays", "[{'type': 'dice', 'wagr': ''}]"},
          {"plays[0].count", "plays", "[{'type': 'dice', 'count': 1001}]"},
          {"plays[0].weights", "plays", list(1, weighted.formatted(list(10_001, 1)))},
          {"plays", "plays", list(10_001, "{'type': 'dice'}")}
        }) {
      assertRefusedQuickly("/games/g/plays", with(Api.dice(0, 1), bad[1], bad[2]), 400, bad[0]);
      assertRefusedQuickly("/verify", with(round, bad[1], bad[2]), 400, bad[0]);
    }
    for (String plays :
        List.of(
            "[]", list(101, "{'type': 'dice'}"), list(5, weighted.formatted(list(10_000, 1))))) {
      assertRefusedQuickly("/games/g/plays", with(Api.dice(0, 1), "plays", plays), 400, "plays");
    }
    assertRefusedQuickly("/games/g/plays", Api.dice(-1, 1), 400, "nonce");
    assertRefusedQuickly(
        "/verify",
        Vectors.round("bare-bets.json", "limbo").put("serverSeed", "s".repeat(257)),
        400,
        "serverSeed");
  }

  @Test
  void theOtherLimitsPlusOne() {
    Map.of("chambers", "51", "revealWithin", "31622401")
        .forEach(
            (name, value) ->
                assertRefusedQuickly(
                    "/games", with(Api.request(Api.CLASSIC), name, value), 400, name));
    ObjectNode bare = Vectors.round("classic.json", "bare round with high S");
    Map.of(
            "chambers",
            "51",
            "timestamp",
            "" + (MAX + 1),
            "revealBy",
            "1e999999999",
            "alpha",
            "'" + "1".repeat(65_537) + "'",
            "seed",
            "'" + "a".repeat(33) + "'",
            "salt",
            "'" + "a".repeat(65) + "'",
            "seedHash",
            "'" + "a".repeat(130) + "'",
            "proof",
            "'" + "3080".repeat(200_000) + "'",
            "publicKey",
            "'" + "MIAw".repeat(200_000) + "'")
        .forEach(
            (name, value) -> assertRefusedQuickly("/verify", with(bare, name, value), 400, name));
    assertRefusedQuickly(
        "/verify",
        with(
            Vectors.round("joint.json", "receipt before the reveal"),
            "beaconRound",
            "" + (MAX + 1)),
        400,
        "beaconRound");
    assertRefusedQuickly(
        "/verify",
        "{" + "\"alpha\": \" 1\",".repeat(50_000) + bare.toString().substring(1),
        400,
        "alpha");
  }

  @Test
  void anAuditRefusesARoundOverTheLimitWithinASecond() throws IOException {
    Path empty = cli.write("empty.json", "{}");
    Path large = cli.write("large.json", "{\"terms\": \"" + "x".repeat(Json.MAX_ROUND) + "\"}");
    Cli.Timed refusal = cli.timed("verify", large);
    assertThat(refusal.result().out()).contains("line 1: unreadable", "over 8 MiB");
    assertThat(refusal.processorTime().minus(cli.timed("verify", empty).processorTime()))
        .isLessThan(Duration.ofSeconds(1));
  }

  @Test
  @LongRun
  void anAuditPassesOverARoundLargerThanItsHeap() throws IOException {
    String good = Vectors.round("classic.json", "bare round with high S") + "\n";
    Path file = cli.folder.resolve("large.jsonl");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(good + "{\"terms\": \"");
      for (int megabytes = 0; megabytes < 150; megabytes++) {
        out.write("x".repeat(1 << 20));
      }
      out.write(
          "\"}\n"
              + good
              + ("{\"a\":[" + "0,".repeat(500_000) + "0]}\n").repeat(6)
              + ("{" + "\"name\":\"text\",".repeat(590_000) + "\"\":0}\n").repeat(2)
              + good);
    }
    List<JsonNode> verdicts =
        cli.run("verify", "--json", file).out().lines().map(Api::parse).toList();
    assertThat(verdicts).hasSize(12);
    assertThat(List.of(verdicts.get(0), verdicts.get(2), verdicts.get(11)))
        .allMatch(verdict -> verdict.get("verdict").asText().equals("consistent"));
    assertThat(verdicts.get(1).get("code").asText()).isEqualTo("too-large");
  }
}
