package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeDefinition;
import software.amazon.awssdk.services.dynamodb.model.GlobalSecondaryIndex;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.kms.KmsClient;
import software.amazon.awssdk.services.kms.model.KeySpec;

/** KMS, DynamoDB and SSM on loopback: LocalStack where a Docker engine answers, else moto. */
public final class Emulator {
  private static final String MOTO = "moto[dynamodb,ssm]==5.2.1";
  private static final StaticCredentialsProvider DUMMY =
      StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test"));

  // Held so that its standard input stays open; moto ends when this process does.
  private static Process moto;

  public static final String URL =
      DockerClientFactory.instance().isDockerAvailable() ? startLocalStack() : startMoto();
  public static final KmsClient KMS =
      KmsClient.builder()
          .endpointOverride(URI.create(URL))
          .region(Region.US_EAST_1)
          .credentialsProvider(DUMMY)
          .httpClient(UrlConnectionHttpClient.create())
          .build();
  public static final DynamoDbClient DYNAMODB =
      DynamoDbClient.builder()
          .endpointOverride(URI.create(URL))
          .region(Region.US_EAST_1)
          .credentialsProvider(DUMMY)
          .httpClient(UrlConnectionHttpClient.create())
          .build();

  private Emulator() {}

  /** The settings of a new table and two new keys. */
  public static Map<String, String> newDeployment() {
    String table = newTable(Template.properties("Table"));
    Map<String, String> settings = new HashMap<>(Loopback.awsAt(URL));
    settings.putAll(
        Map.of(
            Settings.TABLE,
            table,
            Settings.SIGNING_KEY,
            newKey(KeySpec.ECC_SECG_P256_K1),
            Settings.SEALING_KEY,
            newKey(KeySpec.SYMMETRIC_DEFAULT),
            Settings.OPERATOR_KEY_HASHES,
            Sha256.hex(Api.OPERATOR_KEY)));
    return settings;
  }

  /** A table as a template describes it. */
  public static String newTable(JsonNode properties) {
    String table = "games-" + UUID.randomUUID();
    List<GlobalSecondaryIndex> indexes =
        properties
            .path("GlobalSecondaryIndexes")
            .valueStream()
            .map(
                index ->
                    GlobalSecondaryIndex.builder()
                        .indexName(index.get("IndexName").asText())
                        .keySchema(keys(index))
                        .projection(
                            projection ->
                                projection.projectionType(
                                    index.at("/Projection/ProjectionType").asText()))
                        .build())
            .toList();
    DYNAMODB.createTable(
        create ->
            create
                .tableName(table)
                .billingMode("PAY_PER_REQUEST")
                .keySchema(keys(properties))
                .globalSecondaryIndexes(indexes.isEmpty() ? null : indexes)
                .attributeDefinitions(
                    properties
                        .get("AttributeDefinitions")
                        .valueStream()
                        .map(
                            each ->
                                AttributeDefinition.builder()
                                    .attributeName(each.get("AttributeName").asText())
                                    .attributeType(each.get("AttributeType").asText())
                                    .build())
                        .toList()));
    return table;
  }

  private static List<KeySchemaElement> keys(JsonNode keyed) {
    return keyed
        .get("KeySchema")
        .valueStream()
        .map(
            key ->
                KeySchemaElement.builder()
                    .attributeName(key.get("AttributeName").asText())
                    .keyType(key.get("KeyType").asText())
                    .build())
        .toList();
  }

  /** Writes the parameter as a stack with these two parameters would, and gives its name. */
  public static String putKeys(String name, String hashes, String retired) {
    String value =
        Template.properties("KeysParameter")
            .at("/Value/!Sub")
            .asText()
            .replace("${OperatorKeyHashes}", hashes)
            .replace("${RetiredPublicKeys}", retired);
    new Aws(new Settings(Loopback.awsAt(URL)::get), Aws.Patience.COMMAND)
        .ssm()
        .putParameter(put -> put.name(name).type("String").value(value).overwrite(true));
    return name;
  }

  public static String newKey(KeySpec spec) {
    return KMS.createKey(
            key ->
                key.keySpec(spec)
                    .keyUsage(
                        spec == KeySpec.SYMMETRIC_DEFAULT ? "ENCRYPT_DECRYPT" : "SIGN_VERIFY"))
        .keyMetadata()
        .arn();
  }

  // Later images need an account token. Testcontainers removes the container when the tests end.
  private static String startLocalStack() {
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

  private static String startMoto() {
    try {
      moto =
          Processes.builder(
                  Processes.TARGET,
                  Map.of(),
                  List.of(
                      pythonWithMoto(), Processes.ROOT.resolve("tests/python/moto_loopback.py")))
              .redirectError(
                  ProcessBuilder.Redirect.appendTo(Processes.TARGET.resolve("moto.log").toFile()))
              .start();
      String line = moto.inputReader(UTF_8).readLine();
      assertThat(line).as("moto starts; see tests/target/moto.log").startsWith("port ");
      return "http://127.0.0.1:" + line.substring("port ".length());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String pythonWithMoto() throws IOException {
    if (hasMoto("python3")) {
      return "python3";
    }
    // Two test processes may get here at once.
    try (var file = new FileOutputStream(Processes.TARGET.resolve("moto.lock").toFile());
        var lock = file.getChannel().lock()) {
      return installMoto(Processes.TARGET.resolve("moto"));
    }
  }

  private static String installMoto(Path venv) {
    String own = venv.resolve("bin/python").toString();
    if (!Files.exists(Path.of(own)) || !hasMoto(own)) {
      Processes.Result made =
          Processes.run(Processes.TARGET, Map.of(), "python3", "-m", "venv", venv);
      assertThat(made.status())
          .as(
              "These tests need Docker, or Python 3.10 or later with its venv module. "
                  + made.out()
                  + made.err())
          .isZero();
      Processes.run(
              Processes.TARGET,
              Map.of(),
              own,
              "-m",
              "pip",
              "install",
              "--quiet",
              "--no-compile",
              MOTO,
              "flask",
              "flask-cors")
          .succeeded();
    }
    return own;
  }

  private static boolean hasMoto(String python) {
    String probe =
        "import moto, moto.ssm.models, moto.moto_server.werkzeug_app; assert tuple(map(int,"
            + " moto.__version__.split('.')[:2])) >= (5, 2)";
    return Processes.run(Processes.TARGET, Map.of(), python, "-c", probe).status() == 0;
  }
}
