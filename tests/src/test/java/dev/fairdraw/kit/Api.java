package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A client of the API, however it is reached. Every response is held to the OpenAPI description.
 */
public class Api {
  public static final ObjectMapper JSON = new ObjectMapper();
  public static final String OPERATOR_KEY = "example-operator-key";
  public static final Map<String, String> OPERATOR =
      Map.of("authorization", "Bearer " + OPERATOR_KEY);
  public static final String CLASSIC = "{'chambers': 6, 'bets': [30000, 30000, 60000]}";

  public static final String SERIES = "{'scheme': 'series'}";
  public static final String CLIENT_SEED = "lucky otter";

  public interface Transport {
    Response call(String method, String path, Map<String, String> headers, byte[] body);
  }

  public record Reply(int status, Map<String, String> headers, String body) {
    public ObjectNode json() {
      return (ObjectNode) parse(body);
    }

    public String text(String field) {
      return json().path(field).asText();
    }

    public String id() {
      return text("gameId");
    }

    public Reply expect(int expected) {
      assertThat(status).as(body).isEqualTo(expected);
      return this;
    }

    public Reply expect(int expected, String code) {
      assertThat(expect(expected).text("code")).as(body).isEqualTo(code);
      return this;
    }
  }

  private final Supplier<Transport> transport;

  public Api(Supplier<Transport> transport) {
    this.transport = transport;
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A request written with single quotes, as JSON. */
  public static ObjectNode request(String singleQuoted) {
    return (ObjectNode) parse(singleQuoted.replace('\'', '"'));
  }

  public static String seed(int seat) {
    return Sha256.hex("seed of seat " + seat);
  }

  /** A joint revolver game whose seats have the seeds of {@link #seed}. */
  public static ObjectNode joint(int seats) {
    ObjectNode request = request("{'scheme': 'joint', 'chambers': 6}");
    IntStream.range(0, seats)
        .forEach(seat -> request.withArray("playerHashes").add(Sha256.hex(seed(seat))));
    return request;
  }

  /** An open raffle that is drawn a minute after the tests' clock starts. */
  public static ObjectNode raffle(int entrants, int winners, int spares, IntFunction<String> name) {
    ObjectNode request =
        request("{'scheme': 'joint', 'open': true}").put("drawAt", TestClock.START + 60);
    ArrayNode names =
        request
            .putArray("draws")
            .addObject()
            .put("type", "raffle")
            .put("count", winners)
            .put("spares", spares)
            .putArray("entrants");
    IntStream.range(0, entrants).mapToObj(name).forEach(names::add);
    return request;
  }

  /**
   * A request for so many dice. Thirty fill a series' tail, so that the next play writes a part.
   */
  public static ObjectNode dice(long nonce, int count, String wager) {
    ObjectNode request = JSON.createObjectNode().put("nonce", nonce).put("clientSeed", CLIENT_SEED);
    ArrayNode plays = request.putArray("plays");
    IntStream.range(0, count)
        .forEach(i -> plays.addObject().put("type", "dice").put("wager", wager));
    return request;
  }

  public static ObjectNode dice(long nonce, int count) {
    return dice(nonce, count, "100 on under 49.50, pays 2 for 1, in chips");
  }

  public final Reply call(String method, String path, Map<String, String> headers, byte[] body) {
    Response response = transport.get().call(method, path, headers, body);
    OpenApi.check(method, path.replaceAll("\\?.*", ""), response);
    return new Reply(response.status(), response.headers(), response.body());
  }

  public final Reply post(String path, Map<String, String> headers, Object body) {
    return call("POST", path, headers, body.toString().getBytes(UTF_8));
  }

  public final Reply get(String path) {
    return call("GET", path, Map.of(), new byte[0]);
  }

  public final Reply create(JsonNode request) {
    return post("/games", OPERATOR, request);
  }

  /** Creates a game and gives its id. */
  public final String start(JsonNode request) {
    return create(request).expect(201).id();
  }

  public final Reply record(String id) {
    return get("/games/" + id);
  }

  public final Reply list(String query) {
    return call("GET", "/games" + query, OPERATOR, new byte[0]);
  }

  /** The ids on the first page of the listing. */
  public final List<String> unfinished() {
    return list("").expect(200).json().findValuesAsText("gameId");
  }

  public final Reply outcome(String id) {
    return call("GET", "/games/" + id + "/outcome", OPERATOR, new byte[0]);
  }

  public final Reply sendSeed(String id, int seat) {
    return post("/games/" + id + "/seeds", Map.of(), Json.write(Map.of("seed", seed(seat))));
  }

  public final Reply sendBeacon(String id, String signature) {
    return post("/games/" + id + "/beacon", Map.of(), Json.write(Map.of("signature", signature)));
  }

  public final Reply play(String id, JsonNode request) {
    return post("/games/" + id + "/plays", OPERATOR, request);
  }

  public final Reply reveal(String id) {
    return post("/games/" + id + "/reveal", OPERATOR, "");
  }

  public final Reply forceReveal(String id) {
    return post("/games/" + id + "/reveal", Map.of(), "");
  }

  public final String verdictOf(Object round) {
    return post("/verify", Map.of(), round).expect(200).text("verdict");
  }

  /** Repeats a request through outages, as the API tells clients to. */
  public static Reply retrying(Supplier<Reply> request) {
    Reply reply = request.get();
    for (int tries = 0; reply.status() == 503 && tries < 30; tries++) {
      // Without Retry-After and jitter, a crowd of clients keeps a slow emulator timing out for
      // good.
      long millis = 1000 * Long.parseLong(reply.headers().get("retry-after"));
      LockSupport.parkNanos(
          TimeUnit.MILLISECONDS.toNanos(
              millis + ThreadLocalRandom.current().nextLong(millis * Math.min(1L << tries, 8))));
      reply = request.get();
    }
    return reply;
  }

  /** A game of each scheme from creation to verdict, through every route that they touch. */
  public final void playEachScheme() {
    String series =
        retrying(() -> create(request(SERIES).put("gameId", UUID.randomUUID().toString()))).id();
    assertThat(unfinished()).contains(series);
    play(series, dice(0, 30)).expect(200);
    JsonNode last = play(series, dice(30, 1)).expect(200).json().at("/results/0");
    assertThat(reveal(series).expect(200).json().at("/results/30")).isEqualTo(last);
    assertThat(verdictOf(record(series).body())).isEqualTo("verified");
    for (int seats : new int[] {0, 2}) {
      ObjectNode request =
          (seats == 0 ? request(CLASSIC) : joint(seats))
              .put("gameId", UUID.randomUUID().toString());
      Reply receipt = retrying(() -> create(request));
      String id = receipt.id();
      assertThat(verdictOf(receipt.body())).isEqualTo("pending");
      IntStream.range(0, seats).forEach(seat -> sendSeed(id, seat).expect(200));
      String field = seats == 0 ? "bulletIndex" : "results";
      JsonNode outcome = outcome(id).expect(200).json().required(field);
      Reply round = reveal(id).expect(200);
      assertThat(round.json().get(field)).isEqualTo(outcome);
      assertThat(record(id).body()).isEqualTo(round.body());
      assertThat(verdictOf(round.body())).isEqualTo("verified");
      assertThat(get("/verify/" + id).json().get(field)).isEqualTo(outcome);
      assertThat(verdictOf(round.json().put("terms", "other terms"))).isEqualTo("failed");
    }
  }
}
