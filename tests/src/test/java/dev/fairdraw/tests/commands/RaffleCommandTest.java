package dev.fairdraw.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** raffle and verify --entrants, from the jar. */
class RaffleCommandTest {
  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder).with(Map.of("TZ", "Asia/Tokyo"));
    cli.write("list.csv", "Name,Tickets\nZoë,3\n\"Bo \u202e\",1\n=1+1,12\nzoë,1\n");
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(cli.folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*\\.(json|txt)"))
          .sorted()
          .toList();
    }
  }

  private void assertRefuses(String says, Object... arguments) {
    Processes.Result result = cli.run(arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(says).hasLineCount(1).doesNotContain(Api.OPERATOR_KEY);
  }

  @Test
  void oneCommandGivesTheLinkAndRepeatingItGivesTheSameRaffle() throws IOException {
    try (Cli.Server api = cli.serve()) {
      Object[] command = {
        "raffle",
        "list.csv",
        "--winners",
        1,
        "--spares",
        1,
        "--at",
        "2h",
        "--terms",
        "A bicycle",
        "--id",
        "bike",
        "--server",
        api.url
      };
      cli.write("receipt-bike.json", "the organiser's own");
      String out = cli.run(command).succeeded().out();
      Api.Reply record = api.record("bike").expect(200);
      Instant due = Instant.ofEpochSecond(Chain.dueAt(record.json().get("beaconRound").asLong()));
      assertThat(due.getEpochSecond() - record.json().get("timestamp").asLong())
          .isBetween(7200L, 7202L);
      assertThat(record.json().has("houseSeed")).isTrue();
      assertThat(out)
          .contains(
              api.url + "/verify/bike",
              "Merged \"Zoë\" and \"zoë\"",
              "must be out before then",
              "1  Bo\n",
              "receipt-bike-2.json",
              due.toString().substring(11, 19) + " UTC",
              due.plusSeconds(9 * 3600).toString().substring(11, 19) + " Asia/Tokyo");

      Processes.Result again = cli.run(command).succeeded();
      assertThat(again.out()).isEqualTo(out);
      assertThat(again.err()).isEmpty();
      assertThat(files()).containsExactly("receipt-bike-2.json", "receipt-bike.json");
      assertThat(cli.folder.resolve("receipt-bike.json")).hasContent("the organiser's own");
      assertThat(cli.folder.resolve("receipt-bike-2.json")).hasContent(record.body());

      cli.write("list.csv", "Ana\nBo\n");
      assertRefuses("already has a raffle with another list", command);
      cli.with(Map.of("FAIRDRAW_OPERATOR_KEY", "wrong"));
      assertRefuses("does not take the key", command);
    }
  }

  /** The real handlers, whose clock is {@code behind}, with each request and reply changed. */
  private Processes.Result against(
      Duration behind, String otherFields, UnaryOperator<Api.Reply> change, String... options)
      throws IOException {
    try (Service api = Service.On.EMBEDDED.start();
        var site =
            new Loopback(
                exchange -> {
                  api.clock.set(Instant.now().minus(behind).getEpochSecond());
                  String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                  Api.Reply reply =
                      change.apply(
                          body.isEmpty()
                              ? api.get("/keys")
                              : api.create(
                                  ((ObjectNode) Api.parse(body)).setAll(Api.request(otherFields))));
                  Loopback.reply(exchange, reply.status(), reply.body());
                })) {
      return cli.run(
          Stream.concat(
                  Stream.of("raffle", "list.csv", "--at", "2h", "--server", site.url()),
                  Stream.of(options))
              .toArray());
    }
  }

  private void assertUnpublished(String says, Processes.Result result) throws IOException {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(says, "Do not publish it").hasLineCount(1);
    assertThat(result.out()).doesNotContain("/verify/");
    assertThat(files()).isEmpty();
  }

  private static Api.Reply asARepeat(Api.Reply reply) {
    return new Api.Reply(200, Map.of(), reply.body());
  }

  private static UnaryOperator<Api.Reply> keys(int status, String body) {
    return reply -> reply.json().has("keys") ? new Api.Reply(status, Map.of(), body) : reply;
  }

  @Test
  @LongRun
  void aReceiptThatIsNotTheRaffleAskedForIsNotPublished() throws IOException {
    assertUnpublished("terms", against(Duration.ZERO, "{'terms': 'No prize'}", reply -> reply));
    String seat = "{'open': false, 'playerHashes': ['" + Sha256.hex("house") + "']}";
    assertUnpublished("playerHashes", against(Duration.ZERO, seat, reply -> reply));
    assertUnpublished(
        "verifyUrl",
        against(
            Duration.ZERO,
            "{}",
            reply ->
                new Api.Reply(
                    201, Map.of(), reply.body().replace("/verify/", "/verify/x#/verify/"))));
    assertUnpublished(
        "/keys does not list", against(Duration.ZERO, "{}", keys(200, "{\"keys\": []}")));
  }

  @Test
  @LongRun
  void aNewRaffleThatIsBackdatedIsNotPublished() throws IOException {
    assertUnpublished(
        "has passed", against(Duration.ofHours(3), "{}", reply -> reply, "--id", "x"));
    // With an id of the command's own, it is no repeat whatever the service says.
    assertUnpublished(
        "much sooner", against(Duration.ofMinutes(110), "{}", RaffleCommandTest::asARepeat));
  }

  @Test
  @LongRun
  void whatMayBeHonestIsOnlyPointedOut() throws IOException {
    Processes.Result repeat =
        against(Duration.ofDays(400), "{}", RaffleCommandTest::asARepeat, "--id", "x").succeeded();
    assertThat(repeat.out()).contains("already exists", "/verify/x").doesNotContain("Publish");
    assertThat(repeat.err()).contains("If you did not make it then");

    Processes.Result skewed = against(Duration.ofMinutes(20), "{}", keys(404, "")).succeeded();
    assertThat(skewed.out()).contains("Publish this link now");
    assertThat(skewed.err())
        .contains("not the time on this machine", "/keys could not be read", "another address");
  }

  @Test
  @LongRun
  void theLargestListIsCheckedWithinTheHeap() throws IOException {
    cli.write(
        "long.txt", IntStream.range(0, 100_000).mapToObj("%033d\n"::formatted).collect(joining()));
    try (Cli.Server api = cli.serve()) {
      Processes.Result result = cli.run("raffle", "long.txt", "--at", "2h", "--server", api.url);
      assertThat(result.succeeded().out()).contains("Publish this link now");
    }
  }

  @Test
  @LongRun
  void hiddenNamesLeaveTheMachineOnlyAsCodes() throws IOException {
    cli.write("list.csv", "email\nAna@example.com\nbo@example.com\n");
    try (Cli.Server api = cli.serve()) {
      Processes.Result result =
          cli.run(
                  "raffle",
                  "list.csv",
                  "--at",
                  "10m",
                  "--hide-names",
                  "--json",
                  "--server",
                  api.url)
              .succeeded();
      String id = Api.parse(result.out()).get("gameId").asText();
      String hidden = Entrants.hiddenName(id, "ana@example.com");
      assertThat(api.record(id).body())
          .isEqualTo(result.out())
          .contains(hidden)
          .doesNotContain("example.com");
      Path map = cli.folder.toRealPath().resolve("private-names-" + id + ".txt");
      assertThat(result.err()).contains("can be guessed", map.toString());
      assertThat(map).content().contains(hidden, "Ana@example.com");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(map)))
          .isEqualTo("rw-------");
      assertThat(cli.run("verify", "--entrants", map, api.url + "/verify/" + id).out())
          .contains("PENDING", "Your list is the one that was signed");
    }
  }

  @Test
  void aDryRunNeedsNothingAndPrintsTheRequest() throws IOException {
    cli.with(Map.of("FAIRDRAW_OPERATOR_KEY", ""));
    Processes.Result result =
        cli.run(
                "raffle",
                "list.csv",
                "--winners",
                2,
                "--at",
                "3d",
                "--id",
                "dry",
                "--dry-run",
                "--json")
            .succeeded();
    assertThat(Api.parse(result.out()))
        .isEqualTo(
            Api.request(
                "{'scheme': 'joint', 'gameId': 'dry', 'open': true, 'drawIn': 259200, 'draws':"
                    + " [{'type': 'raffle', 'count': 2, 'spares': 0, 'entrants': ['Zoë', 'Bo"
                    + "', '=1+1'], 'tickets': ['4', '1', '12']}]}"));
    assertThat(result.err())
        .contains("3 entrants, with 17 tickets", "4  Zoë", "nothing was created");
    assertThat(files()).isEmpty();
    assertRefuses("Set FAIRDRAW_OPERATOR_KEY", "raffle", "list.csv", "--at", "2h");
    assertRefuses(
        "from 3 entrants", "raffle", "list.csv", "--winners", 3, "--spares", 1, "--dry-run");
  }

  @Test
  @LongRun
  void aListThatIsTooLargeIsRefusedByHowMuchAndAnotherListsReceiptIsNotPublished()
      throws IOException {
    cli.write(
        "wallets.txt",
        IntStream.range(0, 100_000).mapToObj("0x%040x\n"::formatted).collect(joining()));
    assertRefuses("bytes over the limit", "raffle", "wallets.txt", "--dry-run");
    JsonNode other = Vectors.round("raffles.json", "before the draw");
    try (var site = new Loopback(exchange -> Loopback.reply(exchange, 201, other.toString()))) {
      assertRefuses(
          "Do not publish it",
          "raffle",
          "list.csv",
          "--at",
          "2h",
          "--id",
          other.get("gameId").asText(),
          "--server",
          site.url());
    }
  }

  @Test
  @LongRun
  void verifyNamesTheWinnersAndHoldsTheRaffleToAList() throws IOException {
    String key = Vectors.own("raffles.json").get("trustedKeyId").asText();
    cli.write("round.json", Vectors.round("raffles.json", "two winners and a spare"));
    String list = "name\ttickets\nAna\t3\nBo\t1\nChidi\t12\nZoë \"Z\" O'Neil\t1\n李雷\t7\n=1+1\t2\n";
    Function<String, Processes.Result> against =
        text -> {
          try {
            return cli.run(
                "verify", "--key", key, "--entrants", cli.write("own.tsv", text), "round.json");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    assertThat(against.apply(list).succeeded().out())
        .containsPattern("winner 1 +no. 5  李雷\n  winner 2 +no. 3  Chidi\n  spare 1 +no. 2  Bo\n")
        .contains("is the one that was signed");

    Processes.Result changed = against.apply(list.replace("Ana", "Dara").replace("12", "11"));
    assertThat(changed.status()).isEqualTo(1);
    assertThat(changed.out())
        .contains(
            "1 in your list, but not signed:\n    Dara",
            "1 signed, but not in your list:\n    Ana",
            "Chidi: 11 in your list, 12 signed");
    Processes.Result sorted = against.apply(list.replace("Ana\t3\n", "") + "Ana\t3\n");
    assertThat(sorted.status()).isEqualTo(1);
    assertThat(sorted.out()).contains("another order");

    cli.write("round.json", Vectors.round("raffles.json", "a name changed"));
    assertThat(against.apply(list).out())
        .contains("FAILED", "no signed raffle")
        .doesNotContain("winner 1");
  }

  @Test
  void verifyPutsNamesBackOnHiddenWinnersAndKeepsThemText() throws IOException {
    var entrants = new Entrants(List.of("Ana \u202e", "Bo"));
    cli.write("own.txt", "Ana \u202e\nBO\n");
    for (Entrants published : List.of(entrants.hidden("g"), entrants)) {
      Secret secret = Secret.of(new byte[32]);
      JointReceipt receipt =
          Joint.commit(
              new Header("g", 1, 2, "", List.of()),
              new JointSetup(
                  List.of(new Raffle(published, 2, 0)), List.of(Sha256.hex(Api.seed(0))), 0),
              secret,
              new TestSigner("house"));
      cli.write(
          "round.json",
          FairdrawJson.write(Joint.reveal(receipt, secret, Map.of(0, Api.seed(0)), null)));
      Processes.Result result =
          cli.run(
              "verify",
              "--key",
              receipt.key().keyId(),
              "--entrants",
              "own.txt",
              "--exact-names",
              "round.json");
      assertThat(result.out())
          .containsPattern("winner \\d +no. 1  Ana \\\\u202e")
          .doesNotContain("\u202e");
      // A hidden name does not show its case.
      assertThat(result.status()).isEqualTo(published.equals(entrants) ? 1 : 0);
    }
  }

  @Test
  @LongRun
  void prizesAreShownBeforeTheDrawAndWithTheirWinnersAfterIt() throws IOException {
    try (Cli.Server api = cli.serve()) {
      String prizes = "prize        1 × Bicycle\n  prize        2 × Pen\n";
      assertThat(
              cli.run(
                      "raffle",
                      "list.csv",
                      "--prize",
                      "Bicycle",
                      "--prize",
                      "2:Pen",
                      "--at",
                      "1h",
                      "--id",
                      "p",
                      "--server",
                      api.url)
                  .succeeded()
                  .out())
          .contains(prizes, "3 winners");
      assertThat(cli.run("verify", api.url + "/verify/p").out()).contains("PENDING", prizes);
    }
    assertThat(
            cli.run("verify", cli.write("round", Vectors.round("prizes.json", "two prizes"))).out())
        .containsPattern("1 × Bicycle\n.*Dara\n.*2 × Gutschein über 20 €\n.*Fen\n.*Eli\n  spare 1");
  }
}
