package dev.fairdraw.tests.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.OpenApi;
import dev.fairdraw.kit.Service;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an organiser's key can do, and all that it cannot. */
class OrganisersTest {
  private static final String SCHOOL = "school.first-secret";
  private static final String CLUB = "club.second-secret";
  private static final String REVOKED = "gone.third-secret";
  private static final String LISTED = entry(SCHOOL) + "," + entry(CLUB);
  private static final String NAMES = "Ana Lind\nBo Marsh\n";

  private final String parameter = "/" + UUID.randomUUID();

  private static String entry(String key) {
    return key.substring(0, key.indexOf('.')) + ":" + Sha256.hex(key);
  }

  private static Map<String, String> as(String key) {
    return key.isEmpty() ? Map.of() : Map.of("authorization", "Bearer " + key);
  }

  private static ObjectNode raffle() {
    return Api.raffle(3, 1, 0, number -> "Entrant " + number);
  }

  private Service start(Service.On on, String entries) {
    return on.start(
        TestChain.CHAIN,
        on == Service.On.AWS
            ? Map.of(Settings.ORGANISERS_PARAMETER, Emulator.putOrganisers(parameter, entries))
            : Map.of(Settings.ORGANISERS, entries));
  }

  /** One that has had a third organiser. */
  private Service afterARevocation(Service.On on) {
    Service api = start(on, LISTED + "," + entry(REVOKED));
    api.post("/lists", as(REVOKED), NAMES).expect(200);
    if (on == Service.On.AWS) {
      Emulator.putOrganisers(parameter, LISTED);
      api.clock.set(api.clock.now() + 60);
    } else {
      api.settings.put(Settings.ORGANISERS, LISTED);
      api.redeploy();
    }
    return api;
  }

