package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Due;
import dev.fairdraw.platform.store.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The sweep and the listing, on both stores. */
@ParameterizedClass
@EnumSource(Service.On.class)
class SweepTest {
  private static final long START = TestClock.START;
  private static final long DUE = Chain.dueAt(Chain.firstRoundFrom(START + 60));

  @AutoClose private final TestRelay relay = new TestRelay();
  @AutoClose private final Service api;

  SweepTest(Service.On on) {
    api = on.start(TestChain.CHAIN, Map.of(Settings.RELAYS, relay.url()));
  }

  private void start(String id, ObjectNode request) {
    api.start(request.put("gameId", id).put("revealWithin", 100));
  }

  private static ObjectNode open() {
    return joint(0).put("drawAt", START + 60).put("open", true);
  }

  private List<String> afterASweepAt(long time) {
    api.clock.set(time);
    api.sweep().expect(200);
    return api.unfinished();
  }

  private long lag() {
    return Api.parse(
            api.log.stream()
                .filter(line -> line.contains("SweepLagSeconds"))
                .reduce("", (earlier, later) -> later))
        .get("SweepLagSeconds")
        .asLong();
  }

  @Test
  void itEndsEachGameWhenAnyoneCouldAndTheOthersOnlyIfAsked() {
    start("open", open());
    start("sealed", joint(0).put("drawAt", START + 60));
    start("closing", joint(1).put("closeWithin", 10));
    start("series", request(Api.SERIES));
    start("classic", request(Api.CLASSIC));
    start("players", joint(1));
    api.play("series", Api.dice(0, 30));

    assertThat(afterASweepAt(DUE - 1)).hasSize(6);
    assertThat(relay.requests).hasValue(0);
    assertThat(afterASweepAt(DUE))
        .containsExactly("classic", "closing", "players", "series", "sealed");
    assertThat(afterASweepAt(START + 99)).hasSize(5);
    assertThat(afterASweepAt(START + 100)).containsExactly("classic", "players", "sealed");
    assertThat(afterASweepAt(START + 150)).hasSize(3);
    assertThat(lag()).isZero();

    api.settings.put(Settings.END_OVERDUE, "true");
    api.redeploy();
    assertThat(afterASweepAt(START + 150)).containsExactly("sealed");
    assertThat(afterASweepAt(DUE + 100)).isEmpty();
    assertThat(
            Stream.of("open", "sealed", "series", "classic", "closing", "players")
                .map(id -> api.get("/verify/" + id).text("verdict")))
        .containsExactly("verified", "verified", "verified", "verified", "void", "void");
    assertThat(api.log).filteredOn(line -> line.contains("\"GamesRevealed\":1")).hasSize(4);
  }

  @Test
  void aForgedEntryInTheIndexRevealsNothingEarly() {
    start("series", request(Api.SERIES));
    api.backend.store().schedule(new Due(Due.Lane.PROMISED, 1, "series"));
    assertThat(afterASweepAt(START + 1)).containsExactly("series");
    assertThat(api.rawItem("series") + api.log).doesNotContain(api.secrets.get(0).substring(0, 64));
  }

  @Test
  void itBacksOffFromAGameThatKeepsFailingWhileTheRestGoOn() {
    start("stuck", open());
    start("damaged", request(Api.SERIES));
    start("sound", request(Api.SERIES));
    api.alterItem("damaged", "receipt", "{}");
    relay.down = true;
    for (long time = DUE; time < DUE + 3600; time += 120) {
      api.clock.set(time);
      api.sweep().expect(200);
    }
    assertThat(relay.requests.get()).isBetween(5, 12);
    assertThat(
            api.list("")
                .json()
                .get("games")
                .valueStream()
                .map(game -> game.get("gameId").asText() + game.path("problem").asText()))
        .containsExactlyInAnyOrder(
            "stuck",
            "damagedThe stored item of game damaged is damaged. Restore it from a backup.");

    afterASweepAt(DUE + 5000);
    assertThat(lag()).isEqualTo(5000);
    relay.down = false;
    assertThat(afterASweepAt(DUE + 5900)).containsExactly("damaged");
  }

  @Test
  void anItemOfWhichNothingCanBeReadIsPutOffLongestAndCountsAsLag() {
    start("damaged", joint(1).put("closeWithin", 10));
    api.alterItem("damaged", "seeds", "not a map");
    api.clock.set(START + 100);
    api.sweep().expect(200);
    assertThat(lag()).isEqualTo(900);
    assertThat(api.backend.store().unfinished(Set.of(Due.Lane.values()), "", Limits.MAX, 9))
        .extracting(Due::at)
        .containsExactly(START + 1000);
  }

  @Test
  void noEntryCanStopTheSweepOrStayAtItsHead() {
    Stream.of("mangled", "borrowed", "newer", "sound")
        .forEach(id -> start(id, request(Api.SERIES)));
    api.backend.store().putOff(new Due(Due.Lane.PROMISED, 0, "mangled", "0"));
    api.backend.store().putOff(new Due(Due.Lane.PROMISED, 0, "borrowed", Due.from(1) + ".nobody"));
    api.alterItem("newer", "format", Item.LATEST + 1);

    assertThat(api.unfinished()).containsExactly("mangled", "borrowed", "newer", "sound");
    assertThat(afterASweepAt(START + 100)).containsExactly("newer");
    assertThat(api.backend.store().unfinished(Set.of(Due.Lane.values()), "", Limits.MAX, 9))
        .containsExactly(new Due(Due.Lane.PROMISED, START + 1000, "newer"));
  }

