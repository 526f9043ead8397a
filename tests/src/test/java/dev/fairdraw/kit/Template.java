package dev.fairdraw.kit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * The SAM template, with each short-form function such as {@code !Ref X} as {@code {"!Ref": "X"}}.
 */
public final class Template {
  public static final JsonNode ROOT = load("infra/template.yaml");

  private Template() {}

  public static JsonNode properties(String resource) {
    return ROOT.required("Resources").required(resource).required("Properties");
  }

  /** {@code function} is Commit or Verify. */
  public static ObjectNode variables(String function) {
    ObjectNode variables = ROOT.at("/Globals/Function/Environment/Variables").deepCopy();
    properties(function + "Function").at("/Environment/Variables").forEachEntry(variables::set);
    return variables;
  }

  public static List<String> routeKeys(String function) {
    return properties(function + "Function")
        .get("Events")
        .valueStream()
        .filter(event -> event.get("Type").asText().equals("HttpApi"))
        .map(
            event ->
                event.at("/Properties/Method").asText()
                    + " "
                    + event.at("/Properties/Path").asText())
        .toList();
  }

  public static List<JsonNode> statements(String function) {
    String role =
        properties(function + "Function").at("/Role/!GetAtt").asText().replace(".Arn", "");
    return properties(role)
        .get("Policies")
        .valueStream()
        .flatMap(policy -> policy.at("/PolicyDocument/Statement").valueStream())
        .toList();
  }

  /** Whether the function's role allows a call, when its variables have the given values. */
  public static boolean allows(
      String function, Map<String, String> settings, String action, JsonNode request) {
    return statements(function).stream()
        .anyMatch(
            statement ->
                statement.get("Effect").asText().equals("Allow")
                    && statement
                        .get("Action")
                        .valueStream()
                        .anyMatch(allowed -> allowed.asText().equals(action))
                    && covers(statement.get("Resource"), variables(function), settings, request)
                    && statement
                        .path("Condition")
                        .propertyStream()
                        .allMatch(
                            operator ->
                                operator
                                    .getValue()
                                    .propertyStream()
                                    .allMatch(
                                        test ->
                                            holds(
                                                operator.getKey(),
                                                values(test.getKey(), request),
                                                test.getValue()))));
  }

  // A resource covers a call if it is the very expression that gave the function that key or table.
  private static boolean covers(
      JsonNode resource, JsonNode variables, Map<String, String> settings, JsonNode request) {
    if (request.has("Name")) {
      return Map.of(
              Settings.KEYS_PARAMETER, ":parameter${KeysParameter}",
              Settings.ORGANISERS_PARAMETER, ":parameter${OrganisersParameter}")
          .entrySet()
          .stream()
          .anyMatch(
              parameter ->
                  request.get("Name").asText().equals(settings.get(parameter.getKey()))
                      && resource.findValuesAsText("!Sub").stream()
                          .anyMatch(arn -> arn.endsWith(parameter.getValue())));
    }
    String index = request.has("IndexName") ? "/index/" + request.get("IndexName").asText() : "";
    if (request.has("TableName") || request.has("RequestItems")) {
      List<String> tables =
          request.has("TableName")
              ? List.of(request.get("TableName").asText())
              : request.get("RequestItems").propertyStream().map(Map.Entry::getKey).toList();
      return resource
              .toString()
              .matches(
                  ".*MakesTable.*Table\\.Arn}?"
                      + index
                      + "\".*table/\\$\\{ExistingTableName}"
                      + index
                      + "\".*")
          && tables.equals(List.of(settings.get(Settings.TABLE)));
    }
    // KMS takes a key's ARN or its bare id, and moto's GetPublicKey answers with the latter.
    String key = "/" + request.path("KeyId").asText();
    return variables
        .propertyStream()
        .anyMatch(
            variable ->
                variable.getValue().equals(resource)
                    && ("/" + settings.get(variable.getKey())).endsWith(key));
  }

  private static List<String> values(String key, JsonNode request) {
    if (key.equals("kms:EncryptionContextKeys")) {
      return request.path("EncryptionContext").propertyStream().map(Map.Entry::getKey).toList();
    }
    JsonNode value = request.at(key.replace("kms:", "/").replace(':', '/'));
    return value.isMissingNode() ? List.of() : List.of(value.asText());
  }

  private static boolean holds(String operator, List<String> actual, JsonNode expected) {
    return switch (operator) {
      case "StringEquals" -> actual.equals(List.of(expected.asText()));
      case "Null" -> actual.isEmpty() == expected.asBoolean();
      case "ForAllValues:StringEquals" ->
          expected.valueStream().map(JsonNode::asText).toList().containsAll(actual);
      default -> throw new AssertionError("Unknown operator " + operator);
    };
  }

  public static JsonNode load(String path) {
    try (Reader in = Files.newBufferedReader(Vectors.ROOT.resolve(path))) {
      return Api.JSON.valueToTree(plain(new Yaml().compose(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object plain(Node node) {
    Object value;
    if (node instanceof MappingNode mapping) {
      value =
          mapping.getValue().stream()
              .collect(
                  Collectors.toMap(
                      entry -> plain(entry.getKeyNode()), entry -> plain(entry.getValueNode())));
    } else if (node instanceof SequenceNode sequence) {
      value = sequence.getValue().stream().map(Template::plain).toList();
    } else {
      value = ((ScalarNode) node).getValue();
    }
    return node.getTag().getValue().startsWith("!")
        ? Map.of(node.getTag().getValue(), value)
        : value;
  }
}
