package dev.fairdraw.tests.games;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestRelay;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.tests.games.GameModel.Plan;
import dev.fairdraw.tests.games.GameModel.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random requests, time and faults, held step by step to {@link GameModel}. */
@ParameterizedClass
@EnumSource(Service.On.class)
class ModelTest {
  private static final int STEPS = Effort.of(400, 10_000);
  private static final List<String> SHOWN_ONLY_AT_THE_END =
      List.of("seed", "salt", "seedHash", "beta", "bulletIndex", "playerSeeds", "results");

  @AutoClose private final TestRelay relay = new TestRelay();
  @AutoClose private final Service api;
  private final Random random = new Random(Long.getLong("model.seed", 1));
  private final Map<String, Tracked> games = new LinkedHashMap<>();
  private final Set<String> answersSeen = new HashSet<>();
  private final Map<Long, String> beacons = new HashMap<>();

  private static final class Tracked {
    GameModel model;
    JsonNode receipt;
    String secret;
    JsonNode outcome;
    String ending;
  }

  ModelTest(Service.On on) {
    api = on.start(TestChain.CHAIN, Map.of(Settings.RELAYS, relay.url()));
  }

  @Test
  void theServiceFollowsTheModel() {
    for (int step = 0; step < STEPS; step++) {
      // A few ids are in play at a time, so that each game sees many requests.
      step("g" + (step / 25 + random.nextInt(4)));
    }
    assertThat(answersSeen)
        .contains(
            "200",
            "201",
            "unknown-seed",
            "invalid-beacon",
            "unauthorized",
            "not-found",
            "game-exists",
            "inputs-missing",
            "game-ended",
            "game-closed",
            "unavailable");

    relay.down = false;
    api.clock.set(api.clock.now() + 1000);
    games.forEach(
        (id, game) -> {
          expect(
              id,
              game.model.reveal(false, api.clock.now(), true),
              () -> api.forceReveal(id),
              false);
          assertThat(api.get("/verify/" + id).text("verdict"))
              .isEqualTo(game.model.status().equals("void") ? "void" : "verified");
        });
    assertThat(api.storedIds()).containsExactlyInAnyOrderElementsOf(games.keySet());
    assertThat(String.join("\n", api.log)).doesNotContainPattern("[0-9a-f]{32}");
  }

  private void step(String id) {
    long now = api.clock.now();
    GameModel model = games.containsKey(id) ? games.get(id).model : null;
    boolean faulty = random.nextInt(20) == 0;
    int choice = random.nextInt(20);
    if (choice < 3) {
      api.clock.set(now + random.nextInt(20));
      relay.down = random.nextInt(4) == 0;
    } else if (model == null && choice < 5) {
      expect(id, new Step("not-found", null), () -> api.reveal(id), faulty);
    } else if (model == null || choice < 6) {
      Plan plan = model != null && random.nextBoolean() ? model.plan() : randomPlan(now);
      Step step =
          model == null
              ? new Step("201", GameModel.created(plan, now))
              : new Step(plan.equals(model.plan()) ? "200" : "game-exists", model);
      expect(id, step, () -> api.create(request(id, plan)), faulty);
    } else if (choice < 12) {
      int seat = random.nextInt(model.plan().seats() + 1);
      expect(id, model.seed(seat, now), () -> api.sendSeed(id, seat), faulty);
    } else if (choice < 13) {
      boolean genuine = random.nextInt(4) > 0;
      String signature =
          beacons.computeIfAbsent(
              genuine ? Chain.firstRoundFrom(model.beaconDue()) : 2, TestChain::signature);
      expect(id, model.beacon(genuine), () -> api.sendBeacon(id, signature), faulty);
    } else if (choice < 16) {
      expect(id, model.outcome(now, !relay.down), () -> api.outcome(id), faulty);
    } else {
      boolean operator = choice == 16;
      expect(
          id,
          model.reveal(operator, now, !relay.down),
          () -> operator ? api.reveal(id) : api.forceReveal(id),
          faulty);
    }
  }

  private Plan randomPlan(long now) {
    long within = 1L + random.nextInt(60);
    long drawAt = now + 10 + random.nextInt(20);
    long close = random.nextBoolean() ? 0 : random.nextLong(within);
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Plan(true, 0, 0, false, within, 0);
      case 2 -> new Plan(false, 0, drawAt, random.nextBoolean(), within, 0);
      case 3, 4 -> new Plan(false, 1 + random.nextInt(2), drawAt, false, within, close);
      default -> new Plan(false, 1 + random.nextInt(3), 0, false, within, close);
    };
  }

  private static ObjectNode request(String id, Plan plan) {
    ObjectNode request =
        (plan.classic() ? Api.request(Api.CLASSIC) : Api.joint(plan.seats()))
            .put("gameId", id)
            .put("revealWithin", plan.revealWithin())
            .put("closeWithin", plan.closeWithin() == 0 ? null : Long.valueOf(plan.closeWithin()));
    return plan.drawAt() == 0
        ? request
        : request.put("drawAt", plan.drawAt()).put("open", plan.open());
  }

  private void expect(String id, Step step, Supplier<Reply> request, boolean faulty) {
    GameModel before = games.containsKey(id) ? games.get(id).model : null;
    if (faulty) {
      api.injectFaults(random);
    }
    Reply reply = request.get();
    api.heal();
    String answer = reply.status() < 300 ? Integer.toString(reply.status()) : reply.text("code");
    answersSeen.add(answer);
    GameModel after = step.after();
    if (reply.status() == 503) {
      // An outage may or may not have let the request take effect, and nothing else may happen.
      assertThat(faulty || step.answer().equals("unavailable")).as(reply.body()).isTrue();
      Reply record = api.record(id);
      after =
          record.status() == 404 || (before != null && before.matches(record.json()))
              ? before
              : after;
      assertThat(record.status()).isEqualTo(after == null ? 404 : 200);
      observe(id, after, record);
    } else {
      assertThat(answer).as("%s: %s", before, reply.body()).isEqualTo(step.answer());
    }
    observe(id, after, reply);
  }

  private void observe(String id, GameModel model, Reply reply) {
    if (model == null) {
      return;
    }
    Tracked game = games.computeIfAbsent(id, key -> new Tracked());
    boolean changed = !model.equals(game.model);
    game.model = model;
    game.secret = game.secret == null ? api.secrets.get(api.secrets.size() - 1) : game.secret;
    if (!model.ended() && !model.plan().open()) {
      assertThat(reply.body() + (changed ? api.rawItem(id) : ""))
          .doesNotContain(game.secret.substring(0, 32), game.secret.substring(32));
    }
    if (reply.status() >= 300) {
      return;
    }
    ObjectNode json = reply.json();
    JsonNode outcome = json.has("results") ? json.get("results") : json.get("bulletIndex");
    game.outcome = game.outcome == null ? outcome : game.outcome;
    assertThat(outcome).isIn(null, game.outcome);
    if (!json.has("signature")) {
      return;
    }
    assertThat(model.matches(json)).as("%s: %s", model, json).isTrue();
    if (model.ended()) {
      game.ending = game.ending == null ? reply.body() : game.ending;
      assertThat(reply.body()).isEqualTo(game.ending).contains(game.secret.substring(32));
    } else {
      assertThat(SHOWN_ONLY_AT_THE_END).noneMatch(json::has);
    }
    game.receipt = game.receipt == null ? json.get("signature") : game.receipt;
    assertThat(json.get("signature")).isEqualTo(game.receipt);
  }
}
