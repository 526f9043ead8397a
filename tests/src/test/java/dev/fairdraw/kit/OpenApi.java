package dev.fairdraw.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Resources;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.verify.Site;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Holds responses to the description that the service itself serves. */
public final class OpenApi {
  public static final JsonNode DOCUMENT =
      Api.parse(Resources.text(Site.class, "/dev/fairdraw/web/openapi.json"));

  private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

  private OpenApi() {}

  public static List<String> routeKeys() {
    return DOCUMENT
        .get("paths")
        .propertyStream()
        .flatMap(
            path ->
                path.getValue()
                    .propertyStream()
                    .filter(method -> !method.getKey().equals("parameters"))
                    .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
        .toList();
  }

  private static final List<String> ROUTES = routeKeys();

  public static void check(String method, String path, Response response) {
    Optional<String> route =
        ROUTES.stream()
            .filter(key -> Gateway.match(key, method + " " + path).isPresent())
            .findFirst();
    if (method.equals("HEAD")) {
      assertThat(response.body()).isEmpty();
      return;
    }
    if (route.isEmpty()) {
      assertThat(response.status()).isEqualTo(404);
      return;
    }
    JsonNode described =
        operation(route.get()).path("responses").path(Integer.toString(response.status()));
    described =
        described.has("$ref")
            ? DOCUMENT.at(described.get("$ref").asText().substring(1))
            : described;
    if (response.status() == 304) {
      assertThat(described.has("description")).as("%s describes 304", route.get()).isTrue();
      assertThat(response.body()).isEmpty();
      return;
    }
    String type = response.headers().get("content-type").replaceAll(";.*", "");
    JsonNode schema = described.path("content").path(type).path("schema");
    assertThat(schema.isObject())
        .as("%s describes %d as %s", route.get(), response.status(), type)
        .isTrue();
    described
        .path("headers")
        .fieldNames()
        .forEachRemaining(
            name -> assertThat(response.headers()).containsKey(name.toLowerCase(Locale.ROOT)));
    if (type.endsWith("json")) {
      assertMatches(schema, response.body());
    }
  }

  public static void checkRequest(String routeKey, String body) {
    assertMatches(operation(routeKey).at("/requestBody/content/application~1json/schema"), body);
  }

  static JsonNode operation(String routeKey) {
    String[] parts = routeKey.split(" ", 2);
    return DOCUMENT.get("paths").get(parts[1]).get(parts[0].toLowerCase(Locale.ROOT));
  }

  private static void assertMatches(JsonNode schema, String json) {
    assertThat(
            SCHEMAS
                .computeIfAbsent(schema.toString(), key -> compile(schema))
                .validate(Api.parse(json)))
        .isEmpty();
  }

  // Clients must allow for new fields, but here a field that is not described is a mistake.
  private static Schema compile(JsonNode schema) {
    ObjectNode root = schema.deepCopy();
    root.set("components", DOCUMENT.get("components").deepCopy());
    root.get("components")
        .findParents("properties")
        .forEach(object -> ((ObjectNode) object).put("additionalProperties", false));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(root);
  }
}
