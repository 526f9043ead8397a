package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Template;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The files in events/, as API Gateway would send them, play one game. */
class EventsTest {
  @AutoClose private final Service api = Service.On.AWS.start();

  private final List<String> routes = new ArrayList<>();

  private static ObjectNode event(String name) throws IOException {
    return (ObjectNode)
        Api.parse(Files.readString(Vectors.ROOT.resolve("events/" + name + ".json")));
  }

  private Response run(JsonNode event) throws IOException {
    String route = event.get("routeKey").asText();
    routes.add(route);
    var out = new ByteArrayOutputStream();
    (Template.routeKeys("Commit").contains(route) ? api.commit : api.verify)
        .handleRequest(new ByteArrayInputStream(Api.JSON.writeValueAsBytes(event)), out, null);
    Response response = Response.fromPayload(out.toByteArray());
    OpenApi.check(route.substring(0, route.indexOf(' ')), event.get("rawPath").asText(), response);
    if (route.startsWith("POST")
        && event.has("body")
        && !event.get("isBase64Encoded").asBoolean()) {
      OpenApi.checkRequest(route, event.get("body").asText());
    }
    return response;
  }

  @Test
  void everyRouteHasAnEventAndItRuns() throws IOException {
    String[][] script = {
      {"create-game", "https://a1b2c3d4e5.execute-api.eu-west-1.amazonaws.com/verify/table-7-1042"},
      {"create-series", "slipKey"},
      {"add-plays", "\"playCount\":1"},
      {"list-games", "table-7-1042"},
      {"get-health", "ok"},
      {"add-seed", "\"awaiting\":[]"},
      {"add-beacon", "beaconSignature"},
      {"get-outcome", "results"},
      {"reveal-game", "revealed"},
      {"get-game", "houseSeed"},
      {"verify-game", "\"verdict\":\"verified\""},
      {"verify-round", "\"verdict\":\"consistent\""},
      {"start-register", "\"size\":0"},
      {"create-registered", "tlog-proof"},
      {"list-registers", "\"size\":1"},
      {"get-checkpoint", "amazonaws.com/register/"},
      {"get-tile", "title Winter draw"},
      {"get-keys", "active"},
      {"get-page", api.backend.signer().key().keyId()},
      {"get-new", "<html"},
      {"read-list", "\"entrants\":[\"Ana Lind\",\"Chidi Oke\"]"},
      {"get-library", "newPlayerSeed"},
      {"get-openapi", "3.1.0"}
    };
    for (String[] step : script) {
      ObjectNode event = event(step[0]);
      if (event.get("routeKey").asText().startsWith("GET /register/")) {
        // A register's id is random.
        event
            .withObject("pathParameters")
            .put("id", api.get("/register").json().at("/registers/0/id").asText());
      }
      Response whole = run(event);
      assertThat(whole.body()).as(step[0]).contains(step[1]);
      String route = event.get("routeKey").asText();
      if (route.startsWith("GET")) {
        assertThat(run(event.put("routeKey", route.replace("GET", "HEAD"))))
            .usingRecursiveComparison()
            .isEqualTo(whole.withoutBody());
      }
    }
    assertThat(Set.copyOf(routes)).containsExactlyInAnyOrderElementsOf(OpenApi.routeKeys());
    assertThat(Vectors.ROOT.resolve("events").toFile().list())
        .contains("schedule.json")
        .hasSize(script.length + 1);
  }

  @Test
  void linksFollowANamedStageOrTheConfiguredAddress() throws IOException {
    ObjectNode event = event("create-game");
    event.withObject("requestContext").put("stage", "prod");
    Response staged = run(event);
    assertThat(staged.body()).contains(".amazonaws.com/prod/verify/table-7-1042");
    assertThat(staged.headers()).containsEntry("location", "/prod/games/table-7-1042");

    api.settings.put(Settings.BASE_URL, "https://example.com/fair/");
    api.redeploy();
    assertThat(run(event("get-game")).body())
        .contains("\"https://example.com/fair/verify/table-7-1042\"");
  }
}
