package dev.fairdraw.tests.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What each route lets a cache keep, and whether it is compressed. */
class CachingTest {
  private static final String NEVER = "no-store";
  private static final String SECRET = "no-store, no-transform";
  private static final String SECOND = "public, max-age=0, s-maxage=1";
  private static final String MINUTE = "public, max-age=0, s-maxage=60";
  private static final String HOUR = "public, max-age=0, s-maxage=3600";
  private static final String FILE = "public, max-age=60";

  @AutoClose private final Service api = Service.On.EMBEDDED.start();
  private final List<String> asked = new ArrayList<>();

  private Response ask(String request, Object body, String... more) {
    Map<String, String> headers = new HashMap<>(Api.OPERATOR);
    headers.put("accept-encoding", "gzip");
    for (int i = 0; i < more.length; i += 2) {
      headers.put(more[i], more[i + 1]);
    }
    asked.add(request);
    String[] parts = request.split(" ", 2);
    return api.gateway().call(parts[0], parts[1], headers, body.toString().getBytes(UTF_8));
  }

  /** Gives the text. */
  private String expect(String caching, String request, Object body, String... more)
      throws IOException {
    Response reply = ask(request, body, more);
    boolean compressed = reply.headers().containsKey("content-encoding");
    byte[] plain =
        compressed
            ? new GZIPInputStream(new ByteArrayInputStream(reply.bytes())).readAllBytes()
            : reply.bytes();
    assertThat(reply.headers()).as(request).containsEntry("cache-control", caching);
    assertThat(compressed).as(request).isEqualTo(plain.length > 1024 && !caching.equals(SECRET));
    assertThat(reply.headers().getOrDefault("vary", "").contains("accept-encoding"))
        .as(request)
        .isEqualTo(!caching.equals(SECRET));
    return new String(plain, UTF_8);
  }

  @Test
  void everyRouteSaysWhatMayBeKept() throws IOException {
    expect(NEVER, "POST /register", "");
    expect(NEVER, "POST /games", Register.raffle("open", "Raffle"));
    api.start(Api.request(Api.CLASSIC).put("gameId", "classic"));
    api.start(Api.request(Api.SERIES).put("gameId", "series"));
    api.start(
        Api.request(
                "{'scheme': 'joint', 'draws': [{'type': 'dice', 'count': 500}], 'gameId': 'joint',"
                    + " 'drawIn': 60}")
            .set("playerHashes", Api.joint(1).get("playerHashes")));
    String register = "GET /register/" + new Register(api).id();
    for (String route : List.of("GET /games/", "GET /verify/")) {
      expect(SECOND, route + "open", "");
      for (String id : List.of("classic", "series", "joint", "none")) {
        expect(NEVER, route + id, "");
      }
    }
    expect(SECOND, "GET /register", "");
    expect(SECOND, register + "/checkpoint", "");
    expect("public, max-age=86400, immutable", register + "/tile/entries/000.p/1", "");
    expect(NEVER, register + "/tile/entries/000", "");
    expect(NEVER, "GET /health", "");

    expect(NEVER, "POST /games/joint/seeds", Api.request("{}").put("seed", Api.seed(0)));
    long round = api.record("joint").json().get("beaconRound").asLong();
    expect(
        NEVER,
        "POST /games/joint/beacon",
        Api.request("{}").put("signature", TestChain.signature(round)));
    assertThat(expect(SECRET, "GET /games/joint/outcome", "")).hasSizeGreaterThan(1024);
    expect(SECRET, "POST /games/series/plays", Api.dice(0, 100));
    assertThat(
            expect(
                SECRET,
                "POST /lists",
                "Name\n"
                    + IntStream.range(0, 99)
                        .mapToObj(i -> "Entrant " + i + "\n")
                        .collect(joining())))
        .hasSizeGreaterThan(1024);
    expect(SECRET, "GET /games", "");

    String ended = expect(NEVER, "POST /games/joint/reveal", "");
    expect(NEVER, "POST /verify", ended);
    assertThat(expect(HOUR, "GET /games/joint", "")).isEqualTo(ended);
    expect(MINUTE, "GET /verify/joint", "");

    for (String path :
        List.of(
            "/",
            "/new",
            "/register",
            "/verify/classic",
            "/keys",
            "/fairdraw.js",
            "/openapi.json")) {
      String caching = path.equals("/keys") ? MINUTE : FILE;
      expect(caching, "GET " + path, "", "accept", "text/html");
      String etag = ask("GET " + path, "", "accept", "text/html").headers().get("etag");
      Api.Reply again =
          api.call(
              "GET",
              path,
              Map.of("accept", "text/html", "accept-encoding", "gzip", "if-none-match", etag),
              new byte[0]);
      assertThat(again.expect(304).headers())
          .containsEntry("etag", etag)
          .containsEntry("cache-control", caching);
    }
    assertThat(OpenApi.routeKeys())
        .filteredOn(route -> !route.startsWith("HEAD "))
        .allMatch(
            route -> asked.stream().anyMatch(request -> Gateway.match(route, request).isPresent()));
  }

  @Test
  void aReplyNamesEachHeaderThatChangesIt() {
    String id = api.reveal(api.start(Api.request(Api.CLASSIC))).id();
    for (String accept : List.of("text/html", "*/*")) {
      for (String path : List.of("/register", "/verify/" + id)) {
        assertThat(ask("GET " + path, "", "accept", accept).headers())
            .containsEntry("vary", "accept, accept-encoding");
      }
    }
    assertThat(ask("GET /games/" + id, "", "host", "other.example").headers())
        .containsEntry("vary", "host, x-forwarded-proto, accept-encoding");
    assertThat(api.record(id).text("verifyUrl")).doesNotContain("other.example");
    api.settings.put(Settings.BASE_URL, "https://games.example");
    api.redeploy();
    assertThat(api.record(id).headers()).containsEntry("vary", "accept-encoding");
  }

  @Test
  void aGameThatAwaitsItsProofIsNotKept() {
    api.post("/register", Api.OPERATOR, "").expect(200);
    api.inject("replacePart"::equals, FlakyStore.Fault.FAILS_BEFORE, null);
    api.create(Register.raffle("late", "Raffle")).expect(503);
    assertThat(api.record("late").expect(200).headers()).containsEntry("cache-control", NEVER);
  }

  @Test
  void thePageIsAtMost125KilobytesOnTheWireAndHeadSaysHowMany() {
    assertThat(ask("GET /", "").bytes().length).isLessThanOrEqualTo(125_000);
    assertThat(ask("HEAD /", "").headers())
        .containsEntry("content-encoding", "gzip")
        .containsEntry("content-length", Integer.toString(ask("GET /", "").bytes().length));
  }
}
