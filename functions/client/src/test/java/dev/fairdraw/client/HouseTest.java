package dev.fairdraw.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.kit.Loopback;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java client, against servers that fail in each way. */
class HouseTest {
  private static final String KEY = "example-operator-key";
  private static final JointRequest REVOLVER =
      new JointRequest(List.of(new Draw.Integers(0, 5, 1)));
  private static final JointRequest PLAYERS = REVOLVER.playerHashes(List.of(Sha256.hex("a seed")));
  private static final PlaysRequest DICE =
      new PlaysRequest(
          0, "ötter", List.of(new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 2), "5 €")));

  private final List<String> received = new CopyOnWriteArrayList<>();

  private static FairdrawException failure(Runnable call) {
    FairdrawException failure = catchThrowableOfType(FairdrawException.class, call::run);
    var trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    assertThat(trace + failure.code() + failure.field()).doesNotContain(KEY);
    return failure;
  }

  private Loopback answering(int status, String body, String... header) {
    return new Loopback(
        exchange -> {
          received.add(
              exchange.getRequestURI()
                  + " "
                  + exchange.getRequestHeaders().getFirst("authorization"));
          if (header.length > 0) {
            exchange.getResponseHeaders().set(header[0], header[1]);
          }
          Loopback.reply(exchange, status, body);
        });
  }

  @Test
  void itGivesUpAfterItsAttemptsOrWhenToldToWaitTooLong() {
    try (Loopback down = answering(503, "{\"code\": \"unavailable\"}")) {
      FairdrawException failure =
          failure(() -> new House(down.url(), KEY).withAttempts(2).create(PLAYERS));
      assertThat(failure.isOutage()).isTrue();
      assertThat(failure.gameId()).hasSize(32);
      assertThat(received).hasSize(2);
    }
    for (String wait : List.of("3600", "9".repeat(30), "Tue, 31 Dec 2999 23:59:59 GMT")) {
      received.clear();
      try (Loopback busy = answering(429, "", "retry-after", wait)) {
        assertThat(failure(() -> new House(busy.url(), KEY).keys()).code()).isEqualTo("throttled");
        assertThat(received).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 300, in time", "65536, 60000, too long"})
  void aReplyThatNeverEndsIsCutOff(int chunk, long millis, String says) {
    try (var server =
        new Loopback(
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              while (true) {
                exchange.getResponseBody().write(new byte[chunk]);
                exchange.getResponseBody().flush();
                Thread.sleep(1);
              }
            })) {
      House house =
          new House(server.url(), KEY).withAttempts(1).withTimeout(Duration.ofMillis(millis));
      assertThat(failure(house::keys).detail()).contains(says);
    }
  }

  @Test
  void theKeyFollowsNoRedirectAndIsInNoError() {
    try (Loopback elsewhere = answering(200, "{}");
        Loopback moved = answering(307, "", "location", elsewhere.url() + "/stolen");
        Loopback echo =
            answering(
                400, Json.write(Map.of("code", KEY, "detail", "Bearer " + KEY, "field", KEY)))) {
      assertThat(failure(() -> new House(moved.url(), KEY).reveal("g")).code())
          .isEqualTo("redirected");
      assertThat(failure(() -> new House(echo.url(), KEY).plays("other/reveal?", DICE)).field())
          .isEqualTo("gameId");
      assertThat(received).containsExactly("/games/g/reveal Bearer " + KEY);
      assertThat(failure(() -> new House(echo.url(), KEY).reveal("g")).detail())
          .isEqualTo("Bearer [key]");
    }
    assertThat(failure(() -> new House(KEY, KEY)).field()).isEqualTo("url");
    assertThat(failure(() -> new House("http://me:" + KEY + "@127.0.0.1", null)).field())
        .isEqualTo("url");
    assertThat(failure(() -> new House("http://127.0.0.1", KEY + "\nx")).field())
        .isEqualTo("operatorKey");
    assertThatThrownBy(
            () ->
                Transport.over(
                    HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build()))
        .hasMessageContaining("redirects");
  }

  @ParameterizedTest
  @CsvSource({"200, <html>", "200, {\"gameId\": \"other\"}", "404, {\"message\": \"Not Found\"}"})
  void anAnswerThatIsNotTheApisIsNotRetried(int status, String body) {
    try (Loopback server = answering(status, body)) {
      var house = new House(server.url(), KEY);
      for (Runnable call :
          List.<Runnable>of(
              () -> house.record("g"),
              () -> house.outcome("g"),
              () -> house.plays("g", DICE),
              () -> house.verdict("g"))) {
        assertThat(failure(call).code()).isEqualTo("bad-reply");
      }
      assertThat(received).hasSize(4);
    }
  }

  @Test
  void aJointGameWithPlayersClosesHalfwayUnlessItsRequestSaysOtherwise() {
    Duration minute = Duration.ofMinutes(1);
    assertThat(
            Stream.of(
                    PLAYERS,
                    PLAYERS.revealWithin(Duration.ofSeconds(2)),
                    PLAYERS.revealWithin(Duration.ofSeconds(1)),
                    PLAYERS.closeWithin(minute),
                    PLAYERS.neverClosing(),
                    PLAYERS.drawIn(minute).closeWithin(minute),
                    PLAYERS.drawIn(minute).neverClosing(),
                    REVOLVER.drawAt(Instant.EPOCH).open())
                .map(
                    request ->
                        Fields.parse(request.toJson(), Fields.Names.EXACT)
                            .optional("closeWithin", Shapes::whole, 0L)))
        .containsExactly(43_200L, 1L, 0L, 60L, 0L, 60L, 0L, 0L);
    assertThat(failure(PLAYERS.drawIn(minute)::toJson).field()).isEqualTo("closeWithin");
    assertThat(failure(PLAYERS.drawAt(Instant.EPOCH)::toJson).field()).isEqualTo("closeWithin");
  }
}