  @ParameterizedTest
  @EnumSource
  void eachRouteAnswersEachKindOfKey(Service.On on) throws IOException {
    try (Service api = afterARevocation(on)) {
      // The ids are the organiser's own, which gives them no hold on a game.
      String classic = api.start(Api.request(Api.CLASSIC).put("gameId", "school-classic"));
      String series = api.start(Api.request(Api.SERIES).put("gameId", "school-series"));
      Map<String, Object> bodies =
          Map.of(
              "POST /lists", NAMES,
              "POST /games", raffle().put("drawAt", api.clock.now() + 60),
              "POST /games/{id}/plays", Api.dice(0, 1));
      List<String> strangers =
          List.of("", "wrong", "school.wrong", "club.first-secret", Sha256.hex(SCHOOL), REVOKED);

      for (String route : OpenApi.routeKeys()) {
        String[] parts =
            route.replace("{id}", route.endsWith("plays") ? series : classic).split(" ", 2);
        byte[] body = bodies.getOrDefault(route, "").toString().getBytes(UTF_8);
        ToIntFunction<String> status = key -> api.call(parts[0], parts[1], as(key), body).status();
        boolean shared = route.matches("POST /(games|lists)");
        if (!shared && !route.matches(".*/(games|outcome|plays|reveal)|POST /register")) {
          int forAnyone = status.applyAsInt("");
          assertThat(List.of("wrong", SCHOOL, REVOKED, Api.OPERATOR_KEY))
              .as(route)
              .allMatch(key -> status.applyAsInt(key) == forAnyone);
          continue;
        }
        int success = route.equals("POST /games") ? 201 : 200;
        assertThat(strangers).as(route).allMatch(key -> status.applyAsInt(key) == 401);
        assertThat(List.of(SCHOOL, CLUB))
            .as(route)
            .allMatch(key -> status.applyAsInt(key) == (shared ? success : 403));
        assertThat(status.applyAsInt(Api.OPERATOR_KEY)).as(route).isEqualTo(success);
      }
      assertThat(api.log.toString()).doesNotContain("-secret", "wrong\"", Sha256.hex(SCHOOL));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOrganiserCreatesOnlyOpenGamesUnderTheirName(Service.On on) throws IOException {
    try (Service api = start(on, LISTED)) {
      for (ObjectNode closed :
          List.of(
              Api.request(Api.CLASSIC),
              Api.request(Api.SERIES),
              Api.joint(2),
              raffle().put("open", false))) {
        assertThat(api.post("/games", as(SCHOOL), closed).expect(403, "forbidden").text("field"))
            .isEqualTo("open");
      }
      for (String id : List.of("fair", "school", "schools-fair", "School-fair", "club-fair")) {
        Api.Reply refused = api.post("/games", as(SCHOOL), raffle().put("gameId", id));
        assertThat(refused.expect(403, "forbidden").text("detail")).contains("school-");
      }
      assertThat(api.log).allMatch(line -> line.contains("\"organiser\":\"school\""));
      assertThat(api.storedIds()).isEmpty();

      ObjectNode own = raffle().put("gameId", "school-fair");
      api.post("/games", as(SCHOOL), own).expect(201);
      api.post("/games", as(SCHOOL), own).expect(200);
      api.post("/games", as(CLUB), own).expect(403, "forbidden");
      assertThat(api.post("/games", as(CLUB), raffle()).id()).matches("club-[0-9a-f]{32}");

      // What anyone may do, they may do.
      api.post("/games/school-fair/reveal", as(CLUB), "").expect(409, "inputs-missing");
      String overdue = api.start(Api.request(Api.CLASSIC).put("revealWithin", 1));
      api.clock.set(api.clock.now() + 1);
      api.post("/games/" + overdue + "/reveal", as(CLUB), "").expect(200);

      api.log.clear();
      api.post("/games", as("school.wrong"), raffle()).expect(401);
      assertThat(api.start(raffle())).matches("[0-9a-f]{32}");
      assertThat(api.log).noneMatch(line -> line.contains("organiser"));
    }
  }

  @Test
  void theOperatorNeverNeedsTheirParameterEvenWithAKeyThatLooksLikeTheirs() throws IOException {
    String dotted = "house.old-secret";
    try (Service api =
        Service.On.AWS.start(
            TestChain.CHAIN,
            Map.of(
                Settings.OPERATOR_KEY_HASHES,
                Sha256.hex(dotted),
                Settings.ORGANISERS_PARAMETER,
                parameter))) {
      String id = api.post("/games", as(dotted), Api.request(Api.CLASSIC)).expect(201).id();
      assertThat(id).matches("[0-9a-f]{32}");
      api.post("/games/" + id + "/reveal", as(dotted), "").expect(200);
      api.post("/lists", as(dotted), NAMES).expect(200);
      api.post("/lists", as("wrong"), NAMES).expect(401);
      assertThat(api.commitProxy.calls).doesNotContain("GetParameter");

      api.post("/lists", as(SCHOOL), NAMES).expect(503, "unavailable");
      assertThat(api.log).anyMatch(line -> line.contains(Settings.ORGANISERS_PARAMETER));
    }
  }

  @Test
  void theParameterIsReadOnceAMinuteAndTrustedForFive() throws IOException {
    try (Service api = start(Service.On.AWS, "not an entry," + LISTED)) {
      long start = api.clock.now();
      api.post("/lists", as(SCHOOL), NAMES).expect(200);
      api.clock.set(start + 59);
      api.post("/lists", as(REVOKED), NAMES).expect(401);
      assertThat(api.commitProxy.calls).containsOnlyOnce("GetParameter");

      api.commitProxy.inject(call -> call.equals("GetParameter") ? AwsProxy.Fault.DENIED : null);
      api.clock.set(start + 299);
      api.post("/lists", as(SCHOOL), NAMES).expect(200);
      api.clock.set(start + 300);
      api.post("/lists", as(SCHOOL), NAMES).expect(503, "unavailable");
      api.create(Api.request(Api.CLASSIC)).expect(201);

      api.heal();
      Emulator.putOrganisers(parameter, "");
      api.clock.set(start + 301);
      api.post("/lists", as(SCHOOL), NAMES).expect(401);
    }
  }

  @Test
  void theClientPicksAnIdWithTheirNameAndAWrongListStopsStartUp() throws IOException {
    try (Service api = start(Service.On.EMBEDDED, LISTED)) {
      House house = new Gateway(api.commit, api.verify).house("localhost", SCHOOL);
      JointRequest open =
          new JointRequest(List.of(new Draw.Integers(1, 6, 1)))
              .drawIn(Duration.ofMinutes(1))
              .open();
      assertThat(house.create(open).gameId()).matches("school-[0-9a-f]{32}");

      String tooMany = String.join(",", Collections.nCopies(41, entry(CLUB)));
      for (String wrong : List.of(SCHOOL, "school:" + SCHOOL, Sha256.hex(SCHOOL), tooMany)) {
        api.settings.put(Settings.ORGANISERS, wrong);
        assertThatThrownBy(api::redeploy)
            .isInstanceOf(SetupException.class)
            .hasMessageContaining(Settings.ORGANISERS)
            .hasMessageNotContaining("-secret");
      }
    }
  }
}
