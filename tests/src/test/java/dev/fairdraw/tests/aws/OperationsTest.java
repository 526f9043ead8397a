package dev.fairdraw.tests.aws;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.commit.CommitHandler;
import dev.fairdraw.commit.KmsSigner;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KmsSigningKey;
import dev.fairdraw.verify.VerifyHandler;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.kms.model.KeySpec;

/** What an operator relies on: settings, key rotation, logs, metrics and the bill. */
class OperationsTest {
  @AutoClose private final TestRelay relay = new TestRelay();

  @AutoClose
  private final Service api =
      Service.On.AWS.start(
          TestChain.CHAIN, Map.of(Settings.RELAYS, relay.url(), Settings.STACK, "prod"));

  private void assertStopsAtStartUp(String name, String value, String says) {
    Map<String, String> wrong = new HashMap<>(api.settings);
    wrong.put(name, value);
    var settings = new Settings(wrong::get);
    assertThatThrownBy(() -> new CommitHandler(settings, Chain.QUICKNET, api.clock, line -> {}))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(name, says)
        .hasMessageNotContaining("fdk_");
    if (!List.of(Settings.SEALING_KEY, Settings.OPERATOR_KEY_HASHES, Settings.RELAYS)
        .contains(name)) {
      assertThatThrownBy(() -> new VerifyHandler(settings, Chain.QUICKNET, api.clock, line -> {}))
          .isInstanceOf(SetupException.class)
          .hasMessageContainingAll(name, says);
    }
  }

  @Test
  void aMissingOrWrongSettingStopsStartUpByName() {
    for (String name :
        List.of(Settings.TABLE, Settings.SIGNING_KEY, Settings.SEALING_KEY, "AWS_REGION")) {
      assertStopsAtStartUp(name, " ", "is not set");
    }
    assertStopsAtStartUp(Settings.SIGNING_KEY, Emulator.newKey(KeySpec.ECC_NIST_P256), "secp256k1");
    assertStopsAtStartUp(Settings.SIGNING_KEY, Emulator.newKey(KeySpec.RSA_2048), "secp256k1");
    assertStopsAtStartUp(Settings.SIGNING_KEY, UUID.randomUUID().toString(), "KMS does not have");
    assertStopsAtStartUp(Settings.OPERATOR_KEY_HASHES, "fdk_the-key-itself", "SHA-256");
    assertStopsAtStartUp(Settings.RETIRED_KEYS, "MFYw", "public keys");
    assertStopsAtStartUp(Settings.BASE_URL, "example.com", "https");
    assertStopsAtStartUp(Settings.RELAYS, "file:///relay", "https");
    assertStopsAtStartUp(Settings.RELAYS, (relay.url() + ",").repeat(5), "at most 4");
  }

  @Test
  void anUnusableSigningKeyFailsTheDeployButNotARunningService() {
    String id = api.start(request(CLASSIC));
    Stream.of(api.commitProxy, api.verifyProxy)
        .forEach(
            proxy ->
                proxy.inject(
                    call ->
                        call.matches("GetPublicKey|Sign") ? AwsProxy.Fault.DISABLED_KEY : null));
    assertThat(api.verdictOf(api.reveal(id).expect(200).body())).isEqualTo("verified");
    assertThatThrownBy(api::redeploy)
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(Settings.SIGNING_KEY, "disabled");

    api.verifyProxy.heal();
    var denials = new AtomicInteger(1);
    api.commitProxy.inject(call -> denials.getAndDecrement() > 0 ? AwsProxy.Fault.DENIED : null);
    api.redeploy();
    api.start(request(CLASSIC));
  }

  @Test
  @LongRun
  void aDenialThatLastsFailsTheDeploy() {
    api.commitProxy.inject(call -> AwsProxy.Fault.DENIED);
    assertThatThrownBy(api::redeploy)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("kms:GetPublicKey");
  }

