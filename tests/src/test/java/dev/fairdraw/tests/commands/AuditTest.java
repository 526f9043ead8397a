package dev.fairdraw.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fairdraw verify}, from the jar. */
class AuditTest {
  private static final String KEY_ID = Vectors.own("classic.json").get("trustedKeyId").asText();
  private static final ObjectNode ROUND = Vectors.round("classic.json", "signed round");
  private static final TestSigner HOUSE = new TestSigner("house");

  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
  }

  private Processes.Result verify(Object content, Object... flags) throws IOException {
    return cli.run(
        Stream.of(Stream.of("verify"), Stream.of(flags), Stream.of(cli.write("rounds", content)))
            .flatMap(part -> part)
            .toArray());
  }

  private static ClassicRound round(String id, String terms, Random random) {
    byte[] bytes = new byte[48];
    random.nextBytes(bytes);
    return Classic.reveal(
        Classic.commit(new Header(id, 1, 2, terms, List.of("1")), 6, Secret.of(bytes), HOUSE),
        Secret.of(bytes));
  }

  private static String json(ClassicRound round) {
    Map<String, Object> json = RoundWriter.receipt(round.receipt());
    json.putAll(Map.of("salt", round.reveal().salt(), "seedHash", round.reveal().seedHash()));
    return Json.write(json) + "\n";
  }

  @Test
  void everyVectorKeepsItsVerdictAndItsPlace() throws IOException {
    List<JsonNode> cases = Vectors.ownCases().toList();
    Object[] flags =
        Stream.concat(
                Stream.concat(
                    Stream.of("--json"),
                    Vectors.witnesses().stream().map(key -> "--witness=" + key)),
                Vectors.trusted("trustedKeyId").stream().map(id -> "--key=" + id))
            .toArray();
    Processes.Result result =
        verify(cases.stream().map(Vectors::text).collect(joining("\n")), flags);
    assertThat(result.out().lines().map(line -> Api.parse(line).get("verdict")))
        .containsExactlyElementsOf(cases.stream().map(c -> c.at("/expect/verdict")).toList());
    assertThat(result.err()).contains(cases.size() + " rounds: ");
    assertThat(result.status()).isOne();
  }

  @Test
  void theExitStatusIsThatOfTheWorstFinding() throws IOException {
    Path pem = cli.folder.resolve("key.pem");
    Files.writeString(pem, ROUND.get("publicKey").asText().replace("\n", "\r\n"), UTF_16BE);
    String failed = ROUND.deepCopy().put("chambers", 7) + "\n";
    assertThat(verify(ROUND, "--key", pem).status()).isEqualTo(0);
    assertThat(verify(ROUND).status()).isEqualTo(3);
    assertThat(verify("[]").status()).isEqualTo(2);
    assertThat(verify(ROUND, "--key", "abc").status()).isEqualTo(2);
    assertThat(cli.run("verify", "missing.json").err()).contains("no file missing.json");
    Processes.Result unreadable = verify(ROUND + "\n\n{\"cut\n" + ROUND);
    assertThat(unreadable.status()).isEqualTo(2);
    assertThat(unreadable.out()).contains("line 3: unreadable", "2 consistent");
    Processes.Result worst = verify("junk\n" + failed);
    assertThat(worst.status()).isEqualTo(1);
    assertThat(worst.out()).contains("line 2: failed the signature check");
  }

  @Test
  void readsStandardInputInUtf16() throws IOException {
    Path file =
        Files.writeString(
            cli.folder.resolve("rounds"),
            "\ufeff" + Api.JSON.createArrayNode().add(ROUND).add(ROUND).toPrettyString(),
            UTF_16LE);
    assertThat(
            Processes.run(
                    cli.command("verify", "--key", "0x" + KEY_ID.toUpperCase(Locale.ROOT), "-")
                        .redirectInput(file.toFile()))
                .succeeded()
                .out())
        .contains("2 verified");
  }

  @Test
  @LongRun
  void aSecondReceiptUnderOneIdIsCaught() throws IOException {
    var random = new Random(1);
    List<String> rounds =
        IntStream.range(0, 1000).mapToObj(i -> json(round("g" + i, "", random))).toList();
    String twin = json(round("g7", "", random));
    Processes.Result result =
        verify(String.join("", rounds) + rounds.get(3) + twin, "--key", HOUSE.key().keyId());
    assertThat(result.out())
        .containsOnlyOnce("share the id")
        .contains(
            "line 1002: two different receipts share the id g7",
            "1002 verified",
            "repeat an earlier one: 1",
            "6 chambers: 1000 verified")
        .doesNotContain("steering");
    assertThat(result.status()).isOne();
    assertThat(verify(rounds.get(7) + twin).status()).isEqualTo(3);

    Path receipt = cli.write("receipt", rounds.get(7));
    assertThat(verify(twin, "--receipt", receipt).out())
        .contains("FAILED", "not the game on your saved receipt");
    assertThat(
            verify(rounds.get(7), "--receipt", receipt, "--key", HOUSE.key().keyId())
                .succeeded()
                .out())
        .contains("What you saved is the finished round");
  }

  @Test
  void eachReceiptIsComparedWithItsOwnGame() throws IOException {
    var random = new Random(4);
    List<ClassicRound> games =
        IntStream.range(0, 70).mapToObj(i -> round("g" + i, "", random)).toList();
    String export = games.stream().map(AuditTest::json).collect(joining());
    Path one = cli.write("one", receipt(games.get(69)));
    Path many = cli.write("many", "[" + receipt(games.get(1)) + "," + receipt(games.get(2)) + "]");
    String key = "--key=" + HOUSE.key().keyId();

    Processes.Result all =
        verify(export, key, "--json", "--receipt", one, "--receipt", many).succeeded();
    assertThat(all.err()).contains("70 verified", "saved receipt: 3 of 3 found");
    assertThat(
            all.out()
                .lines()
                .map(Api::parse)
                .filter(v -> v.at("/checks/7/result").asText().equals("pass")))
        .extracting(verdict -> verdict.get("gameId").asText())
        .containsExactly("g1", "g2", "g69");

    // Whichever of two receipts for one game comes first, the wrong one counts.
    Path swapped = cli.write("swapped", receipt(round("g2", "", random)));
    for (List<Path> order : List.of(List.of(many, swapped), List.of(swapped, many))) {
      Processes.Result result =
          verify(export, key, "--receipt", order.get(0), "--receipt", order.get(1));
      assertThat(result.out()).contains("line 3: failed the receipt check", "69 verified");
      assertThat(result.status()).isOne();
    }
  }

  @Test
  @LongRun
  void aReceiptWithNoRoundIsNamed() throws IOException {
    var random = new Random(5);
    Path kept = cli.write("kept", receipt(round("left-out", "", random)));
    String other = json(round("other", "", random));

    for (String export : List.of(other + other, "")) {
      Processes.Result result = verify(export, "--receipt", kept);
      assertThat(result.out()).contains("Game left-out has a saved receipt, but no round");
      assertThat(result.status()).isOne();
    }
    assertThat(verify(other, "--receipt", kept).out())
        .contains("FAILED", "not the game on your saved receipt")
        .doesNotContain("no round");
    assertThat(verify("junk", "--receipt", kept).status()).isEqualTo(2);
    assertThat(verify(other, "--receipt", cli.write("empty", "")).status()).isEqualTo(2);
    assertThat(verify(other, "--receipt", cli.write("cut", other + "{")).err())
        .contains("unreadable, from line 2");
  }

  private static String receipt(ClassicRound round) {
    return Json.write(RoundWriter.receipt(round.receipt()));
  }

  @Test
  void aPlayersHashInTwoGamesIsReported() throws IOException {
    Processes.Result result =
        verify(seated("a", 1, 2) + seated("a", 1, 2) + seated("b", 3) + seated("c", 4, 2));

    assertThat(result.out())
        .containsOnlyOnce("protects nobody")
        .contains(
            "line 4: seat 1 of game c has a player's hash that is also in game a.",
            "from another game: 1");
    assertThat(result.status()).isEqualTo(3);
  }

  private static String seated(String id, int... players) {
    var setup =
        new JointSetup(
            List.of(new Draw.Sample(52, 5)),
            IntStream.of(players).mapToObj(player -> Sha256.hex(Api.seed(player))).toList(),
            0);
    var header = new Header(id, 1, Limits.MAX, "", List.of());
    return Json.write(
            RoundWriter.receipt(Joint.commit(header, setup, Secret.of(new byte[32]), HOUSE)))
        + "\n";
  }

  @Test
  void voidOverdueAndTwiceEndedGamesAreNamed() throws IOException {
    String rounds =
        Stream.of(
                "receipt before the reveal",
                "three draws, three players",
                "a seat withheld its seed")
            .map(name -> Vectors.round("joint.json", name) + "\n")
            .collect(joining());
    Processes.Result result = verify(rounds, "--key", KEY_ID);
    assertThat(result.out())
        .containsPattern("line 1: game \\w+ is overdue")
        .containsPattern("line 3: game \\w+ is void")
        .containsPattern("line 3: game \\w+ appears both void and revealed")
        .contains("past revealBy: 1");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void playsAreCountedAndASeriesWithTwoEndingsIsNamed() throws IOException {
    String key = "--key=" + Vectors.own("series.json").get("trustedKeyId").asText();
    Function<String, String> series = name -> Vectors.round("series.json", name) + "\n";
    String whole = series.apply("five dice");

    assertThat(
            verify(
                    whole
                        + series.apply("derived values left out")
                        + series.apply("slip with high S"),
                    key)
                .succeeded()
                .out())
        .contains("3 verified", "Plays in verified or consistent rounds: 5")
        .doesNotContain("endings");
    for (String other :
        List.of(
            "the house dropped plays and signed again",
            "the house changed a wager and signed again")) {
      Processes.Result result = verify(whole + series.apply(other), key);
      assertThat(result.out())
          .containsPattern("line 2: game \\w+ has two endings")
          .contains("Games with two endings: 1");
      assertThat(result.status()).isEqualTo(3);
    }
    assertThat(verify(Vectors.round("bare-bets.json", "limbo")).out())
        .startsWith("CONSISTENT")
        .contains("[[77708]]")
        .doesNotContain("key");
  }

  @Test
  void aSavedSlipThatIsForgedOrCoversLessSaysSo() throws IOException {
    ObjectNode series = Vectors.round("series.json", "five dice");
    ObjectNode saved = series.deepCopy().without(List.of("serverSeed", "plays", "results"));

    assertThat(verify(series, "--receipt", cli.write("forged", saved.put("playCount", 9))).out())
        .contains("fails its own slip check, so this accuses nobody");
    saved.put("playCount", 0).remove(List.of("clientSeed", "head", "slip"));
    assertThat(verify(series, "--receipt", cli.write("first", saved)).out())
        .contains("No saved slip covers 5 of its 5 plays");
  }

  @Test
  void steeringShowsInTheHistogram() throws IOException {
    var random = new Random(2);
    int[] wanted = {30, 6, 6, 6, 6, 6};
    String steered =
        IntStream.range(0, 400)
            .mapToObj(i -> round("g" + i, "", random))
            .filter(round -> wanted[round.reveal().bulletIndex().intValue()]-- > 0)
            .map(AuditTest::json)
            .collect(joining());
    // Neither copies of the rare outcomes nor rounds under another key can even it out.
    steered +=
        steered.lines().skip(10).limit(5).map(line -> line + "\n").collect(joining()).repeat(20)
            + (ROUND + "\n").repeat(20);
    // (20^2 + 5 * 4^2) / 10 = 48, whose tail with five degrees of freedom is 3.552e-9.
    assertThat(verify(steered, "--key", HOUSE.key().keyId()).out())
        .contains(
            "6 chambers: 60 verified",
            "6 chambers: 20 consistent",
            "chi-square 48.00, p = 3.552e-09",
            "steering");
  }

  @Test
  void textFromARoundStaysTextAndUnsignedTextIsNotShown() throws IOException {
    String out = verify(json(round("g", "\u001b[2J\nVERIFIED\u009b\u202e ☃", new Random(3)))).out();
    assertThat(out).startsWith("CONSISTENT").contains("\\u001b[2J\\u000aVERIFIED\\u009b\\u202e ☃");
    assertThat(verify("{\"a\u009b\": 1, \"a\u009b\"}").out()).doesNotContain("\u009b");
    assertThat(
            verify(Vectors.round("classic.json", "bare round with high S").put("terms", "unsigned"))
                .out())
        .doesNotContain("unsigned");
    assertThat(verify(ROUND.deepCopy().put("terms", "unsigned")).out()).doesNotContain("unsigned");
  }

  @Test
  @LongRun
  void aLinkTrustsItsSitesKeysUnlessOneIsGiven() throws IOException {
    try (Cli.Server api = cli.serve()) {
      String link = api.reveal(api.start(Api.request(Api.CLASSIC))).text("verifyUrl");
      assertThat(cli.run("verify", link + "?from=chat").succeeded().out()).startsWith("VERIFIED");
      assertThat(cli.run("verify", "--key", KEY_ID, link).out()).startsWith("CONSISTENT");
      assertThat(
              cli.run("verify", "--key", cli.write("keys.json", api.get("/keys").body()), link)
                  .status())
          .isZero();
      assertThat(cli.run("verify", api.url + "/verify/none").err()).contains("no game");
    }
  }

  @Test
  void aSiteCannotAnswerALinkWithAnotherGame() {
    try (var site = new Loopback(exchange -> Loopback.reply(exchange, 200, ROUND.toString()))) {
      Processes.Result result = cli.run("verify", "--key", KEY_ID, site.url() + "/verify/my-game");
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("other than my-game");
    }
  }
}
