package dev.fairdraw.tests.aws;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.AwsProxy.Fault;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Template;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every fault at every AWS call of every route, between the real SDK and the emulator. */
class FaultsTest {
  private static final long DRAW_AT = TestClock.START + 10;
  private static final String BEACON = TestChain.signature(Chain.firstRoundFrom(DRAW_AT));
  private static final Duration HALF_THE_TIME_OUT =
      Duration.ofSeconds(Template.ROOT.at("/Globals/Function/Timeout").asLong() / 2);

  /**
   * A request about game {@code id}, which is first created by {@code game} unless that is null,
   * and then played up to by {@code before}.
   */
  private record Route(
      String name,
      ObjectNode game,
      String calls,
      BiFunction<Service, String, Reply> request,
      String shows,
      List<BiFunction<Service, String, Reply>> before) {
    Route(
        String name,
        ObjectNode game,
        String calls,
        BiFunction<Service, String, Reply> request,
        String shows) {
      this(name, game, calls, request, shows, List.of());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Route> routes() {
    return allRoutes().stream()
        .filter(
            route ->
                Effort.THOROUGH || List.of("create joint", "first play").contains(route.name()))
        .toList();
  }

  private static List<Route> allRoutes() {
    ObjectNode beaconGame = joint(0).put("drawAt", DRAW_AT);
    BiFunction<Service, String, Reply> fill = (api, id) -> api.play(id, Api.dice(0, 30));
    BiFunction<Service, String, Reply> spill = (api, id) -> api.play(id, Api.dice(30, 1));
    ObjectNode series = request(Api.SERIES);
    return List.of(
        new Route("first play", series, "GetItem Decrypt UpdateItem", fill, "\"playCount\":30"),
        new Route(
            "play with a part",
            series,
            "GetItem PutItem UpdateItem",
            spill,
            "\"playCount\":31",
            List.of(fill)),
        new Route(
            "reveal series",
            series,
            "GetItem Decrypt BatchGetItem UpdateItem",
            Service::reveal,
            "revealed",
            List.of(fill, spill)),
        new Route(
            "series record",
            series,
            "GetItem BatchGetItem",
            Service::record,
            "results",
            List.of(fill, spill, Service::reveal)),
        new Route(
            "create classic",
            null,
            "GetItem GenerateDataKey Sign Sign PutItem",
            (api, id) -> api.create(request(CLASSIC).put("gameId", id)),
            "committed"),
        new Route(
            "create joint",
            null,
            "GetItem GenerateDataKey Sign PutItem",
            (api, id) -> api.create(joint(1).put("gameId", id)),
            "committed"),
        new Route(
            "seed",
            joint(1),
            "GetItem UpdateItem",
            (api, id) -> api.sendSeed(id, 0),
            "\"awaiting\":[]"),
        new Route(
            "beacon",
            beaconGame,
            "GetItem UpdateItem",
            (api, id) -> api.sendBeacon(id, BEACON),
            BEACON),
        new Route("outcome", beaconGame, "GetItem UpdateItem Decrypt", Service::outcome, "results"),
        new Route(
            "reveal", request(CLASSIC), "GetItem Decrypt UpdateItem", Service::reveal, "revealed"),
        new Route(
            "void",
            joint(1).put("revealWithin", 1),
            "GetItem Decrypt UpdateItem",
            Service::forceReveal,
            "\"status\":\"void\""),
        new Route(
            "listing",
            joint(1),
            "Query BatchGetItem",
            (api, id) -> api.list("?limit=1"),
            "\"games\""),
        new Route("record", joint(1), "GetItem", Service::record, "committed"),
        new Route("link", joint(1), "GetItem", (api, id) -> api.get("/verify/" + id), "pending"));
  }

  // Each case has functions and proxies of its own, so that their time-outs pass side by side.
  @ParameterizedTest
  @MethodSource("routes")
  @LongRun
  void theCallerGetsTheRightResultOrA503AndARetryGivesTheSameGame(Route route) throws IOException {
    Map<String, String> deployment = Emulator.newDeployment();
    try (var relay = new TestRelay()) {
      deployment.put(Settings.RELAYS, relay.url());
      List<Callable<Boolean>> cases = new ArrayList<>();
      for (int call = 0; call < route.calls().split(" ", -1).length; call++) {
        for (boolean lasting : new boolean[] {false, true}) {
          int at = call;
          cases.add(
              () -> {
                try (Service api = Service.onAws(deployment, TestChain.CHAIN)) {
                  Stream.of(Fault.values()).forEach(fault -> run(api, route, at, fault, lasting));
                  return true;
                }
              });
        }
      }
      assertThat(Processes.together(cases)).containsOnly(true);
    }
  }

  private static void run(Service api, Route route, int at, Fault fault, boolean lasting) {
    String id = UUID.randomUUID().toString();
    List<String> calls = List.of(route.calls().split(" ", -1));
    String where =
        "%s at call %d, %s, %s".formatted(fault, at, calls.get(at), lasting ? "lasting" : "once");
    api.clock.set(TestClock.START);
    if (route.game() != null) {
      Api.retrying(() -> api.create(route.game().deepCopy().put("gameId", id)));
    }
    route.before().forEach(step -> Api.retrying(() -> step.apply(api, id)).expect(200));
    api.clock.set(DRAW_AT + 3);

    var skip = new AtomicInteger(Collections.frequency(calls.subList(0, at), calls.get(at)));
    var hits = new AtomicInteger();
    Function<String, Fault> plan =
        operation -> {
          // A lasting fault also takes the calls after it, such as the read that follows a failed
          // write.
          boolean due =
              hits.get() > 0
                  ? lasting
                  : operation.equals(calls.get(at)) && skip.getAndDecrement() <= 0;
          return due && hits.incrementAndGet() > 0 ? fault : null;
        };
    api.commitProxy.inject(plan);
    api.verifyProxy.inject(plan);
    long started = System.nanoTime();
    Reply first = route.request().apply(api, id);
    assertThat(Duration.ofNanos(System.nanoTime() - started))
        .as(where)
        .isLessThan(HALF_THE_TIME_OUT);
    assertThat(hits).as(where).hasPositiveValue();
    api.commitProxy.heal();
    api.verifyProxy.heal();

    Reply again = Api.retrying(() -> route.request().apply(api, id));
    assertThat(again.status()).as(where).isIn(200, 201);
    assertThat(again.body()).as(where).contains(route.shows());
    if (first.status() == 503) {
      assertThat(first.headers()).containsKey("retry-after");
      assertThat(first.body()).as(where).doesNotContainPattern("[0-9a-f]{32}");
    } else {
      assertThat(lasting).as(where).isFalse();
      // The other cases' games come and go in the listing.
      assertThat(first.body())
          .as(where)
          .contains(route.name().equals("listing") ? route.shows() : again.body());
    }
    api.clock.set(DRAW_AT + 1_000_000);
    assertThat(api.verdictOf(Api.retrying(() -> api.forceReveal(id)).expect(200).body()))
        .as(where)
        .isIn("verified", "void");
  }

  @Test
  void aCreateWithNoIdSurvivesALostReply() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      var lost = new AtomicBoolean();
      api.commitProxy.inject(
          call -> call.equals("PutItem") && !lost.getAndSet(true) ? Fault.LOST_REPLY : null);
      String id = api.start(request(CLASSIC));
      assertThat(api.commitProxy.calls).endsWith("PutItem", "PutItem", "GetItem");
      assertThat(api.storedIds()).containsExactly(id);
    }
  }

