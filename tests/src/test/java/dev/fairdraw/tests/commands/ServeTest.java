package dev.fairdraw.tests.commands;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** demo, serve, export and keygen, from the jar. */
class ServeTest {
  private Cli cli;
  private Path data;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
    data = folder.resolve("fairdraw-data");
  }

  private void assertRefuses(String says, Object... arguments) {
    Processes.Result result = cli.run(arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(says).hasLineCount(1);
  }

  @Test
  @LongRun
  void theDemoCatchesTamperingAndShowsWhoCanCheat() {
    String out = cli.run("demo").succeeded().out();
    assertThat(out)
        .contains(
            "verdict    verified",
            "verdict    failed",
            "200 of 200",
            "200 looks found no outcome",
            "failed: The draws and wagers",
            "failed: The round's draws and wagers are not those on your saved slip");
    Matcher joint = Pattern.compile("re-roll: (\\d+) of 200").matcher(out);
    assertThat(joint.find()).isTrue();
    // Chance leaves this range about once in a hundred million runs.
    assertThat(Integer.parseInt(joint.group(1))).isBetween(6, 68);
  }

  @Test
  void keygenPrintsAKeyAndItsHash() {
    List<String> values =
        cli.run("keygen")
            .succeeded()
            .out()
            .lines()
            .map(line -> line.replaceAll(".* ", ""))
            .toList();
    assertThat(values.get(0)).matches("fdk_[\\w-]{43}");
    assertThat(values.get(1)).isEqualTo(Sha256.hex(values.get(0)));
  }

  @Test
  @LongRun
  void killedUnderLoadItRestartsWithEveryAcknowledgedGame() throws IOException {
    Map<String, Api.Reply> acknowledged = new ConcurrentHashMap<>();
    for (int life = 1; life <= 3; life++) {
      int enough = 100 * life;
      try (Cli.Server api = cli.serve()) {
        Processes.together(
            Collections.nCopies(
                8,
                (Callable<Boolean>)
                    () -> {
                      try {
                        for (int game = 0; game < 1000; game++) {
                          Api.Reply receipt = api.create(Api.joint(1)).expect(201);
                          acknowledged.put(receipt.id(), receipt);
                          acknowledged.put(receipt.id(), api.sendSeed(receipt.id(), 0).expect(200));
                          if (game % 2 == 0) {
                            acknowledged.put(receipt.id(), api.reveal(receipt.id()).expect(200));
                          }
                          if (acknowledged.size() >= enough) {
                            api.close();
                          }
                        }
                        throw new AssertionError("The server was never killed");
                      } catch (UncheckedIOException killed) {
                        return true;
                      }
                    }));
      }
    }
    try (Cli.Server api = cli.serve()) {
      assertThat(acknowledged)
          .hasSizeGreaterThanOrEqualTo(300)
          .allSatisfy(
              (id, last) -> {
                Api.Reply now = api.record(id).expect(200);
                assertThat(now.text("signature")).isEqualTo(last.text("signature"));
                assertThat(now.json().get("awaiting").size())
                    .isLessThanOrEqualTo(last.json().get("awaiting").size());
                assertThat(now.text("status")).isIn(last.text("status"), "revealed");
                api.sendSeed(id, 0);
                assertThat(api.verdictOf(api.reveal(id).body())).isEqualTo("verified");
              });
    }
  }

  @Test
  @LongRun
  void killedInTheMiddleOfASeriesItKeepsEveryAcknowledgedPlay() throws IOException {
    Map<String, List<JsonNode>> acknowledged = new ConcurrentHashMap<>();
    var requests = new AtomicInteger();
    for (int life = 1; life <= Effort.of(1, 3); life++) {
      int enough = 40 * life;
      try (Cli.Server api = cli.serve()) {
        IntFunction<Callable<Boolean>> player =
            number ->
                () -> {
                  List<JsonNode> results =
                      acknowledged.computeIfAbsent("s" + number, id -> new ArrayList<>());
                  // After a restart the first request repeats the one that got no answer.
                  while (true) {
                    try {
                      api.play("s" + number, Api.dice(results.size(), 10))
                          .expect(200)
                          .json()
                          .get("results")
                          .forEach(results::add);
                    } catch (UncheckedIOException killed) {
                      return true;
                    }
                    if (requests.incrementAndGet() >= enough) {
                      api.close();
                    }
                  }
                };
        IntStream.range(0, 4)
            .forEach(number -> api.create(request(Api.SERIES).put("gameId", "s" + number)));
        Processes.together(IntStream.range(0, 4).mapToObj(player).toList());
      }
    }

    try (Cli.Server api = cli.serve()) {
      assertThat(requests).hasValueGreaterThanOrEqualTo(40);
      acknowledged.forEach(
          (id, results) -> {
            Api.Reply round = api.reveal(id).expect(200);
            List<JsonNode> kept = round.json().get("results").valueStream().toList();
            assertThat(kept.size() - results.size()).isIn(0, 10);
            assertThat(kept.subList(0, results.size())).isEqualTo(results);
            assertThat(api.verdictOf(round.body())).isEqualTo("verified");
          });
    }
  }

  @Test
  @LongRun
  void itsFolderIsPrivateAndNeverSilentlyRemade() throws IOException {
    try (Cli.Server api = cli.serve()) {
      api.start(request(CLASSIC));
      assertThat(Files.readString(api.output))
          .contains("new keys made")
          .doesNotContain(Api.OPERATOR_KEY);
      assertRefuses("Another fairdraw serve is using", "serve", "--port", "0");
      assertRefuses(
          "is in use", "serve", "--port", URI.create(api.url).getPort(), "--data", "other");
      assertThat(cli.folder.resolve("other")).doesNotExist();
      api.stop();
    }
    assertThat(data.resolve("games.db-wal")).doesNotExist();
    for (String name : List.of("signing-key.pem", "sealing-key.hex", "games.db")) {
      Path file = data.resolve(name);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
      Path aside = Files.move(file, cli.folder.resolve(name));
      assertRefuses(name + " is missing", "serve", "--port", "0");
      assertThat(file).doesNotExist();
      Files.move(aside, file);
    }
    Files.writeString(data.resolve("signing-key.pem"), "oops");
    assertRefuses("signing-key.pem is damaged", "serve", "--port", "0");
    assertRefuses("not both", "serve", "--port", "0", "--aws", "--data", "x");
    assertRefuses("FAIRDRAW_TABLE is not set", "serve", "--port", "0", "--aws");
    assertRefuses("has no games.db", "export", "--data", "nowhere");
  }

  @Test
  void itMakesAnOperatorKeyAndAnswersPreflights() throws IOException {
    try (Cli.Server api =
        cli.with(Map.of("FAIRDRAW_OPERATOR_KEY", "")).serve("--data", "a folder?with#marks %41")) {
      String key = Files.readString(api.output).replaceAll("(?s).*Operator key: (\\S+).*", "$1");
      api.create(request(CLASSIC)).expect(401);
      Api.Reply created =
          api.post("/games", Map.of("authorization", "Bearer " + key), request(CLASSIC))
              .expect(201);
      assertThat(created.text("verifyUrl")).isEqualTo(api.url + "/verify/" + created.id());
      assertThat(created.headers()).containsEntry("access-control-allow-origin", "*");
      assertThat(
              Cli.Server.send(api.url + "/games", "OPTIONS", Map.of(), new byte[0])
                  .headers()
                  .get("access-control-allow-headers"))
          .contains("authorization", "if-none-match");
      Api.Reply record = api.record(created.id());
      assertThat(record.headers().get("access-control-expose-headers")).contains("etag");
      api.call(
              "GET",
              "/games/" + created.id(),
              Map.of("if-none-match", record.headers().get("etag")),
              new byte[0])
          .expect(304);
      api.get("/nothing").expect(404, "not-found");
      assertThat(cli.folder.resolve("a folder?with#marks %41/games.db")).isNotEmptyFile();
    }
  }

  @Test
  void theTableNeedsItsLinkAndRevealsOnlyItsOwnGames() throws IOException {
    try (Cli.Server api = cli.serve()) {
      String id = api.start(request(CLASSIC));
      String token =
          Files.readString(api.output).replaceAll("(?s).*/table(\\?token=\\w{48})\n.*", "$1");
      byte[] bet = Json.write(Map.of("bet", 5, "hash", "a".repeat(64))).getBytes(UTF_8);
      BiFunction<String, String, Response> post =
          (path, type) ->
              Cli.Server.send(api.url + "/table" + path, "POST", Map.of("content-type", type), bet);
      String json = "application/json";

      Response opened = post.apply("/games" + token, json);
      assertThat(opened.status()).isEqualTo(201);
      String reveal = "/games/" + Api.parse(opened.body()).get("gameId").asText() + "/reveal";
      // These come from 127.0.0.1 and name it as their host, as they would through a reverse proxy.
      for (String guess : List.of("", "?token=", token.substring(0, 20), token + "0")) {
        assertThat(post.apply("/games" + guess, json).status()).isEqualTo(401);
        assertThat(post.apply(reveal + guess, json).status()).isEqualTo(401);
        assertThat(
                Cli.Server.send(api.url + "/table" + guess, "GET", Map.of(), new byte[0]).status())
            .isEqualTo(401);
      }
      assertThat(post.apply("/games" + token, "text/plain").status()).isEqualTo(401);
      assertThat(post.apply("/games/" + id + "/reveal" + token, json).status()).isEqualTo(404);
      assertThat(Files.readString(api.output)).containsOnlyOnce(token.substring(7));
      assertThat(api.record(id).text("status")).isEqualTo("committed");
    }
  }

  @Test
  @LongRun
  void servesOnAwsWithoutTheTable() throws IOException {
    try (var relay = new TestRelay();
        Cli.Server api =
            cli.with(Emulator.newDeployment()).serve("--aws", "--relay", relay.url())) {
      api.playEachScheme();
      api.get("/table").expect(404);
      assertThat(data).doesNotExist();
    }
  }

  @ParameterizedTest
  @EnumSource
  @LongRun
  void exportPrintsEveryRecordAndNoUnrevealedSecret(Service.On on) throws IOException {
    try (Service api = on.start()) {
      String joint = api.start(Api.joint(2));
      api.sendSeed(joint, 0);
      List<String> ids =
          List.of(
              joint,
              api.start(request(CLASSIC)),
              api.reveal(api.start(request(CLASSIC))).id(),
              "unfinished",
              "ended");
      for (String series : List.of("unfinished", "ended")) {
        api.start(request(Api.SERIES).put("gameId", series));
        api.play(series, Api.dice(0, 30));
        api.play(series, Api.dice(30, 1));
      }
      api.reveal("ended").expect(200);
      Object[] export =
          on == Service.On.AWS
              ? new Object[] {"export", "--aws"}
              : new Object[] {"export", "--data", api.folder};
      String out = cli.with(api.settings).run(export).succeeded().out();
      assertThat(out.lines().map(Api::parse))
          .containsExactlyInAnyOrderElementsOf(
              ids.stream()
                  .map(id -> api.record(id).json().<JsonNode>without("verifyUrl"))
                  .toList());
      assertThat(out)
          .doesNotContain(api.secrets.get(0), api.secrets.get(1).substring(32), Api.seed(0))
          .doesNotContain(
              api.secrets.get(3).substring(0, 32), api.secrets.get(4).substring(64, 120))
          .contains(api.secrets.get(2).substring(32));

      api.alterItem(joint, "format", Item.LATEST + 1);
      Processes.Result partial = cli.run(export);
      assertThat(partial.status()).isEqualTo(2);
      assertThat(partial.out()).hasLineCount(4);
      assertThat(partial.err()).contains(joint, "newer release");
    }
  }
}
