package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.commit.CommitHandler;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Template;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.ApiFunction;
import dev.fairdraw.platform.http.Metric;
import dev.fairdraw.verify.VerifyHandler;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The template agrees with the code. {@link AwsProxy} holds every call of every test to its roles.
 */
class TemplateTest {
  private static List<String> actions(String function) {
    return Template.statements(function).stream()
        .flatMap(statement -> statement.get("Action").valueStream())
        .map(JsonNode::asText)
        .filter(action -> !action.startsWith("logs:"))
        .toList();
  }

  @Test
  void routesHandlersAndVariablesAreTheCodes() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      for (String name : List.of("Commit", "Verify")) {
        Set<String> read = new HashSet<>();
        var settings =
            new Settings(
                variable -> {
                  read.add(variable);
                  return api.settings.get(variable);
                });
        ApiFunction function =
            name.equals("Commit")
                ? new CommitHandler(settings, Chain.QUICKNET, api.clock, line -> {})
                : new VerifyHandler(settings, Chain.QUICKNET, api.clock, line -> {});

        assertThat(Template.routeKeys(name))
            .containsExactlyInAnyOrderElementsOf(function.routeKeys());
        assertThat(Template.properties(name + "Function").get("Handler").asText())
            .isEqualTo(function.getClass().getName() + "::handleRequest");
        read.removeIf(variable -> variable.startsWith("AWS_"));
        // The stack's hashes are in its parameters alone.
        read.remove(Settings.OPERATOR_KEY_HASHES);
        read.remove(Settings.ORGANISERS);
        assertThat(Template.variables(name).fieldNames())
            .toIterable()
            .containsExactlyInAnyOrderElementsOf(read);
      }
    }
  }

  @Test
  void everyRouteIsDeclaredThrottledAndDescribed() {
    assertThat(
            Stream.of("Commit", "Verify")
                .flatMap(function -> Template.routeKeys(function).stream()))
        .containsExactlyInAnyOrderElementsOf(OpenApi.routeKeys());
    assertThat(Template.properties("Api").get("RouteSettings").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(OpenApi.routeKeys());
    assertThat(Template.ROOT.get("Resources").findValuesAsText("Type"))
        .filteredOn("AWS::Serverless::Function"::equals)
        .hasSize(2);
  }

  @Test
  void everyBurstFitsTheRegionsWithTheLowestQuota() {
    assertThat(Template.ROOT.findValues("ThrottlingBurstLimit"))
        .isNotEmpty()
        .allMatch(burst -> burst.asInt() <= 1250);
  }

  @Test
  void eachRoleAllowsNothingThatItsFunctionDoesNotCall() throws IOException {
    String parameter = Emulator.putKeys("/" + UUID.randomUUID(), Sha256.hex(Api.OPERATOR_KEY), "");
    try (Service api =
        Service.On.AWS.start(Chain.QUICKNET, Map.of(Settings.KEYS_PARAMETER, parameter))) {
      api.playEachScheme();
      assertThat(actions("Verify"))
          .containsExactlyInAnyOrder(
              "dynamodb:GetItem", "dynamodb:BatchGetItem", "kms:GetPublicKey", "ssm:GetParameter");
      assertThat(actions("Commit").stream().map(action -> action.replaceAll(".*:", "")))
          .containsExactlyInAnyOrderElementsOf(Set.copyOf(api.commitProxy.calls));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | Commit | kms:Sign         | {'KeyId': 'signing', 'SigningAlgorithm': 'ECDSA_SHA_256', 'MessageType': 'RAW'}
          false | Commit | kms:Sign         | {'KeyId': 'signing', 'SigningAlgorithm': 'ECDSA_SHA_384', 'MessageType': 'RAW'}
          false | Commit | kms:Sign         | {'KeyId': 'sealing', 'SigningAlgorithm': 'ECDSA_SHA_256', 'MessageType': 'RAW'}
          true  | Commit | kms:Decrypt      | {'KeyId': 'sealing', 'EncryptionContext': {'gameId': 'g', 'revealBy': '1'}}
          false | Commit | kms:Decrypt      | {'KeyId': 'sealing'}
          false | Commit | kms:Decrypt      | {'KeyId': 'sealing', 'EncryptionContext': {'gameId': 'g', 'revealBy': '1', 'more': ''}}
          false | Verify | kms:Decrypt      | {'KeyId': 'sealing', 'EncryptionContext': {'gameId': 'g', 'revealBy': '1'}}
          false | Verify | dynamodb:GetItem | {'TableName': 'other'}
          true  | Commit | dynamodb:Query   | {'TableName': 'games', 'IndexName': 'unfinished'}
          false | Commit | dynamodb:Query   | {'TableName': 'games'}
          false | Commit | dynamodb:Scan    | {'TableName': 'games'}
          false | Verify | ssm:GetParameter | {'Name': '/other'}
          true  | Commit | ssm:GetParameter | {'Name': '/organisers'}
          false | Verify | ssm:GetParameter | {'Name': '/organisers'}
          false | Verify | dynamodb:PutItem | {'TableName': 'games'}
          """)
  void resourcesAndConditionsBite(boolean allowed, String function, String action, String request) {
    Map<String, String> settings =
        Map.of(
            Settings.SIGNING_KEY,
            "signing",
            Settings.SEALING_KEY,
            "sealing",
            Settings.TABLE,
            "games",
            Settings.ORGANISERS_PARAMETER,
            "/organisers");
    assertThat(Template.allows(function, settings, action, Api.request(request)))
        .isEqualTo(allowed);
  }

  @Test
  void theTableAndBothKeysOutliveTheStack() {
    for (String name : List.of("Table", "SigningKey", "SealingKey")) {
      JsonNode resource = Template.ROOT.get("Resources").get(name);
      assertThat(
              List.of(
                  resource.path("DeletionPolicy").asText(),
                  resource.path("UpdateReplacePolicy").asText()))
          // A key that a failed first deploy made has signed nothing, and would only be billed.
          .containsExactly(name.equals("Table") ? "Retain" : "RetainExceptOnCreate", "Retain");
    }
  }

  @Test
  void alarmsWatchMetricsThatTheCodeWrites() {
    List<String> watched =
        Template.ROOT.findParents("Namespace").stream()
            .filter(alarm -> alarm.get("Namespace").asText().equals("Fairdraw"))
            .map(alarm -> alarm.get("MetricName").asText())
            .toList();
    assertThat(watched)
        .containsExactlyInAnyOrder(
            Metric.KMS_REFUSALS.toString(),
            Metric.DYNAMODB_REFUSALS.toString(),
            Metric.SWEEP_LAG.toString());
  }

  @ParameterizedTest
  @CsvSource({"BeaconRelays", "RetiredPublicKeys", "OperatorKeyHashes"})
  void aListThatWasCutAtASpaceIsRefused(String name) {
    String pattern = Template.ROOT.get("Parameters").get(name).get("AllowedPattern").asText();
    String entry = "a".repeat(64);
    assertThat(List.of("", entry, entry + ", " + entry)).allMatch(list -> list.matches(pattern));
    assertThat(List.of(entry + ",", entry + ", ")).noneMatch(list -> list.matches(pattern));
  }

  @Test
  void fortyOrganisersFitTheirParameterAndNoKeyDoes() {
    JsonNode parameter = Template.ROOT.at("/Parameters/Organisers");
    String pattern = parameter.get("AllowedPattern").asText();
    String entry = "n".repeat(20) + ":" + "a".repeat(64);
    String forty = String.join(", ", Collections.nCopies(40, entry));
    assertThat(List.of("", entry, forty)).allMatch(list -> list.matches(pattern));
    assertThat(List.of(entry + ",", forty + "," + entry, "school.fdk_key", "a".repeat(64)))
        .noneMatch(list -> list.matches(pattern));
    assertThat(parameter.get("MaxLength").asInt())
        .isBetween(forty.length(), 4096 - "organisers=".length());
  }

  @Test
  void theKeysFitTheirParameterAndTheAccessLogsNeedNoAccountPolicy() {
    assertThat(
            Template.properties("KeysParameter")
                    .at("/Value/!Sub")
                    .asText()
                    .replaceAll("\\$\\{\\w+}", "")
                    .length()
                + Template.ROOT.at("/Parameters/OperatorKeyHashes/MaxLength").asInt()
                + Template.ROOT.at("/Parameters/RetiredPublicKeys/MaxLength").asInt())
        .isLessThanOrEqualTo(4096);
    assertThat(Template.properties("AccessLogs").at("/LogGroupName/!Sub").asText())
        .startsWith("/aws/vendedlogs/");
    assertThat(Template.ROOT.at("/Resources/AccessLogs/UpdateReplacePolicy").asText())
        .isEqualTo("Retain");
  }
}