  @Test
  void aRelaysAddressMayEndInOneOfItsPagesAndItsFailureIsLogged() {
    String chain = TestChain.CHAIN.hash();
    for (String path :
        List.of(
            "/" + chain,
            "/" + chain + "/public/latest",
            "/v2",
            "/v2/beacons/quicknet/rounds/7",
            "/v2/chains/" + chain + "/")) {
      api.settings.put(Settings.RELAYS, relay.url() + "/token," + relay.url() + path);
      api.redeploy();
      String id = api.start(joint(0).put("drawIn", 10));
      api.clock.set(api.clock.now() + 20);
      api.log.clear();
      api.reveal(id).expect(200);
      assertThat(api.log.get(0))
          .contains("warning", URI.create(relay.url()).getAuthority(), "answered 404")
          .doesNotContain("token");
    }
    assertStopsAtStartUp(Settings.RELAYS, relay.url() + "/" + "a".repeat(64), "another chain");
    assertStopsAtStartUp(Settings.RELAYS, relay.url() + "/v2/beacons/default", "another chain");
  }

  @Test
  void aSignatureThatDoesNotVerifyIsLoggedAsThat() {
    var wrong =
        new Backend(
            api.backend.store(),
            new KmsSigner(
                new Aws(new Settings(api.settings::get)),
                () ->
                    new KmsSigningKey(
                        api.settings.get(Settings.SIGNING_KEY), new TestSigner("other").key())),
            api.backend.sealer(),
            TestChain.CHAIN,
            api.clock);
    Gateway gateway = Gateway.on(wrong, new Settings(api.settings::get), api.log::add);
    new Api(() -> gateway::call).create(request(CLASSIC)).expect(500);
    assertThat(api.log.get(api.log.size() - 1)).contains("signature does not match its public key");
  }

  @Test
  void rotatingTheSigningKeyLosesNothing() {
    String classic = api.start(request(CLASSIC));
    String joint = api.start(joint(1));
    String oldArn = api.settings.get(Settings.SIGNING_KEY);
    String oldKey = api.get("/keys").json().at("/keys/0/publicKey").asText();

    // The proxy now also refuses every call on the old key, as if it were gone.
    Emulator.KMS.scheduleKeyDeletion(
        delete -> delete.keyId(oldArn.replaceAll(".*/", "")).pendingWindowInDays(7));
    api.settings.put(Settings.SIGNING_KEY, Emulator.newKey(KeySpec.ECC_SECG_P256_K1));
    api.redeploy();
    api.reveal(classic).expect(500);
    assertThat(api.log.get(api.log.size() - 1)).contains(Settings.RETIRED_KEYS);

    api.settings.put(Settings.RETIRED_KEYS, oldKey.replaceAll("-----.*|\n", ""));
    api.redeploy();
    api.sendSeed(joint, 0);
    api.reveal(classic).expect(200);
    assertThat(api.verdictOf(api.reveal(joint).body())).isEqualTo("verified");
    assertThat(api.get("/verify/" + classic).text("verdict")).isEqualTo("verified");
    assertThat(api.get("/keys").json().findValuesAsText("status"))
        .containsExactly("active", "retired");
    assertThat(api.create(request(CLASSIC)).text("publicKey")).isNotEqualTo(oldKey);
  }

  private void assertCalls(String expected, Runnable request) {
    api.commitProxy.calls.clear();
    api.verifyProxy.calls.clear();
    request.run();
    assertThat(String.join(" ", api.commitProxy.calls) + String.join(" ", api.verifyProxy.calls))
        .isEqualTo(expected);
  }

  @Test
  void eachRouteMakesOnlyItsAwsCalls() {
    long drawAt = TestClock.START + 10;
    List<String> ids =
        Stream.of(0, 1, 2).map(i -> api.start(joint(0).put("drawAt", drawAt))).toList();
    assertCalls("GenerateDataKey Sign Sign PutItem", () -> api.start(request(CLASSIC)));
    assertCalls("GenerateDataKey Sign PutItem", () -> api.start(joint(1)));
    assertCalls(
        "GetItem GenerateDataKey Sign PutItem", () -> api.start(joint(1).put("gameId", "g")));
    assertCalls("GetItem", () -> api.create(joint(1).put("gameId", "g")));
    assertCalls("GetItem UpdateItem", () -> api.sendSeed("g", 0));
    assertCalls("GetItem Decrypt", () -> api.outcome("g"));
    assertCalls("GetItem Decrypt UpdateItem", () -> api.reveal("g"));
    assertCalls("GetItem", () -> api.reveal("g"));
    api.clock.set(drawAt + 3);
    assertCalls(
        "GetItem UpdateItem",
        () -> api.sendBeacon(ids.get(0), TestChain.signature(Chain.firstRoundFrom(drawAt))));
    assertCalls("GetItem UpdateItem Decrypt", () -> api.outcome(ids.get(1)));
    assertCalls("GetItem Decrypt UpdateItem", () -> api.reveal(ids.get(2)));
    String round = api.record("g").body();
    assertCalls("", () -> api.record("g"));
    assertCalls("GetItem", () -> api.record(ids.get(2)));
    assertCalls("GetItem", () -> api.get("/verify/g"));
    assertCalls("GetItem", () -> api.verdictOf(round));
    assertCalls("", () -> api.verdictOf(Vectors.round("classic.json", "signed round")));
    assertCalls(
        "", () -> Stream.of("/keys", "/", "/fairdraw.js", "/openapi.json").forEach(api::get));
  }

