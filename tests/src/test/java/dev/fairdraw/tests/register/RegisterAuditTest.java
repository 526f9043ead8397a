package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.raffle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.core.tlog.TestWitness;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.Front;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Stored;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fairdraw register}, against an honest house and against one that cheats. */
class RegisterAuditTest {
  @AutoClose private final Service api = Service.On.EMBEDDED.start();
  @AutoClose private final Front front = new Front(api);
  private final Register register = new Register(api);
  private Cli cli;

  @BeforeEach
  void registerTwoTries(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
    api.clock.set(Instant.now().getEpochSecond());
    create("first", "second");
  }

  private void create(String... gameIds) {
    Stream.of(gameIds).forEach(id -> api.create(raffle(id, "Draw")).expect(201));
  }

  private String audit(int status, Object... options) {
    Processes.Result result =
        cli.run(
            Stream.concat(
                    Stream.of("register", front.url() + "/register/", "--state", "state.json"),
                    Stream.of(options))
                .toArray());
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
    return result.out() + result.err();
  }

  private String state() throws IOException {
    return Files.readString(cli.folder.resolve("state.json"));
  }

  @Test
  void anHonestSiteIsSoundAndItsRivalsAreNamed() throws IOException {
    api.post("/register", Api.OPERATOR, "{\"new\": true}");
    create("third");
    assertThat(audit(0, "--witness", new TestWitness("absent.example").key))
        .contains(
            "game second: Its rivals: first.",
            "game third: Its rivals: first, second.",
            "absent.example did not cosign",
            "2 registers, 3 draws: all is sound.");
    assertThat(Api.parse(state()).at("/registers/1/checkpoint").asText())
        .isEqualTo(register.checkpoint().toString());
  }

  @Test
  @LongRun
  void anOrganisersHastyDeadlineDoesNotAccuseTheHouse() {
    api.clock.set(api.clock.now() - 120);
    api.create(raffle("hasty", "Draw").put("drawIn", 10).put("revealWithin", 1)).expect(201);
    assertThat(audit(0)).contains("3 draws: all is sound");
  }

  @Test
  @LongRun
  void eachGameThatIsNotAsRegisteredIsNamed() {
    create("seedless", "forged", "swapped", "unproved");
    api.clock.set(api.clock.now() - 2 * 86_400);
    create("late");
    Function<String, ObjectNode> record = id -> api.record(id).json();
    ObjectNode swapped = record.apply("swapped");
    Stored.sql(api.folder, "DELETE FROM games WHERE gameId IN ('first', 'swapped') RETURNING 1");
    api.create(raffle("swapped", "Other").without("register")).expect(201);
    Map<String, Response> lies =
        Map.of(
            "/games/second", Response.json(403, Map.of("code", "forbidden")),
            "/games/seedless",
                Response.of(
                    200,
                    "application/json",
                    record.apply("seedless").without("houseSeed").toString()),
            "/games/forged",
                Response.of(
                    200,
                    "application/json",
                    record
                        .apply("forged")
                        .set("registration", swapped.get("registration"))
                        .toString()),
            "/games/unproved",
                Response.of(
                    200,
                    "application/json",
                    record.apply("unproved").without("registration").toString()));
    front.change = lies::getOrDefault;
    register.append(List.of("a try in other words".getBytes(UTF_8)));

    assertThat(audit(1))
        .containsSubsequence(
            "first: It is missing",
            "second: It is withheld",
            "seedless: It is withheld",
            "forged: Its record fails the register check",
            "swapped: Its record is not the game",
            "note: entry 5, game unproved: Its record has no proof",
            "late: It is overdue",
            "entry 7: It is no draw's",
            "7 broken promises");
  }

  @Test
  @LongRun
  void aRegisterThatShrinksForksOrGoesIsCaughtAndTheEvidenceKept() throws IOException {
    String two = register.head();
    Response old = Response.of(200, "text/plain", register.checkpoint().toString());
    create("third");
    audit(0);
    var lists = new AtomicInteger();
    front.change =
        (path, honest) ->
            path.equals("/register") && lists.getAndIncrement() == 0
                ? Response.json(200, Map.of("registers", List.of()))
                : path.endsWith("/checkpoint") ? old : honest;
    assertThat(audit(0)).as("from a stale cache").contains("3 draws");
    front.change = (path, honest) -> honest;
    String saved = state();
    String root = register.checkpoint().root().toString();

    api.alterPart(register.headKey(), two);
    assertThat(audit(1)).contains("Entries were removed", root, "2 draws");
    create("instead");
    front.change =
        (path, honest) -> path.contains("/tile/") ? Response.json(500, Map.of()) : honest;
    assertThat(audit(1)).contains("signed two histories");
    front.change = (path, honest) -> honest;
    create("more");
    assertThat(audit(1))
        .contains("signed two histories", root, register.checkpoint().root().toString());
    assertThat(state()).isEqualTo(saved);

    // A register for each try, of which only the last is shown.
    api.post("/register", Api.OPERATOR, "{\"new\": true}");
    api.alterPart("#registers", "[\"" + register.key() + "\"]");
    assertThat(audit(1)).contains("no longer lists it");
    assertThat(Api.parse(state()).at("/registers/0"))
        .isEqualTo(Api.parse(saved).at("/registers/0"));
  }

