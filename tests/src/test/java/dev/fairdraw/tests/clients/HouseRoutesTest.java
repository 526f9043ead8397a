package dev.fairdraw.tests.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.client.ClassicRequest;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.GamesPage;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.client.PlaysReply;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.client.Transport;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java client, against the real handlers. */
class HouseRoutesTest {
  private static final String KEY = Api.OPERATOR_KEY;
  private static final JointRequest REVOLVER =
      new JointRequest(List.of(new Draw.Integers(0, 5, 1)));
  private static final JointRequest PLAYERS =
      REVOLVER.playerHashes(List.of(Sha256.hex(Api.seed(0))));
  private static final PlaysRequest DICE =
      new PlaysRequest(
          0, "ötter", List.of(new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 2), "5 €")));

  private static FairdrawException failure(Runnable call) {
    return catchThrowableOfType(FairdrawException.class, call::run);
  }

  @Test
  void itPlaysEachSchemeThroughEveryRouteOfServe(@TempDir Path folder) throws IOException {
    try (Cli.Server api = new Cli(folder).serve()) {
      Set<String> called = new TreeSet<>();
      Transport http = Transport.over(Loopback.CLIENT);
      House house =
          new House(api.url + "/", KEY + "\n")
              .withTransport(
                  request -> {
                    String route =
                        request.method()
                            + " "
                            + request
                                .uri()
                                .getPath()
                                .replaceAll("/(acme-)?[0-9a-f]{8,32}", "/{id}")
                                .replaceAll("/tile/.*", "/tile/{proxy+}");
                    called.add(
                        route
                            + (request.headers().containsKey("authorization")
                                ? " with the key"
                                : ""));
                    return http.send(request);
                  });
      Verifier verifier = Verifier.trusting(Set.of(house.keys().get(0).key().keyId()));

      String classic =
          house
              .create(new ClassicRequest(6, List.of("1".repeat(30))).terms("Tisch für 7"))
              .gameId();
      Long chamber = house.outcome(classic).bulletIndex();
      GameRecord round = house.reveal(classic);
      assertThat(verifier.verify(round.round()).bulletIndex()).isEqualTo(chamber).isNotNull();
      assertThat(house.verify(round.toJson()))
          .isEqualTo(verifier.withStore(id -> Optional.of(round.round())).verify(round.round()));

      assertThat(house.verdict(classic).bulletIndex()).isEqualTo(chamber);

      GameRecord joint = house.create(PLAYERS.revealWithin(Duration.ofSeconds(601)));
      assertThat(joint.closesAt()).isEqualTo(joint.round().receipt().header().timestamp() + 301);
      assertThat(joint.awaiting()).containsExactly(0L);
      assertThat(house.games(1, null))
          .isEqualTo(
              new GamesPage(
                  List.of(
                      new GamesPage.Entry(
                          joint.gameId(),
                          Scheme.JOINT,
                          joint.round().receipt().header().revealBy())),
                  null));
      house.health();
      assertThat(failure(() -> house.beacon(joint.gameId(), "a".repeat(96))).code())
          .isEqualTo("invalid-beacon");
      assertThat(house.seed(joint.gameId(), Api.seed(0)).awaiting()).isEmpty();
      assertThat(house.outcome(joint.gameId()).secretFor()).isPositive();

      GameRecord series = house.create(new SeriesRequest().closeWithin(Duration.ofMinutes(5)));
      PlaysReply reply = house.plays(series.gameId(), PlaysRequest.fromJson(DICE.toJson()));
      assertThat(Api.parse(reply.toJson()))
          .isEqualTo(api.play(series.gameId(), Api.parse(DICE.toJson())).json());
      FairdrawException late =
          failure(
              () ->
                  house.plays(
                      series.gameId(), new PlaysRequest(7, DICE.clientSeed(), DICE.plays())));
      assertThat(
              List.of(late.status(), late.code(), late.field(), late.playCount(), late.isOutage()))
          .containsExactly(409, "wrong-nonce", "nonce", 1L, false);
      assertThat(house.record(series.gameId()).status()).isEqualTo("committed");
      assertThat(verifier.verify(house.reveal(series.gameId()).round()).results())
          .isEqualTo(reply.results());
      assertThat(series.verifyUrl()).isEqualTo(api.url + "/verify/" + series.gameId());
      assertThat(Api.parse(house.openapi())).isEqualTo(OpenApi.DOCUMENT);

      NoteKey register = house.startRegister(false).get(0);
      GameRecord listed =
          house.create(
              REVOLVER
                  .drawIn(Duration.ofHours(1))
                  .open()
                  .terms("Für alle")
                  .register()
                  .organiser("acme"));
      assertThat(house.verdict(listed.gameId()).registration())
          .isEqualTo(new Verdict.Registered("acme", register, 0, List.of()));
      assertThat(house.registers()).containsExactly(register);
      assertThat(house.witnesses()).isEmpty();
      assertThat(
              Tiles.under(house.checkpoint(register), tile -> house.tile(register, tile)).bundle(0))
          .containsExactly(RegisterEntry.of(listed.round(), "acme").orElseThrow().bytes());

      // The others are for browsers.
      assertThat(called)
          .containsExactlyInAnyOrderElementsOf(
              OpenApi.routeKeys().stream()
                  .filter(route -> !route.matches("HEAD .*|GET /(fairdraw.js|new)?|POST /lists"))
                  .map(
                      route ->
                          route.matches(".*/(games|outcome|plays|reveal)|POST /register")
                              ? route + " with the key"
                              : route)
                  .toList());
      assertThat(failure(() -> new House(api.url, null).create(PLAYERS)).code())
          .isEqualTo("unauthorized");
    }
  }

  @Test
  @LongRun
  void aCreateThatMeetsEachOutageMakesOneGame() throws IOException {
    List<Long> times = new CopyOnWriteArrayList<>();
    try (Service api = Service.On.EMBEDDED.start();
        var gateway =
            new Loopback(
                exchange -> {
                  times.add(System.nanoTime());
                  String body =
                      api.post(
                              "/games",
                              Api.OPERATOR,
                              new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                          .body();
                  switch (times.size()) {
                    case 1 -> {
                      exchange.getResponseHeaders().set("retry-after", "1");
                      Loopback.reply(exchange, 429, "{\"message\": \"Too Many Requests\"}");
                    }
                    case 2 -> exchange.sendResponseHeaders(201, body.length());
                    case 3 -> Loopback.reply(exchange, 503, "");
                    default -> Loopback.reply(exchange, 200, body);
                  }
                })) {
      GameRecord receipt =
          new House(gateway.url(), KEY)
              .withTimeout(Duration.ofSeconds(3))
              .create(new SeriesRequest());
      assertThat(api.storedIds()).containsExactly(receipt.gameId());
      assertThat(times).hasSize(4);
      assertThat(Duration.ofNanos(times.get(1) - times.get(0)))
          .isGreaterThan(Duration.ofSeconds(1));
    }
  }

  @Test
  void aReceiptMustHaveTheRegistrationThatWasAskedFor() throws IOException {
    JointRequest open = REVOLVER.drawIn(Duration.ofHours(1)).open().gameId("acme-1");
    try (Service api = Service.On.EMBEDDED.start()) {
      ObjectNode signed = api.create(Api.parse(open.register().organiser("acme").toJson())).json();
      BiFunction<JointRequest, ObjectNode, String> refused =
          (request, reply) ->
              failure(
                      () ->
                          new House("http://localhost", KEY)
                              .withTransport(
                                  call -> new Transport.Response(201, Map.of(), reply.toString()))
                              .create(request))
                  .field();
      assertThat(refused.apply(open, signed)).isEqualTo("registration");
      assertThat(refused.apply(open.register(), signed)).isEqualTo("registration.organiser");
      assertThat(refused.apply(open.register().organiser("other"), signed))
          .isEqualTo("registration.organiser");
      assertThat(refused.apply(open.register(), signed.deepCopy().without("registration")))
          .isEqualTo("registration");
    }
  }
}
