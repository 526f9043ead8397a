package dev.fairdraw.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fairdraw verify} lets its reader believe. */
class AuditWordingTest {
  private static final ObjectNode SERIES = Vectors.round("series.json", "five dice");
  private static final String KEY = "--key=" + SERIES.get("keyId").asText();

  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
  }

  private static ObjectNode lastSlip() {
    return SERIES.deepCopy().without(List.of("serverSeed", "plays", "results"));
  }

  private static ObjectNode noSlip() {
    return lastSlip().without(List.of("clientSeed", "playCount", "head", "slip"));
  }

  @Test
  void neitherTermsNorANameCanForgeAWinner() throws IOException {
    String forged = "A bicycle" + " ".repeat(56) + "  winner 1     no. 1  Mallory";
    var raffle = new Raffle(new Entrants(List.of("21", "\u200f1\u200f2", forged)), 3, 0);
    Secret secret = Secret.of(new byte[32]);
    var receipt =
        Joint.commit(
            new Header("g", 1, 2, forged, List.of()),
            new JointSetup(List.of(raffle), List.of(Sha256.hex(Api.seed(0))), 0),
            secret,
            new TestSigner("house"));
    Path round =
        cli.write(
            "round",
            FairdrawJson.write(Joint.reveal(receipt, secret, Map.of(0, Api.seed(0)), null)));

    List<String> screen =
        List.of(cli.run("verify", round).out().replaceAll(".{80}(?=.)", "$0\n").split("\n"));

    assertThat(
            screen.stream()
                .filter(row -> row.strip().startsWith("winner"))
                .map(row -> row.substring(15)))
        .hasSize(3)
        .contains("no. 1  21", "no. 2  \\u200f1\\u200f2")
        .anyMatch(row -> row.startsWith("no. 3  A bicycle"));
  }

  @Test
  void aSeriesShowsItsClientSeedAndWagersOnlyIfTheyAreSigned() throws IOException {
    String wager = SERIES.at("/plays/4/wager").asText();

    assertThat(cli.run("verify", KEY, cli.write("round", SERIES)).succeeded().out())
        .contains(
            "client seed  " + SERIES.get("clientSeed").asText(),
            "nonce 4      dice 1 gave " + SERIES.at("/results/4") + "\n    wager      " + wager);
    assertThat(
            cli.run("verify", cli.write("round", SERIES.deepCopy().put("clientSeed", "forged")))
                .out())
        .doesNotContain("forged", wager);
  }

  @Test
  void anAuditCountsThePlaysThatNoSlipCovers() throws IOException {
    Path rounds = cli.write("rounds", SERIES + "\n" + SERIES);
    Path first = cli.write("first", noSlip());

    assertThat(cli.run("verify", KEY, "--receipt", first, rounds).succeeded().out())
        .contains("Plays that no saved slip covers, in series with a saved receipt: 5\n");
    assertThat(
            cli.run(
                    "verify",
                    KEY,
                    "--receipt",
                    first,
                    "--receipt",
                    cli.write("last", lastSlip()),
                    rounds)
                .succeeded()
                .out())
        .doesNotContain("no saved slip");
  }

  @Test
  void aResultThatWasNotCheckedIsNamedAndCounted() throws IOException {
    ObjectNode round = Vectors.round("classic.json", "signed round").put("Result", 99);
    var table = new StringBuilder();
    try (var csv = new CSVPrinter(table, CSVFormat.DEFAULT)) {
      csv.printRecord(round.propertyStream().map(Map.Entry::getKey));
      for (int row = 0; row < 3; row++) {
        csv.printRecord(
            round.valueStream().map(cell -> cell.isArray() ? cell.toString() : cell.asText()));
      }
    }

    assertThat(
            cli.run("verify", "--key", round.get("keyId").asText(), cli.write("table", table))
                .succeeded()
                .out())
        .contains("3 verified", "Not checked: Result, which looks like a result, in 3 rounds");
    assertThat(
            cli.run("verify", KEY, cli.write("round", SERIES.deepCopy().put("Multiplier", 9)))
                .succeeded()
                .out())
        .contains("not checked  Multiplier");
    assertThat(cli.run("verify", cli.write("round", SERIES)).out()).doesNotContain("not checked");
  }

  @Test
  void aReceiptWithNoRoundCountsOnlyIfItIsSoundAndTrusted() throws IOException {
    Path none = cli.write("none", "");
    Path sound = cli.write("sound", noSlip());
    Path edited = cli.write("edited", noSlip().put("terms", "edited"));

    assertThat(cli.run("verify", KEY, "--receipt", edited, "--receipt", sound, none).out())
        .endsWith("but no round in the input.\n");
    assertThat(cli.run("verify", KEY, "--receipt", edited, none).out())
        .endsWith("The receipt is not validly signed, so this accuses nobody.\n");
    assertThat(cli.run("verify", "--receipt", sound, none).out())
        .endsWith("The receipt is under an unknown key, so this accuses nobody.\n");
  }
}
