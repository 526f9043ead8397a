package dev.fairdraw.kit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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

/** KMS, DynamoDB and SSM on loopback, from the emulator that {@code -Demulator} names. */
public final class Emulator {
  private static final StaticCredentialsProvider DUMMY =
      StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test"));

  public static final String URL =
      switch (System.getProperty("emulator", "moto")) {
        case "moto" -> Moto.start();
        case "localstack" -> LocalStack.inDocker();
        case "localstack-keys" -> LocalStack.withDynamoDbAt(Moto.start());
        default ->
            throw new IllegalArgumentException(
                "-Demulator takes moto, localstack or localstack-keys");
      };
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
    return putParameter(name, value);
  }

  /** Writes the organisers' parameter as the template would. Gives its name. */
  public static String putOrganisers(String name, String entries) {
    return putParameter(
        name,
        Template.properties("OrganisersParameter")
            .at("/Value/!Sub")
            .asText()
            .replace("${Organisers}", entries));
  }

  private static String putParameter(String name, String value) {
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
}
