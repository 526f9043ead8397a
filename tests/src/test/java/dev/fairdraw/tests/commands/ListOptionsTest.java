package dev.fairdraw.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Workbooks;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What raffle and verify say about a list, from the jar. */
class ListOptionsTest {
  private static final String GUESTS =
      "name,status\nAna,approved\nBo,declined\n\u0410na,approved\n";

  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
    cli.write("guests.csv", GUESTS);
  }

  @Test
  void doubtsGoToStandardErrorUntilTheirOptionsSettleThem() throws IOException {
    assertThat(cli.run("raffle", "guests.csv", "--dry-run").succeeded().err().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("Doubt: "));
    Files.copy(Forms.INPUTS.resolve("entrants/staff.xlsx"), cli.folder.resolve("staff"));
    Processes.Result settled =
        cli.run(
                "raffle",
                "guests.csv",
                "--dry-run",
                "--only",
                "status=APPROVED",
                "--merge-alike",
                "--exclude",
                "staff")
            .succeeded();
    assertThat(settled.err()).isEmpty();
    assertThat(settled.out())
        .contains(
            "Left out \"Bo\" on line 3",
            "\"Ana Lind\" matched nobody",
            "1 entrant, with 2 tickets");
  }

  @Test
  @LongRun
  void onlyATerminalIsAskedAndYesAnswersForIt() throws IOException {
    try (Cli.Server api = cli.serve()) {
      Function<String, ProcessBuilder> raffle =
          id ->
              cli.command(
                  "raffle",
                  "guests.csv",
                  "--at",
                  "1h",
                  "--server",
                  api.url,
                  "--id",
                  id,
                  id.equals("yes") ? "--yes" : "--spares=0");
      assertThat(onATerminal(raffle.apply("refused"), ""))
          .contains("Doubt: ", "[y/N]", "Nothing was created");
      api.record("refused").expect(404);
      assertThat(onATerminal(raffle.apply("accepted"), "y")).contains("[y/N]", "/verify/accepted");
      assertThat(onATerminal(raffle.apply("yes"), "n"))
          .contains("Doubt: ", "/verify/yes")
          .doesNotContain("[y/N]");
      assertThat(Processes.run(raffle.apply("piped")).succeeded().out()).contains("/verify/piped");
    }
  }

  private String onATerminal(ProcessBuilder builder, String answer) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("python3", "-c", "import pty, sys; pty.spawn(sys.argv[1:])"));
    command.addAll(builder.command());
    return Processes.run(
            builder.command(command).redirectInput(cli.write("answer", answer + "\n").toFile()))
        .out();
  }

  @Test
  @LongRun
  void verifyRefusesAListWhoseHeaderDroppedPeopleAndNamesThemOnRequest() throws IOException {
    Secret secret = Secret.of(new byte[32]);
    var signed =
        new Raffle(new Entrants(List.of("Mallory"), List.of(BigInteger.valueOf(500))), 1, 0);
    JointReceipt receipt =
        Joint.commit(
            new Header("g", 1, 2, "", List.of()),
            new JointSetup(List.of(signed), List.of(Sha256.hex(Api.seed(0))), 0),
            secret,
            new TestSigner("house"));
    cli.write(
        "round.json",
        FairdrawJson.write(Joint.reveal(receipt, secret, Map.of(0, Api.seed(0)), null)));
    Path list = Forms.INPUTS.resolve("entrants/a-header-among-the-entrants.txt");
    String key = receipt.key().keyId();

    Processes.Result refused = cli.run("verify", "--key", key, "--entrants", list, "round.json");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("\"Person A\"", "if it is read with --header-line 11.");
    assertThat(
            cli.run("verify", "--key", key, "--entrants", list, "--header-line", 11, "round.json")
                .succeeded()
                .out())
        .contains(
            "Left out line 10, above the header: \"Person J\"",
            "Your list is the one that was signed");
  }

  @Test
  @LongRun
  void aWorkbookThatExpandsPastTheLimitIsRefusedWithinASecond() throws IOException {
    Files.write(cli.folder.resolve("small"), Workbooks.of(Workbooks.sheet()));
    Files.write(
        cli.folder.resolve("large"),
        Workbooks.of(Workbooks.sheet(Workbooks.row(Workbooks.text("x".repeat(65 << 20))))));
    Cli.Timed refusal = cli.timed("raffle", "large", "--dry-run");
    assertThat(refusal.result().err()).contains("unzips to over 64 MiB");
    assertThat(
            refusal
                .processorTime()
                .minus(cli.timed("raffle", "small", "--dry-run").processorTime()))
        .isLessThan(Duration.ofSeconds(1));
  }

  @Test
  @LongRun
  void oneCellThatFillsTheHeapIsRefusedInWords() throws IOException {
    Files.write(
        cli.folder.resolve("large"),
        Workbooks.of(Workbooks.sheet(Workbooks.row(Workbooks.text("x".repeat(63 << 20))))));
    assertThat(cli.run("raffle", "large", "--dry-run").err())
        .contains("The workbook", "save the list as CSV")
        .hasLineCount(1);
  }
}