  @Test
  @LongRun
  void aRegisterThatNeverAnswersDoesNotKeepALaterOneFromBeingSaved() throws IOException {
    String mute = register.id();
    api.post("/register", Api.OPERATOR, "{\"new\": true}");
    String empty = register.head();
    create("third");
    front.change = (path, honest) -> path.contains(mute) ? Response.json(500, Map.of()) : honest;
    audit(2);
    assertThat(Api.parse(state()).at("/registers/1/checkpoint").asText())
        .isEqualTo(register.checkpoint().toString());
    api.alterPart(register.headKey(), empty);
    assertThat(audit(1)).contains("Entries were removed");
  }

  /** A game's record, with its proof to the register as it is now. */
  private Response provedNow(String gameId, int index) {
    Checkpoint now = register.checkpoint();
    ObjectNode record = api.record(gameId).json();
    record
        .withObject("registration")
        .put(
            "proof",
            new Proof(index, register.tiles().inclusion(index, now.size()), now).toString());
    return Response.of(200, "application/json", record.toString());
  }

  @Test
  @LongRun
  void twoProofsThatGoBeyondTheServedCheckpointAreHeldToEachOther() {
    String two = register.head();
    String base = "/register/" + register.id();
    Map<String, Response> shown = new HashMap<>();
    Consumer<String> freeze =
        path ->
            shown.put(base + path, api.gateway().call("GET", base + path, Map.of(), new byte[0]));
    freeze.accept("/checkpoint");
    create("hidden");
    shown.put("/games/first", provedNow("first", 0));
    freeze.accept("/tile/0/000.p/3");
    api.alterPart(register.headKey(), two);
    create("instead", "more");
    shown.put("/games/second", provedNow("second", 1));
    front.change = shown::getOrDefault;
    assertThat(audit(1)).contains("BROKEN");
  }

  @Test
  @LongRun
  void aHiddenEntryAccusesAndAnOutageOrAMistakeDoesNot() throws IOException {
    front.change =
        (path, honest) ->
            path.contains("/entries/")
                ? Response.binary(honest.body().replace("first", "other").getBytes(UTF_8))
                : honest;
    assertThat(audit(1)).contains("BROKEN");
    front.change =
        (path, honest) ->
            path.contains("/entries/")
                ? Response.json(404, Map.of("code", "not-found", "detail", "x".repeat(200)))
                : honest;
    assertThat(audit(1)).contains("withheld").doesNotContain("x".repeat(80));
    front.change =
        (path, honest) ->
            path.endsWith("/checkpoint")
                ? Response.of(200, "text/plain", honest.body().replace("\n2\n", "\n1\n"))
                : honest;
    assertThat(audit(1)).contains("signed by the register's key");

    Map<String, Response> outages =
        Map.of(
            "/entries/",
            Response.of(404, "text/html", "<h1>Not found</h1>"),
            "/checkpoint",
            Response.of(200, "text/html", "<h1>Back soon</h1>"),
            "/games/first",
            Response.of(200, "text/html", "<h1>Back soon</h1>"),
            "/games/second",
            Response.json(500, Map.of("code", "internal")));
    for (String down : outages.keySet()) {
      front.change = (path, honest) -> path.contains(down) ? outages.get(down) : honest;
      assertThat(audit(2)).contains("not checked").doesNotContain("BROKEN");
    }
    front.change = (path, honest) -> honest;
    assertThat(audit(2, "--key", "0".repeat(64))).contains("not trusted");
    String saved = state();
    for (String other :
        List.of(
            saved.replace("127.0.0.1", "localhost"),
            saved.replace("\\n2\\n", "\\n3\\n"),
            "my notes")) {
      cli.write("state.json", other);
      assertThat(audit(2)).contains("state.json is");
      assertThat(state()).isEqualTo(other);
    }
    Files.writeString(
        cli.folder.resolve("state.json"),
        Api.parse(saved).toPrettyString().replace("\n", "\r\n"),
        java.nio.charset.StandardCharsets.UTF_16);
    audit(0);
  }

  @Test
  @LongRun
  void entriesThatOnlyAProofShowsAreAuditedToo() throws IOException {
    api.inject(call -> call.equals("advance"), FlakyStore.Fault.FAILS_BEFORE, null);
    api.create(raffle("third", "Draw")).expect(503);
    api.heal();
    Response old = Response.of(200, "text/plain", register.checkpoint().toString());
    register.fill(1);
    api.create(raffle("third", "Draw")).expect(200);
    front.change = (path, honest) -> path.endsWith("/checkpoint") ? old : honest;

    assertThat(audit(1)).contains("entry 3, game filler-", "It is missing", "4 draws");
    assertThat(state()).contains(register.checkpoint().root().toString());
  }
}
