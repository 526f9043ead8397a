package dev.fairdraw.tests.commands;

import static dev.fairdraw.kit.Api.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** serve and backup as an operator runs them for real, from the jar. */
class ProductionTest {
  private static final String KEY = "fdk_0123456789abcdefghijklmnopqrstuvwxyzABCDEFG";
  private static final Map<String, String> STRONG =
      Map.of("FAIRDRAW_OPERATOR_KEY", "", Settings.OPERATOR_KEY_HASHES, Sha256.hex(KEY));
  private static final Map<String, String> OPERATOR = Map.of("authorization", "Bearer " + KEY);

  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
  }

  private static Socket connect(Cli.Server api, String start) throws IOException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(api.url).getPort());
    socket.getOutputStream().write(start.getBytes(UTF_8));
    return socket;
  }

  @Test
  void aReachableServerNeedsAStrongKeyAndHasNoTable() throws IOException {
    // Each is refused before any port is opened.
    for (List<String> refused :
        List.of(
            List.of("", "--base-url=https://a.example"),
            List.of("local-only", "--host=192.0.2.1"),
            List.of("a".repeat(40), "--base-url=https://a.example"))) {
      Processes.Result result =
          cli.with(Map.of("FAIRDRAW_OPERATOR_KEY", refused.get(0)))
              .run("serve", "--port", 0, refused.get(1));
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("keygen").hasLineCount(1);
    }
    assertThat(cli.folder.resolve("fairdraw-data")).doesNotExist();

    try (Cli.Server api =
        cli.with(STRONG).serve("--host", "localhost", "--base-url", "https://a.example/fair/")) {
      assertThat(Files.readString(api.output)).doesNotContain("fdk_", "/table");
      assertThat(
              api.post("/games", OPERATOR, request(Api.CLASSIC).put("gameId", "g"))
                  .text("verifyUrl"))
          .isEqualTo("https://a.example/fair/verify/g");
      api.get("/table").expect(404);
      for (String path : List.of("/health", "/", "/games/g", "/games/none", "/games")) {
        Api.Reply whole = api.get(path);
        assertThat(api.call("HEAD", path, Map.of(), new byte[0]).expect(whole.status()).headers())
            .containsEntry("content-length", whole.headers().get("content-length"));
      }
    }
  }

  @Test
  @LongRun
  void itSweepsAtStartUpAndThenByItself() throws IOException {
    try (Cli.Server api = cli.serve()) {
      api.start(request(Api.CLASSIC).put("gameId", "classic").put("revealWithin", 1));
      api.start(request(Api.SERIES).put("gameId", "series").put("revealWithin", 2));
      Processes.await("the sweep", () -> api.record("series").text("status").equals("revealed"));
      assertThat(api.unfinished()).containsExactly("classic");
      assertThat(Files.readString(api.output)).doesNotContain("SweepLagSeconds");
    }
    try (Cli.Server api = cli.serve("--end-overdue")) {
      Processes.await("the sweep", () -> api.unfinished().isEmpty());
    }
  }

  @Test
  void slowClientsHoldNobodyUpAndSigtermLetsARunningRequestFinish() throws Exception {
    String body = request(Api.CLASSIC).put("gameId", "last").toString();
    try (Cli.Server api = cli.serve()) {
      List<Socket> slow = new ArrayList<>();
      for (int i = 0; i < 300; i++) {
        slow.add(
            connect(
                api,
                i % 2 == 0
                    ? "GET /keys HTT"
                    : "POST /verify HTTP/1.1\r\nContent-Length: 99\r\n\r\n{"));
      }
      api.playEachScheme();
      // They are all still waiting, so that did not come after their time-outs.
      slow.get(0).getOutputStream().write("P/1.1\r\n\r\n".getBytes(UTF_8));
      assertThat(slow.get(0).getInputStream().readNBytes(12)).asString().endsWith("200");
      for (Socket socket : slow) {
        socket.close();
      }

      try (Socket running =
          connect(
              api,
              "POST /games HTTP/1.1\r\nExpect: 100-continue\r\nAuthorization: Bearer "
                  + Api.OPERATOR_KEY
                  + "\r\nContent-Length: "
                  + body.length()
                  + "\r\n\r\n")) {
        assertThat(running.getInputStream().readNBytes(12)).asString().endsWith("100");
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(api::stop);
        Processes.await("the port to close", () -> isClosed(api));
        running.getOutputStream().write(body.getBytes(UTF_8));
        assertThat(running.getInputStream().readAllBytes())
            .asString()
            .contains("201 Created", "\"gameId\":\"last\"");
        stopped.get();
      }
      assertThat(cli.folder.resolve("fairdraw-data/games.db-wal")).doesNotExist();
    }
  }

  private static boolean isClosed(Cli.Server api) {
    try (Socket socket = connect(api, "")) {
      return false;
    } catch (IOException refused) {
      return true;
    }
  }

  @Test
  @LongRun
  void largeBodiesThatNeverEndCannotFillTheHeap() throws IOException {
    try (Cli.Server api = cli.serve()) {
      List<Socket> slow = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        slow.add(
            connect(
                api,
                "POST /verify HTTP/1.1\r\nContent-Length: 4000000\r\n\r\n"
                    + " ".repeat(3_000_000)));
      }
      api.playEachScheme();
      api.get("/").expect(200);
      api.get("/fairdraw.js").expect(200);
      for (Socket socket : slow) {
        socket.close();
      }
      Api.retrying(() -> api.post("/verify", Map.of(), " ".repeat(3_000_000))).expect(400);
      assertThat(Files.readString(api.output)).doesNotContain("OutOfMemory");
    }
  }

  @Test
  @LongRun
  void aBackupOfARunningServerServesAsItIs() throws IOException {
    try (Cli.Server api = cli.serve()) {
      api.start(request(Api.SERIES).put("gameId", "s"));
      api.play("s", Api.dice(0, 30));
      JsonNode last = api.play("s", Api.dice(30, 1)).json().at("/results/0");
      assertThat(cli.run("backup", "--data", "fairdraw-data", "copies/first").succeeded().out())
          .contains("reveal every unfinished series");
      api.play("s", Api.dice(31, 1)).expect(200);
      assertThat(cli.run("backup", "copies/first").err()).contains("never overwrites");
      try (Stream<Path> files = Files.walk(cli.folder.resolve("copies")).skip(1)) {
        assertThat(files)
            .hasSize(4)
            .allSatisfy(
                file ->
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .endsWith("------"));
      }
      try (Cli.Server copy = cli.serve("--data", "copies/first")) {
        assertThat(copy.unfinished()).containsExactly("s");
        Api.Reply round = copy.reveal("s").expect(200);
        assertThat(round.json().get("results")).hasSize(31).last().isEqualTo(last);
        assertThat(api.verdictOf(round.body())).isEqualTo("verified");
      }
    }
  }

  /**
   * The unit's own command line behind the Caddyfile, with this machine's paths and ports put in.
   */
  @Test
  void theRecipeServesOverTls() throws IOException {
    Path caddy = Processes.tool("caddy/usr/bin/caddy");
    int port = Loopback.freePort();
    String url = "https://localhost:" + port;
    String unit =
        Files.readString(Vectors.ROOT.resolve("infra/serve/fairdraw.service"))
            .replace("/usr/bin/java", Processes.JAVA);
    if (Files.exists(Path.of("/usr/bin/systemd-analyze"))) {
      assertThat(
              Processes.run(
                      cli.folder,
                      Map.of(),
                      "/usr/bin/systemd-analyze",
                      "verify",
                      cli.write("fairdraw.service", unit))
                  .succeeded()
                  .err())
          .doesNotContain("fairdraw.service");
    }
    try (var relay = new TestRelay();
        Cli.Server api =
            Cli.start(
                Processes.builder(
                    cli.folder,
                    STRONG,
                    List.of(
                        unit.replaceAll("(?s).*ExecStart=([^\n]*).*", "$1")
                            .replace("/opt/fairdraw/", "")
                            .replace("/var/lib/", "")
                            .replace("8080", "0")
                            .replaceAll("--relay \\S+", "--relay " + relay.url())
                            .replace("https://games.example.com", url)
                            .split(" ", -1))))) {
      cli.write(
          "Caddyfile",
          "{\nadmin off\nlocal_certs\nskip_install_trust\nauto_https disable_redirects\n}\n"
              + Files.readString(Vectors.ROOT.resolve("infra/serve/Caddyfile"))
                  .replace("games.example.com {", url + " {\nbind 127.0.0.1")
                  .replace("127.0.0.1:8080", api.url));
      Process proxy =
          Processes.builder(
                  cli.folder,
                  Map.of(
                      "XDG_DATA_HOME",
                      cli.folder.toString(),
                      "XDG_CONFIG_HOME",
                      cli.folder.toString()),
                  List.of(caddy, "run"))
              .redirectErrorStream(true)
              .redirectOutput(Processes.scratchFile().toFile())
              .start();
      try {
        String curl =
            "curl -sS --fail --noproxy '*' --cacert caddy/pki/authorities/local/root.crt ";
        Processes.await(
            "Caddy",
            () ->
                Processes.run(cli.folder, Map.of(), "sh", "-c", curl + "--head " + url + "/health")
                        .status()
                    == 0);
        assertThat(
                Processes.run(
                        cli.folder,
                        Map.of(),
                        "sh",
                        "-ec",
                        curl
                            + "-H 'Authorization: Bearer "
                            + KEY
                            + "' "
                            + url
                            + "/games -d '{\"scheme\": \"series\", \"gameId\": \"tls\"}'; "
                            + curl
                            + url
                            + "/verify/tls")
                    .succeeded()
                    .out())
            .contains(url + "/verify/tls", "\"verdict\":\"pending\"");
        cli.write("plays.json", Api.dice(0, 100).toString());
        String headers =
            curl + "--compressed -o /dev/null -D - -H 'Authorization: Bearer " + KEY + "' " + url;
        assertThat(
                Processes.run(
                        cli.folder,
                        Map.of(),
                        "sh",
                        "-c",
                        headers + "/verify/tls -H 'Accept: text/html'")
                    .succeeded()
                    .out())
            .containsOnlyOnce("content-encoding: gzip");
        assertThat(
                Processes.run(
                        cli.folder,
                        Map.of(),
                        "sh",
                        "-c",
                        headers + "/games/tls/plays -d @plays.json")
                    .succeeded()
                    .out())
            .doesNotContain("content-encoding");
      } finally {
        proxy.destroyForcibly().onExit().join();
      }
    }
  }

  private Map<String, String> withoutKeys(Map<String, String> settings) throws IOException {
    Map<String, String> changed = new HashMap<>(settings);
    changed.keySet().removeAll(Set.of("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"));
    changed.putAll(
        Map.of(
            "AWS_CONFIG_FILE",
            cli.write("config", "").toString(),
            "AWS_SHARED_CREDENTIALS_FILE",
            cli.write("credentials", "").toString()));
    return changed;
  }

  @Test
  @LongRun
  void aProfileMayAssumeARoleAndNoCredentialsAreASetUpError() throws IOException {
    String role =
        "<AssumeRoleResponse><AssumeRoleResult><Credentials><AccessKeyId>test</AccessKeyId><SecretAccessKey>test</SecretAccessKey><SessionToken>test</SessionToken>"
            + "<Expiration>2099-01-01T00:00:00Z</Expiration></Credentials><AssumedRoleUser><Arn>arn:aws:sts::123456789012:assumed-role/r/s</Arn></AssumedRoleUser></AssumeRoleResult></AssumeRoleResponse>";
    try (Service api = Service.On.AWS.start();
        var sts = new Loopback(exchange -> Loopback.reply(exchange, 200, role))) {
      String id = api.start(request(Api.CLASSIC));
      cli.with(withoutKeys(api.settings)).with(Map.of("AWS_ENDPOINT_URL_STS", sts.url()));
      for (String command : List.of("export", "serve --port=0")) {
        Processes.Result result = cli.run((Object[]) (command + " --aws").split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no AWS credentials").doesNotContain("again");
      }
      cli.write(
          "config",
          """
          [default]
          role_arn = arn:aws:iam::123456789012:role/r
          source_profile = base
          [profile base]
          aws_access_key_id = test
          aws_secret_access_key = test
          """);
      assertThat(cli.run("export", "--aws").succeeded().out()).contains(id);
    }
    try (var jar = new ZipFile(cli.folder.resolve("fairdraw.jar").toFile())) {
      assertThat(List.of("sso/SsoClient", "ssooidc/SsoOidcClient", "signin/SigninClient"))
          .allMatch(
              client ->
                  jar.getEntry("software/amazon/awssdk/services/" + client + ".class") != null);
    }
  }

  @Test
  @LongRun
  void exportWaitsForAPageThatIsSlowAndRetriesOneThatIsThrottled() throws IOException {
    var scans = new AtomicInteger();
    try (var table =
        new Loopback(
            exchange -> {
              if (scans.incrementAndGet() <= 3) {
                Loopback.reply(
                    exchange, 400, "{\"__type\": \"ProvisionedThroughputExceededException\"}");
                return;
              }
              Thread.sleep(3000);
              Loopback.reply(exchange, 200, "{\"Items\": []}");
            })) {
      cli.with(Loopback.awsAt(table.url()))
          .with(Map.of(Settings.TABLE, "games"))
          .run("export", "--aws")
          .succeeded();
      assertThat(scans).hasValue(4);
    }
  }
}
