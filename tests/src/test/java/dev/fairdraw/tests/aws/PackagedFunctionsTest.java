package dev.fairdraw.tests.aws;

import static dev.fairdraw.kit.Api.joint;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.LambdaProcess;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Template;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The shrunk jars that are deployed, under Lambda's runtime interface client, which needs Linux.
 */
@EnabledOnOs(OS.LINUX)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackagedFunctionsTest {
  private Service inProcess;
  private TestRelay relay;
  private LambdaProcess commit;
  private LambdaProcess verify;
  private Api api;
  private List<String> primingCalls;
  private String primingOutput;
  private volatile String relayed = TestChain.signature(1);

  @BeforeAll
  void startAsSnapStartWould() throws IOException {
    relay = new TestRelay(Chain.QUICKNET, round -> relayed);
    inProcess =
        Service.On.AWS.start(
            Chain.QUICKNET,
            Map.of(
                Settings.RELAYS,
                relay.url(),
                Settings.KEYS_PARAMETER,
                Emulator.putKeys("/" + UUID.randomUUID(), Sha256.hex(Api.OPERATOR_KEY), "")));
    commit = LambdaProcess.of("Commit", inProcess.commitProxy.settings(), true);
    assertThat(commit.startupError()).isEmpty();
    verify = LambdaProcess.of("Verify", inProcess.verifyProxy.settings(), true);
    assertThat(verify.startupError()).isEmpty();
    primingCalls =
        Stream.concat(inProcess.commitProxy.calls.stream(), inProcess.verifyProxy.calls.stream())
            .toList();
    primingOutput = commit.output() + verify.output();
    api = LambdaProcess.api(commit, verify);
  }

  @AfterAll
  void stop() throws IOException {
    commit.close();
    verify.close();
    relay.close();
    inProcess.close();
  }

  @Test
  void primingOnlyReadsAndLogsNothing() {
    assertThat(primingCalls)
        .containsOnly("GetParameter", "GetPublicKey", "GetItem", "BatchGetItem");
    assertThat(primingOutput).doesNotContain("route", "SLF4J");
  }

  @Test
  void allSchemesPlayThroughAndNoSecretIsPrinted() throws IOException {
    api.playEachScheme();
    Stream.of("/", "/new", "/fairdraw.js", "/openapi.json", "/keys")
        .forEach(path -> api.get(path).expect(200));
    assertThat(Files.readString(Path.of("/proc/" + verify.pid() + "/maps"))).contains("secp256k1");
    for (LambdaProcess function : List.of(commit, verify)) {
      assertThat(Files.readString(Path.of("/proc/" + function.pid() + "/maps")))
          .contains("libblst");
    }
    assertThat(commit.output() + verify.output())
        .contains("GamesRevealed", "FailedVerdicts")
        .doesNotContain(Api.OPERATOR_KEY, Api.seed(0))
        .doesNotContain(inProcess.secrets.stream().map(secret -> secret.substring(32)).toList());
  }

  @Test
  void theReadersOfListsSurvivedShrinking() throws IOException {
    assertThat(readList("staff.xlsx").get("entrants").toString())
        .isEqualTo("[\"Ana Lind\",\"Bo Marsh\",\"Chidi Oke\"]");
    assertThat(readList("look-alikes.txt").get("doubts").toString()).contains("Ana Lind");
    assertThat(readList("tickets.csv").get("entrants")).isNotEmpty();
    assertThat(commit.output()).doesNotContain("Ana Lind");
  }

  private JsonNode readList(String name) throws IOException {
    byte[] file = Files.readAllBytes(Forms.INPUTS.resolve("entrants/" + name));
    return api.call("POST", "/lists", Api.OPERATOR, file).expect(200).json();
  }

  @Test
  @LongRun
  void everyVectorKeepsItsVerdictWithAndWithoutTheNativeLibrary() throws IOException {
    Map<String, String> settings = inProcess.verifyProxy.settings();
    settings.put(Settings.RETIRED_KEYS, String.join(",", Vectors.trusted("trustedKey")));
    settings.remove(Settings.KEYS_PARAMETER);
    String handler = Template.properties("VerifyFunction").get("Handler").asText();
    try (var withNative = LambdaProcess.of("Verify", settings, false);
        var alone =
            new LambdaProcess(
                Vectors.ROOT.resolve("functions/verify/target/verify-function.jar").toString(),
                handler,
                settings,
                false)) {
      Vectors.ownCases()
          .filter(vector -> !vector.has("needsWitness"))
          .forEach(
              vector -> {
                for (LambdaProcess function : List.of(withNative, alone)) {
                  Api.Reply reply =
                      LambdaProcess.api(commit, function)
                          .post("/verify", Map.of(), Vectors.text(vector));
                  assertThat(reply.status() == 400 ? "unreadable" : reply.text("verdict"))
                      .as(vector.get("name").asText())
                      .isEqualTo(vector.at("/expect/verdict").asText());
                }
              });
      assertThat(withNative.output()).doesNotContain("Bouncy Castle");
      for (String library : List.of("libsecp256k1", "blst")) {
        assertThat(alone.output().contains(library + " did not load"))
            .isEqualTo(!System.getProperty("os.arch").equals("aarch64"));
      }
    }
  }

  @Test
  void theSchedulesEventEndsAGameThatIsDue() throws IOException {
    inProcess.clock.set(TestClock.START);
    String id = inProcess.start(Api.request(Api.SERIES));
    byte[] event = Files.readAllBytes(Vectors.ROOT.resolve("events/schedule.json"));
    assertThat(List.of(verify.invoke(event).status(), commit.invoke(event).status()))
        .containsOnly(200);
    assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("verified");
    assertThat(commit.output()).contains("SweepLagSeconds");
  }

  /** Only a set clock can make a game whose beacon is already out. */
  private Api.Reply gameFor(long round) {
    inProcess.clock.set(Chain.dueAt(round) - 60);
    return inProcess
        .create(joint(0).put("drawAt", Chain.dueAt(round)).put("open", true))
        .expect(201);
  }

  @Test
  void anotherChainsBeaconGoesThroughThePairingAndIsRefused() {
    Api.Reply game = gameFor(1);
    relayed = TestChain.signature(1);
    api.sendBeacon(game.id(), relayed).expect(400, "invalid-beacon");
    assertThat(api.forceReveal(game.id()).expect(503).text("detail")).contains("No relay");
    assertThat(api.verdictOf(game.json().put("beaconSignature", relayed))).isEqualTo("failed");
  }

  @Test
  void aRealBeaconEndsAGame() {
    JsonNode real = Vectors.outside("quicknet.json").at("/beacons/18");
    String id = gameFor(real.get("round").asLong()).id();
    relayed = real.get("signature").asText();
    assertThat(api.verdictOf(api.forceReveal(id).expect(200).body())).isEqualTo("verified");
  }

  @Test
  @LongRun
  void theSdksErrorPathsSurvivedShrinking() {
    for (AwsProxy.Fault fault : AwsProxy.Fault.values()) {
      Stream.of(inProcess.commitProxy, inProcess.verifyProxy)
          .forEach(proxy -> proxy.inject(call -> fault));
      Processes.together(
              List.<Callable<Api.Reply>>of(() -> api.create(joint(1)), () -> api.record("g")))
          .forEach(reply -> reply.expect(503, "unavailable"));
    }
    Stream.of(inProcess.commitProxy, inProcess.verifyProxy).forEach(AwsProxy::heal);
  }

  @Test
  @LongRun
  void credentialsMayComeFromTheContainerEndpoint() throws IOException {
    var asked = new AtomicInteger();
    try (var endpoint =
        new Loopback(
            exchange -> {
              asked.incrementAndGet();
              Loopback.reply(
                  exchange,
                  200,
                  Json.write(
                      Map.of(
                          "AccessKeyId",
                          "test",
                          "SecretAccessKey",
                          "test",
                          "Token",
                          "test",
                          "Expiration",
                          "2099-01-01T00:00:00Z")));
            })) {
      Map<String, String> settings = inProcess.commitProxy.settings();
      settings.keySet().removeAll(Set.of("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"));
      settings.put("AWS_CONTAINER_CREDENTIALS_FULL_URI", endpoint.url() + "/credentials");
      try (var function = LambdaProcess.of("Commit", settings, false)) {
        Api.retrying(() -> LambdaProcess.api(function, verify).create(joint(1))).expect(201);
        assertThat(asked).hasPositiveValue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Commit, '', FAIRDRAW_TABLE is not set",
    "Verify, no-such-table, FAIRDRAW_TABLE names a table that does not exist"
  })
  void aWrongSettingStopsStartUp(String name, String table, String says) throws IOException {
    Map<String, String> settings = new HashMap<>(inProcess.settings);
    settings.put(Settings.TABLE, table);
    try (var function = LambdaProcess.of(name, settings, true)) {
      assertThat(function.startupError()).isNotEmpty();
      assertThat(function.startupError() + function.output()).contains(says);
    }
  }
}
