package dev.fairdraw.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Signer;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands and examples in the docs, run as they are written there. */
class DocsTest {
  @TempDir private Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Vectors.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private String shell(String page, String containing, Cli.Server api) throws IOException {
    return shell(page, containing, api, "", "");
  }

  private String shell(String page, String containing, Cli.Server api, String from, String to)
      throws IOException {
    String script =
        blocks(page, "sh").stream()
            .filter(block -> block.contains(containing))
            .findFirst()
            .orElseThrow()
            .replace(from, to)
            .replace("fairdraw raffle ", "fairdraw raffle --server " + api.url + " ")
            .replace("http://127.0.0.1:8080", api.url)
            .replace("./fairdraw ", "'" + Processes.JAVA + "' -jar fairdraw.jar ");
    return Processes.run(folder, Map.of(), "sh", "-ec", script).succeeded().out();
  }

  private Cli.Server serve() throws IOException {
    return new Cli(folder).with(Map.of("FAIRDRAW_OPERATOR_KEY", "local-only")).serve();
  }

  @Test
  void theReadmesWalkThrough() throws IOException {
    try (Cli.Server api = serve()) {
      assertThat(shell("README.md", "curl", api))
          .contains(
              "\"status\":\"committed\"",
              "\"bulletIndex\"",
              "\"verdict\":\"verified\"",
              "VERIFIED");
    }
  }

  @Test
  @LongRun
  void theOrganisersSteps() throws IOException {
    try (Cli.Server api = serve()) {
      assertThat(shell("docs/raffles.md", "--dry-run", api))
          .contains("4 entrants, with 18 tickets");
      assertThat(shell("docs/raffles.md", "--spares", api)).contains(api.url + "/verify/winter");
      assertThat(shell("README.md", "raffle entrants.csv", api)).contains("Publish this link");
      // The draw is two hours away, and pending exits with 3.
      assertThat(
              shell(
                  "docs/raffles.md",
                  "--entrants",
                  api,
                  "/verify/winter",
                  "/verify/winter || [ $? = 3 ]"))
          .contains("Your list is the one that was signed")
          .containsPattern("receipt +pass");
      assertThat(shell("docs/register.md", "--state", api)).contains("1 draw: all is sound");
      String variables = "API=" + api.url + " OPERATOR_KEY=local-only; curl";
      assertThat(shell("docs/register.md", "-X POST", api, "curl", variables))
          .containsOnlyOnce("\"key\"");
      assertThat(shell("docs/register.md", "new", api, "curl", variables)).contains("\"size\":0");
    }
  }

  @Test
  void sha256sumAloneRecomputesAJointBeta() throws IOException {
    try (Cli.Server api = serve()) {
      List<String> lines = shell("docs/games.md", "sha256sum", api).lines().toList();
      assertThat(lines.get(lines.size() - 1))
          .startsWith(api.record("by-hand").expect(200).json().required("beta").asText());
    }
  }

  @Test
  void everyRecipeIsAGameThatVerifies() throws IOException {
    List<String> recipes = blocks("docs/games.md", "json");
    assertThat(recipes).hasSize(6);
    try (Service api = Service.On.EMBEDDED.start()) {
      for (String recipe : recipes) {
        String request =
            recipe
                .replace("HASH_0", Sha256.hex(Api.seed(0)))
                .replace("HASH_1", Sha256.hex(Api.seed(1)))
                .replace("DRAW_AT", Long.toString(TestClock.START + 60));
        OpenApi.checkRequest("POST /games", request);
        Api.Reply receipt = api.create(Api.parse(request)).expect(201);
        receipt.json().get("awaiting").forEach(seat -> api.sendSeed(receipt.id(), seat.asInt()));
        if (receipt.json().has("beaconRound")) {
          api.sendBeacon(
              receipt.id(), TestChain.signature(receipt.json().get("beaconRound").asLong()));
        }
        assertThat(api.verdictOf(api.reveal(receipt.id()).body())).isEqualTo("verified");
      }
    }
  }

  @Test
  @LongRun
  void theSeriesWalkThroughAndAPlayersBet() throws IOException {
    try (Cli.Server api = serve()) {
      assertThat(shell("docs/series.md", "slip.json", api))
          .contains("\"playCount\":1", "VERIFIED")
          .containsPattern("receipt +pass");
      // Consistent exits with 3.
      assertThat(shell("docs/checking.md", "Roulette", api, "<<END", "<<END || [ $? = 3 ]"))
          .startsWith("CONSISTENT")
          .containsPattern("outcome +pass");
    }
  }

  @Test
  void everySeriesRecipeIsAPlayThatVerifies() throws IOException {
    List<String> recipes = blocks("docs/series.md", "json");
    assertThat(recipes).hasSize(8);
    JsonNode request = Api.dice(0, 0).set("plays", Api.parse(recipes.toString()));
    OpenApi.checkRequest("POST /games/{id}/plays", request.toString());
    try (Service api = Service.On.EMBEDDED.start()) {
      String id = api.start(Api.request(Api.SERIES));
      api.play(id, request).expect(200);
      assertThat(api.verdictOf(api.reveal(id).body())).isEqualTo("verified");
    }
  }

  @Test
  void theJavaSnippetsAreTheseLines() throws IOException {
    Signer signer = new TestSigner("docs");
    byte[] random = new byte[Classic.SECRET_BYTES];
    long now = TestClock.START;

    Secret secret = Secret.of(random);
    Header header = new Header("table-7-1", now, now + 600, "Table 7", List.of("100"));
    ClassicReceipt receipt = Classic.commit(header, 6, secret, signer);
    // Publish the receipt, keep the secret, and play. Then:
    String published = FairdrawJson.write(Classic.reveal(receipt, secret));
    // Anyone who has the text and the key's id can check it.
    Round round = FairdrawJson.readRound(published);
    Verdict verdict = Verifier.trusting(Set.of(signer.key().keyId())).verify(round);
    assertThat(verdict.kind()).isEqualTo(Verdict.Kind.VERIFIED);

    try (Cli.Server api = serve()) {
      String url = api.url;
      String operatorKey = "local-only";
      String bodyFromThePlayer = Api.dice(0, 1).toString();

      House house = new House(url, operatorKey);
      GameRecord series = house.create(new SeriesRequest().terms("Dice"));
      PlaysRequest request = PlaysRequest.fromJson(bodyFromThePlayer);
      // Do the five duties here. Then:
      String replyForThePlayer = house.plays(series.gameId(), request).toJson();
      assertThat(replyForThePlayer).contains("\"playCount\":1");
    }
    String source =
        Files.readString(
            Vectors.ROOT.resolve("tests/src/test/java/dev/fairdraw/tests/project/DocsTest.java"));
    assertThat(
            Stream.of(blocks("docs/libraries.md", "java"), blocks("docs/clients.md", "java"))
                .flatMap(List::stream))
        .hasSize(2)
        .allSatisfy(snippet -> assertThat(source).containsIgnoringWhitespaces(snippet));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(Vectors.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of("README.md", "SECURITY.md").map(Vectors.ROOT::resolve))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Matcher link =
            Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).exists();
          if (link.group(2) != null) {
            assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
          }
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^a-z0-9 -]", "").replace(' ', '-'))
        .toList();
  }
}