  @Test
  void anItemThatIsAlteredWhileItEndsGivesNoOutcome() {
    start("g", joint(0).put("drawAt", START + 60).put("terms", "honest"));
    api.clock.set(DUE);
    api.outcome("g").expect(200);
    String forged = api.backend.store().get("g").toItem().receipt().replace("honest", "forged");
    api.inject(
        call -> {
          if (call.matches("end|Decrypt")) {
            api.alterItem("g", "receipt", forged);
          }
          return false;
        },
        null,
        null);

    assertThat(api.reveal("g").expect(500).body()).doesNotContain("forged");
  }

  @Test
  @LongRun
  void itStopsBeforeItsDeadlineAndSaysHowFarBehindItIs() {
    start("series", request(Api.SERIES));
    start("open", open());
    try (var silent = new Loopback(exchange -> Loopback.hang())) {
      api.settings.put(Settings.RELAYS, String.join(",", Collections.nCopies(4, silent.url())));
      api.redeploy();
      api.unfinished();
      api.clock.set(DUE + 400);
      // Four relays would take eight seconds, and until then the game is neither ended nor put off.
      assertThat(api.sweep(4000).expect(200).json().get("left").asInt()).isOne();
      assertThat(api.list("").json().at("/games/0/sweepAt").asLong()).isEqualTo(DUE);
      assertThat(lag()).isEqualTo(400);
    }
  }

  @Test
  void rivalSweepsAndLateSeedsLeaveEachGameOneEnding() {
    api.settings.put(Settings.END_OVERDUE, "true");
    api.redeploy();
    List<String> ids = IntStream.range(0, 8).mapToObj(i -> "g" + i).toList();
    ids.forEach(id -> start(id, joint(1)));
    api.clock.set(START + 100);
    List<Callable<Api.Reply>> rivals = new ArrayList<>();
    ids.forEach(id -> rivals.add(() -> Api.retrying(() -> api.sendSeed(id, 0))));
    rivals.addAll(Collections.nCopies(2, api::sweep));
    List<Api.Reply> replies = Processes.together(rivals);

    assertThat(afterASweepAt(START + 200)).isEmpty();
    for (int i = 0; i < ids.size(); i++) {
      assertThat(api.get("/verify/" + ids.get(i)).text("verdict"))
          .isEqualTo(replies.get(i).status() == 200 ? "verified" : "void");
    }
  }

  @Test
  void afterAFaultAtAnyCallALaterSweepEndsTheGame() {
    for (String call :
        List.of(
            "Query|unfinished",
            "GetItem|find",
            "Decrypt|items",
            "UpdateItem|end",
            "Decrypt|BatchGetItem|end|putOff")) {
      for (boolean getsThrough : Effort.of(List.of(true), List.of(false, true))) {
        String id = UUID.randomUUID().toString();
        start(id, request(Api.SERIES));
        api.clock.set(api.clock.now() + 100);
        api.inject(
            name -> name.matches(call),
            getsThrough ? FlakyStore.Fault.FAILS_AFTER : FlakyStore.Fault.FAILS_BEFORE,
            getsThrough ? AwsProxy.Fault.LOST_REPLY : AwsProxy.Fault.THROTTLING);
        api.sweep().expect(call.startsWith("Query") ? 503 : 200);
        api.heal();
        assertThat(afterASweepAt(api.clock.now() + 5)).as(call).isEmpty();
        assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("verified");
      }
    }
    assertThat(api.log.toString())
        .doesNotContain(api.secrets.stream().map(secret -> secret.substring(0, 32)).toList());
  }

  @Test
  void aGameThatAnEarlierReleaseEndedLeavesTheIndex() {
    start("series", request(Api.SERIES));
    api.alterItem("series", "secret", api.secrets.get(0).substring(0, 64));
    api.alterItem("series", "status", "revealed");
    assertThat(api.unfinished()).isEmpty();
    afterASweepAt(START + 100);
    assertThat(api.backend.store().unfinished(Set.of(Due.Lane.values()), "", Limits.MAX, 9))
        .isEmpty();
  }

  @Test
  void theListingGivesEachUnfinishedGameOnceAndNoSecret() {
    List<String> ids = IntStream.range(0, 9).mapToObj(i -> "g" + "0".repeat(i)).toList();
    ids.forEach(id -> start(id, id.length() % 2 == 0 ? joint(2) : request(Api.SERIES)));
    api.sendSeed("g0", 0);
    api.reveal("g00").expect(200);

    List<String> listed = new ArrayList<>();
    String cursor = "";
    for (int page = 0; page < 4; page++) {
      Api.Reply reply = api.list("?limit=2&cursor=" + cursor).expect(200);
      assertThat(reply.body()).doesNotContainPattern("[0-9a-f]{32}");
      listed.addAll(reply.json().findValuesAsText("gameId"));
      cursor = reply.text("cursor");
    }
    assertThat(cursor).isEqualTo("null");
    assertThat(listed).isEqualTo(ids.stream().filter(id -> !id.equals("g00")).toList());

    api.get("/games").expect(401);
    for (String query :
        List.of(
            "limit=0",
            "limit=101",
            "limit=ten",
            "limit=1&limit=2",
            "cursor=g0",
            "cursor=" + "9".repeat(16) + ".g")) {
      assertThat(api.list("?" + query).expect(400, "invalid-field").text("field"))
          .isEqualTo(query.replaceAll("=.*", ""));
    }
  }
}