  @Test
  @LongRun
  void aFailedKeyLookUpStopsNothingAndIsNotCached() {
    assertThat(
            Processes.together(
                Stream.of(Fault.THROTTLING, Fault.SERVER_ERROR, Fault.HANG, Fault.LOST_REPLY)
                    .map(
                        fault ->
                            (Callable<String>)
                                () -> {
                                  try (Service api = Service.On.AWS.start()) {
                                    String id = api.start(request(CLASSIC));
                                    String round = api.reveal(id).expect(200).body();
                                    Stream.of(api.commitProxy, api.verifyProxy)
                                        .forEach(
                                            proxy ->
                                                proxy.inject(
                                                    call ->
                                                        call.equals("GetPublicKey")
                                                            ? fault
                                                            : null));
                                    api.redeploy();
                                    assertThat(
                                            api.verdictOf(
                                                Vectors.round(
                                                    "classic.json", "bare round with high S")))
                                        .isEqualTo("consistent");
                                    // Without its keys the service must not call its own round
                                    // merely consistent.
                                    List<Callable<Reply>> needKeys =
                                        List.of(
                                            () -> api.post("/verify", Map.of(), round),
                                            () -> api.get("/verify/" + id),
                                            () -> api.get("/keys"),
                                            () -> api.get("/"),
                                            () -> api.outcome(id),
                                            () -> api.create(request(CLASSIC)));
                                    Processes.together(needKeys)
                                        .forEach(reply -> reply.expect(503, "unavailable"));

                                    Stream.of(api.commitProxy, api.verifyProxy)
                                        .forEach(AwsProxy::heal);
                                    api.start(request(CLASSIC));
                                    return api.verdictOf(round);
                                  }
                                })
                    .toList()))
        .containsOnly("verified");
  }

  @Test
  void postVerifyWorksWhileDynamoDbIsDown() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      String round = api.reveal(api.start(request(CLASSIC))).body();
      for (Fault fault : Fault.values()) {
        api.verifyProxy.inject(call -> fault);
        JsonNode verdict = api.post("/verify", Map.of(), round).expect(200).json();
        assertThat(verdict.get("verdict").asText()).isEqualTo("verified");
        assertThat(verdict.at("/checks/8/result").asText()).isEqualTo("skipped");
        assertThat(api.log.get(api.log.size() - 1)).contains("DynamoDbRefusals");
      }
    }
  }
}
