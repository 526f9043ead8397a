package dev.fairdraw.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.platform.http.Response;
import java.util.Map;

/** Calls the API as a game server would, with the operator key. */
public record Operator(Gateway gateway, String key, String host) {
  public Response call(String method, String path, Object body) {
    Map<String, String> headers =
        Map.of("authorization", "Bearer " + key, "host", host, "x-forwarded-proto", "http");
    return gateway.call(method, path, headers, Json.write(body).getBytes(UTF_8));
  }

  public static Fields fields(Response response) {
    return Fields.parse(response.body(), Fields.Names.EXACT);
  }

  @Override
  public String toString() {
    return "Operator[hidden]";
  }
}
