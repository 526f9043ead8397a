package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.raffle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.tlog.TestWitness;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.Front;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.LoopbackWitness;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code verify LINK} says of a registered game, from an honest house and from others. */
class RivalsCommandTest {
  @AutoClose private final LoopbackWitness witness = new LoopbackWitness("witness.example");

  @AutoClose
  private final Service api =
      Service.On.EMBEDDED.start(TestChain.CHAIN, Map.of(Settings.WITNESSES, witness.toString()));

  @AutoClose private final Front front = new Front(api);
  private final Register register = new Register(api);
  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
  }

  private void create(String gameId, String title, int days) {
    api.create(
            raffle(gameId, title)
                .put("organiser", gameId.split("-", 2)[0])
                .put("drawIn", 3600 + days * 86_400))
        .expect(201);
  }

  private String verify(String gameId, Object... options) {
    Processes.Result result =
        cli.run(
            Stream.concat(
                    Stream.of("verify", front.url() + "/verify/" + gameId), Stream.of(options))
                .toArray());
    // Rivals are no part of the verdict, which is pending.
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(3);
    return result.out();
  }

  @Test
  void itNamesEarlierTriesInEveryRegisterAndNoLaterOne() {
    create("acme-title", "Winter\u202e draw", 30);
    api.post("/register", Api.OPERATOR, "{\"new\": true}");
    create("acme-day", "Another name", 1);
    create("acme-far", "Spring draw", 9);
    create("other-1", "Winter\u202e draw", 0);
    create("acme-shown", "Winter\u202e draw", 0);
    create("acme-later", "Winter\u202e draw", 0);

    assertThat(verify("acme-shown"))
        .containsSubsequence(
            "by acme, as entry 3",
            "named by the house, so no proof of time",
            "2 rivals",
            "/verify/acme-title",
            "3 entrants, due 20",
            "/verify/acme-day",
            "other earlier draws",
            "/verify/acme-far",
            "Other organisers registered 1 earlier draw",
            "lists 2 registers")
        .doesNotContain("acme-later", "\u202e");
  }

  @Test
  @LongRun
  void aDrawCountsAtItsFirstPlaceAndOnlyOnesOwnWitnessShowsItsTime() {
    api.inject(call -> call.equals("advance"), FlakyStore.Fault.FAILS_BEFORE, null);
    api.create(raffle("first", "")).expect(503);
    api.heal();
    api.create(raffle("second", "")).expect(201);
    register.fill(300);
    assertThat(Register.proofIn(api.create(raffle("first", ""))).index()).isEqualTo(302);

    assertThat(
            verify(
                "first", "--witness", witness, "--witness", new TestWitness("absent.example").key))
        .contains(
            "none before it",
            "saw it at 2025-",
            "did not cosign it before the draw: absent.example");
    assertThat(cli.run("verify", "--json", front.url() + "/verify/first").err())
        .contains("named by the house", "none before it");
    assertThat(verify("first", "--key", "0".repeat(64))).doesNotContain("Other tries");
  }

  @Test
  @LongRun
  void aHouseThatHidesATryGetsNotKnown() {
    create("acme-hidden", "Draw", 0);
    String before = register.head();
    create("acme-shown", "Draw", 0);

    front.change =
        (path, honest) ->
            path.contains("/entries/")
                ? Response.binary(Tile.pack(Tile.unpack(honest.bytes()).subList(1, 2)))
                : honest;
    assertThat(verify("acme-shown")).contains("not known", "wrong length");
    front.change =
        (path, honest) ->
            path.equals("/register") ? Response.json(200, Map.of("registers", List.of())) : honest;
    assertThat(verify("acme-shown")).contains("not known", "does not list");

    front.change = (path, honest) -> honest;
    api.alterPart(register.headKey(), before);
    assertThat(verify("acme-shown")).contains("not known", "Entries were removed");
    register.append(List.of("a try in other words".getBytes(UTF_8)));
    assertThat(verify("acme-shown"))
        .contains("not known", "two histories", register.checkpoint().root().toString());
    create("acme-third", "Draw", 0);
    assertThat(verify("acme-third")).contains("not known", "cannot be read", "/verify/acme-hidden");
  }
}
