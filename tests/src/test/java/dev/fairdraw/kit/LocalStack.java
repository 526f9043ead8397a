package dev.fairdraw.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** Starts LocalStack 4.14. Each method gives its address. */
final class LocalStack {
  // Held so that its standard input stays open; it ends when this process does.
  private static Process keys;

  private LocalStack() {}

  // Later images need an account token. Testcontainers removes the container when the tests end.
  static String inDocker() {
    GenericContainer<?> container = new GenericContainer<>("localstack/localstack:4.14.0");
    container
        .withEnv("SERVICES", "kms,dynamodb,ssm")
        .withEnv("EAGER_SERVICE_LOADING", "1")
        .withExposedPorts(4566)
        .withCreateContainerCmdModifier(
            create ->
                create
                    .getHostConfig()
                    .withPortBindings(
                        new PortBinding(Ports.Binding.bindIp("127.0.0.1"), ExposedPort.tcp(4566))))
        .waitingFor(Wait.forLogMessage(".*Ready\\.\n", 1))
        .start();
    return "http://127.0.0.1:" + container.getMappedPort(4566);
  }

  /** Its KMS and SSM need no Docker. Its DynamoDB does, so those calls go elsewhere. */
  static String withDynamoDbAt(String dynamoDb) {
    String own = startKeys();
    return new Loopback(
            exchange -> {
              String target = exchange.getRequestHeaders().getFirst("X-Amz-Target");
              byte[] body = exchange.getRequestBody().readAllBytes();
              AwsProxy.relay(
                  exchange,
                  AwsProxy.send(target.startsWith("DynamoDB") ? dynamoDb : own, exchange, body));
            })
        .url();
  }

  private static String startKeys() {
    try {
      int port = Loopback.freePort();
      String url = "http://127.0.0.1:" + port;
      Path log = Processes.scratchFile();
      keys =
          Processes.builder(
                  Processes.TARGET,
                  Loopback.awsAt(url),
                  List.of(
                      Processes.tool("localstack/bin/python"),
                      Processes.ROOT.resolve("tests/python/localstack_loopback.py"),
                      port,
                      Files.createTempDirectory(log.getParent(), "localstack")))
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Processes.await(
          "LocalStack", () -> !keys.isAlive() || Files.readString(log).contains("Ready."));
      assertThat(Files.readString(log)).contains("Ready.", "127.0.0.1:" + port);
      return url;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
