package dev.fairdraw.tests.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.Forms.Form;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms that people bring, through {@code POST /verify} and the command's jar. */
class BroughtFormsTest {
  @AutoClose private static final Service API = Service.On.EMBEDDED.start();
  private static final Path ROUNDS = Forms.INPUTS.resolve("rounds");
  private static final String KEY = "--key=" + Forms.KEY_ID;

  @TempDir private Path folder;

  private static Reply post(byte[] body) {
    return API.call("POST", "/verify", Map.of("content-type", "text/plain"), body);
  }

  @ParameterizedTest
  @MethodSource("dev.fairdraw.kit.Forms#all")
  void postReadsEachThatHoldsOneRound(Form form) {
    Reply reply = post(form.text().getBytes(UTF_8));

    if (form.isTable()) {
      assertThat(reply.expect(400).text("detail")).contains("CSV or TSV", "fairdraw verify");
    } else if (form.verdicts().size() > 1) {
      assertThat(reply.expect(400).text("detail")).contains(" at a time");
    } else if (form.verdicts().contains("unreadable")) {
      assertThat(reply.expect(400).text("detail")).contains(form.refusalNames());
    } else {
      // This service has a key of its own.
      assertThat(reply.expect(200).text("verdict"))
          .isEqualTo(form.verdicts().get(0).replace("verified", "consistent"));
    }
  }

  @Test
  void postNamesGzipAndKeepsItsReleasedCodes() throws IOException {
    byte[] gzip = Files.readAllBytes(ROUNDS.resolve("export.jsonl.gz"));
    assertThat(post(gzip).expect(400).text("detail")).contains("gzip");
    assertThat(post(new String(gzip, UTF_8).getBytes(UTF_8)).expect(400).text("detail"))
        .contains("gzip");

    Reply verdict = post(Files.readAllBytes(ROUNDS.resolve("a-verdict.json")));
    assertThat(List.of(verdict.text("code"), verdict.text("field")))
        .containsExactly("invalid-field", "publicKey");
    assertThat(post(Files.readAllBytes(ROUNDS.resolve("a-hash.txt"))).text("code"))
        .isEqualTo("malformed-json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'chambers': 6, 'bets': [100, 2.5]                                 | bets[1]             | 150 cents
          'chambers': 6, 'bets': ['0,05']                                   | bets[0]             | 150 cents
          'chambers': 6, 'bets': [1e-8]                                     | bets[0]             | 150 cents
          'scheme': 'joint', 'draws': [{'type': 'weighted', 'weights': [0.7, 0.3]}]   | draws[0].weights[0] | scale them all
          'scheme': 'joint', 'draws': [{'type': 'weighted', 'weights': [1, '2.5%']}]  | draws[0].weights[1] | scale them all
          'scheme': 'joint', 'draws': [{'type': 'raffle', 'entrants': ['a'], 'tickets': [1.5]}] | draws[0].tickets[0] | scale them all
          'scheme': 'joint', 'draws': [{'type': 'integer', 'min': 0, 'max': 99.99}]   | draws[0].max        | scale the range
          """)
  void aDecimalInANewGameGetsAdvice(String fields, String field, String advice) {
    Reply refusal =
        API.post("/games", Api.OPERATOR, "{" + fields.replace('\'', '"') + "}").expect(400);

    assertThat(refusal.text("field")).isEqualTo(field);
    assertThat(refusal.text("detail")).contains("whole number", advice);
  }

  @Test
  @LongRun
  void severalSourcesAreOneAuditAndABadOneCostsOnlyItself() throws IOException {
    var cli = new Cli(folder);
    Files.copy(ROUNDS.resolve("export.jsonl.gz"), folder.resolve("export"));
    cli.write("empty", "");
    cli.write("verdicts", (Forms.text("rounds/a-verdict.json") + "\n").repeat(50));
    cli.write("bets", Forms.text("rounds/bets.csv").replace("Result", "Multiplier"));

    Processes.Result result =
        cli.run(
            "verify",
            KEY,
            "export",
            "gone",
            "empty",
            "verdicts",
            "bets",
            ROUNDS.resolve("curl-i.txt"));

    assertThat(result.out())
        .contains(
            "gone, line 1: unreadable. There is no file gone.",
            "empty, line 1: unreadable. It holds no round.",
            "So are the next 49, up to verdicts, line 50.",
            "59 rounds: 4 verified, 3 consistent",
            "no result to check: 3",
            "repeat an earlier one: 1")
        .containsOnlyOnce("This is a verdict");
    assertThat(result.status()).isEqualTo(2);
    assertThat(cli.run("verify", "--json", "bets", "empty").out())
        .endsWith("\"line\":1,\"source\":\"empty\"}\n");
    assertThat(cli.run("verify", ROUNDS.resolve("a-link.txt")).out())
        .hasLineCount(1)
        .contains("link");
  }

  @Test
  @LongRun
  void aRowThatWouldFillTheHeapCostsOnlyItself() throws IOException {
    var cli = new Cli(folder);
    String[] lines = Forms.text("rounds/bets.csv").split("\n", 2);
    String hostile =
        String.join(
            "\n",
            ",a".repeat(4_000_000),
            "a\"" + ",".repeat(8_000_000),
            "\1".repeat(8_000_000) + ",,c,0,dice,1");

    assertThat(
            cli.run("verify", cli.write("bets", lines[0] + "\n" + hostile + "\n" + lines[1])).out())
        .contains(
            "more cells than the header",
            "more than any one round has",
            "3 consistent",
            "3 unreadable");
  }

  @Test
  void aSitesKeysVouchOnlyForItsOwnLink() throws IOException {
    var cli = new Cli(folder);
    try (Cli.Server site = cli.serve()) {
      Reply round = site.reveal(site.start(Api.request(Api.CLASSIC)));

      assertThat(
              cli.run(
                      "verify",
                      round.text("verifyUrl"),
                      cli.write("round", round.body()),
                      site.url + "/verify/none")
                  .out())
          .contains("/verify/none, line 1: unreadable", "1 verified, 1 consistent");
    }
  }
}
