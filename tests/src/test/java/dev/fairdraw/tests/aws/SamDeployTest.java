package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LambdaProcess;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real SAM CLI, from the repository root, against ministack on loopback. */
class SamDeployTest {
  @TempDir private Path scratch;

  private Map<String, String> environment;

  private void sam(Object... arguments) {
    Processes.run(
            Vectors.ROOT,
            environment,
            Stream.concat(Stream.of(Processes.tool("sam/bin/sam")), Stream.of(arguments)).toArray())
        .succeeded();
  }

  // ministack makes every resource, but no routes from the API's definition, and cannot run Java.
  // So
  // what `sam build` made runs here, with the variables that the stack gave each function's alias.
  @Test
  void validatesBuildsDeploysAndPlays() throws IOException {
    Path ministack = Processes.tool("python/bin/ministack");
    int port = Loopback.freePort();
    String url = "http://127.0.0.1:" + port;
    // The recent check keeps the CLI from looking for a newer release of itself.
    Files.writeString(
        scratch.resolve("metadata.json"),
        Json.write(Map.of("lastVersionCheck", System.currentTimeMillis() / 1000)));
    environment = new HashMap<>(Loopback.awsAt(url));
    environment.putAll(
        Map.of(
            "AWS_DEFAULT_REGION",
            "us-east-1",
            "AWS_CONFIG_FILE",
            scratch + "/none",
            "SAM_CLI_TELEMETRY",
            "0",
            "__SAM_CLI_APP_DIR",
            scratch.toString(),
            "BIND_HOST",
            "127.0.0.1",
            "GATEWAY_PORT",
            Integer.toString(port),
            "SFTP_ENABLED",
            "0",
            "IOT_MTLS_ENABLED",
            "0",
            "DOCKER_HOST",
            "unix://" + scratch + "/none"));
    Path log = scratch.resolve("ministack.log");
    Process emulator =
        Processes.builder(scratch, environment, List.of(ministack))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      sam("validate", "--lint");
      sam("build");
      Processes.await("ministack", () -> Files.readString(log).contains("Running on"));
      sam(
          "deploy",
          "--no-confirm-changeset",
          "--parameter-overrides",
          "OperatorKeyHashes=" + Sha256.hex(Api.OPERATOR_KEY),
          "BeaconRelays=" + url);
      try (LambdaProcess commit = deployed("Commit", url);
          LambdaProcess verify = deployed("Verify", url)) {
        assertThat(commit.startupError() + verify.startupError()).isEmpty();
        LambdaProcess.api(commit, verify).playEachScheme();
      }
    } finally {
      emulator.destroyForcibly().onExit().join();
    }
  }

  private static LambdaProcess deployed(String function, String url) throws IOException {
    String name =
        lambda(url, "").findValuesAsText("FunctionName").stream()
            .filter(each -> each.contains(function + "Function"))
            .findFirst()
            .orElseThrow();
    JsonNode live = lambda(url, name + "/configuration?Qualifier=live");
    assertThat(
            List.of(
                live.get("Runtime").asText(),
                live.at("/Architectures/0").asText(),
                live.at("/SnapStart/ApplyOn").asText()))
        .containsExactly("java25", "arm64", "PublishedVersions");
    Map<String, String> variables = new HashMap<>(Loopback.awsAt(url));
    live.at("/Environment/Variables")
        .properties()
        .forEach(variable -> variables.put(variable.getKey(), variable.getValue().asText()));
    return new LambdaProcess(
        Vectors.ROOT.resolve(".aws-sam/build/" + function + "Function/lib") + "/*",
        live.get("Handler").asText(),
        variables,
        true);
  }

  private static JsonNode lambda(String url, String path) {
    Map<String, String> signed =
        Map.of(
            "authorization",
            "AWS4-HMAC-SHA256 Credential=test/20260101/us-east-1/lambda/aws4_request");
    return Api.parse(
        Cli.Server.send(url + "/2015-03-31/functions/" + path, "GET", signed, new byte[0]).body());
  }
}