  private void assertLogs(
      String route, int status, String gameId, String metric, Runnable request) {
    api.log.clear();
    request.run();
    assertThat(api.log).hasSize(1);
    JsonNode line = Api.parse(api.log.get(0));
    assertThat(
            List.of(
                line.get("route").asText(),
                line.get("status").asInt(),
                line.path("gameId").asText()))
        .containsExactly(route, status, gameId);
    assertThat(line.get("requestId").asText()).isNotEmpty();
    assertThat(line.get("durationMs").isNumber()).isTrue();
    assertThat(line.at("/_aws/CloudWatchMetrics/0/Metrics/0/Name").asText()).isEqualTo(metric);
    if (!metric.isEmpty()) {
      assertThat(line.get(metric).asInt()).isOne();
      assertThat(line.get(line.at("/_aws/CloudWatchMetrics/0/Dimensions/0/0").asText()).asText())
          .isEqualTo("prod");
    }
  }

  @Test
  void eachRequestLogsOneLineWithItsMetric() {
    api.start(joint(1).put("gameId", "v").put("revealWithin", 1));
    api.clock.set(TestClock.START + 1);
    assertLogs(
        "POST /games",
        201,
        "g",
        "GamesCreated",
        () -> api.create(request(CLASSIC).put("gameId", "g")));
    assertLogs("POST /games", 200, "g", "", () -> api.create(request(CLASSIC).put("gameId", "g")));
    api.commitProxy.inject(call -> call.equals("Decrypt") ? AwsProxy.Fault.DENIED : null);
    assertLogs("POST /games/{id}/reveal", 503, "g", "KmsRefusals", () -> api.reveal("g"));
    api.commitProxy.inject(call -> AwsProxy.Fault.DENIED);
    assertLogs("POST /games/{id}/reveal", 503, "g", "DynamoDbRefusals", () -> api.reveal("g"));
    api.commitProxy.heal();
    assertLogs("POST /games/{id}/reveal", 200, "g", "GamesRevealed", () -> api.reveal("g"));
    assertLogs("POST /games/{id}/reveal", 200, "g", "", () -> api.reveal("g"));
    assertLogs("POST /games/{id}/reveal", 200, "v", "GamesVoided", () -> api.reveal("v"));
    ObjectNode tampered = api.record("g").json().put("chambers", 5);
    assertLogs("POST /verify", 200, "g", "FailedVerdicts", () -> api.verdictOf(tampered));
    assertLogs("GET /games/{id}", 404, "none", "", () -> api.record("none"));
  }

  @Test
  void noSecretAndNoOperatorKeyReachesALog() {
    api.playEachScheme();
    String id = api.start(joint(1));
    api.post("/games", Api.OPERATOR, "{\"" + Api.OPERATOR_KEY + "\": 1}").expect(400);
    api.post("/games/" + id + "/seeds", Map.of(), "{\"seed\": " + Api.seed(0)).expect(400);
    api.post("/games", Map.of("authorization", "Bearer " + Api.OPERATOR_KEY + "x"), "").expect(401);
    api.commitProxy.inject(call -> call.equals("UpdateItem") ? AwsProxy.Fault.SERVER_ERROR : null);
    api.sendSeed(id, 0).expect(503);

    // Every secret is at least 32 hex digits; the only such text in a log is a game's id.
    String log = String.join("\n", api.log).replace(id, "");
    assertThat(log)
        .doesNotContain(Api.OPERATOR_KEY, "bulletIndex", "results")
        .doesNotContainPattern("[0-9a-fA-F]{32}|[A-Za-z0-9+/]{40}");
  }
}
