package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
  private static final String ROUTE = "GET /games/{id}";

  private final List<String> log = new ArrayList<>();

  private Response answer(byte[] event, Function<Request, Response> route) {
    return Response.fromPayload(
        new Router(Map.of(ROUTE, route), new Settings(name -> null), log::add).handle(event));
  }

  private static byte[] event(String routeKey, String id, byte[] body) {
    return Events.of(routeKey, id, Map.of(), body, "r1");
  }

  private Response failing(RuntimeException failure) {
    return answer(
        event(ROUTE, "g", new byte[0]),
        request -> {
          throw failure;
        });
  }

  private static Response text(String body) {
    return Response.of(200, "text/plain", body);
  }

  @Test
  void aRefusalAndAnOutageAreProblemsWithTheirCodes() {
    Response refused = failing(new RefusedException(RefusedException.Code.GAME_ENDED, "Too late."));
    assertThat(refused.status()).isEqualTo(409);
    assertThat(refused.headers()).containsEntry("content-type", "application/problem+json");
    assertThat(refused.body()).contains("game-ended", "Too late.");

    Response outage = failing(new UnavailableException(UnavailableException.Source.KMS, "Down."));
    assertThat(outage.status()).isEqualTo(503);
    assertThat(outage.headers()).containsEntry("retry-after", "1");
    assertThat(log).hasSize(2).last().asString().contains("KmsRefusals");
  }

  @Test
  void aFaultsMessageIsLoggedOnlyIfItIsOursAndNeverSent() {
    for (RuntimeException fault :
        List.of(new IllegalStateException("a secret"), new SetupException("a setting"))) {
      Response response = failing(fault);
      assertThat(response.status()).isEqualTo(500);
      assertThat(response.body()).contains("r1").doesNotContain(fault.getMessage());
    }
    assertThat(log.toString())
        .contains("IllegalStateException", "a setting")
        .doesNotContain("a secret");
  }

  @Test
  void headGivesTheLengthInBytesAndNoBody() {
    Response head = answer(event("HEAD /games/{id}", "g", new byte[0]), request -> text("é"));
    assertThat(head.body()).isEmpty();
    assertThat(head.headers()).containsEntry("content-length", "2");
  }

  @Test
  void anUnknownRouteIsNotFoundAndAStrangersIdIsNotLogged() {
    assertThat(answer(event("PUT /games/{id}", "<b>", new byte[0]), request -> text("")).status())
        .isEqualTo(404);
    assertThat(log).singleElement().asString().doesNotContain("<b>");
  }

  @Test
  void aBodyArrivesInAnyEncodingAndALargeReplyLeavesWhole() {
    Response echoed =
        answer(
            event(ROUTE, "g", "Zoë".getBytes(UTF_16LE)),
            request -> text(request.body().repeat(1 << 20)));
    assertThat(echoed.body()).hasSize(3 << 20).startsWith("ZoëZoë");
  }

  @ParameterizedTest
  @CsvSource({
    "a.execute-api.eu-west-1.amazonaws.com, prod,"
        + " https://a.execute-api.eu-west-1.amazonaws.com/prod",
    "a.execute-api.eu-west-1.amazonaws.com, $default,"
        + " https://a.execute-api.eu-west-1.amazonaws.com",
    "games.example, prod, https://games.example",
    "games.example/other, prod, https://localhost"
  })
  void theAddressIsTheOneThatWasCalled(String host, String stage, String expected) {
    String event =
        Json.write(
            Map.of(
                "routeKey", ROUTE, "requestContext", Map.of("domainName", host, "stage", stage)));
    assertThat(answer(event.getBytes(UTF_8), request -> text(request.baseUrl())).body())
        .isEqualTo(expected);
  }

  @Test
  void bytesAndTheRestOfAPathPassThroughUnchanged() {
    String route = "GET /logs/{id}/tile/" + Events.REST;
    var router =
        new Router(
            Map.of(
                route,
                request ->
                    Response.binary(new byte[] {-1, 0, -128})
                        .with("asked", request.id() + " " + request.rest())),
            new Settings(name -> null),
            line -> {});
    Response response =
        Response.fromPayload(
            router.handle(Events.of(route, "a/0/000.p/1", Map.of(), new byte[0], "")));
    assertThat(response.bytes()).containsExactly(-1, 0, -128);
    assertThat(response.headers()).containsEntry("asked", "a 0/000.p/1");
  }
}
