package dev.fairdraw.tests.games;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random plays, repeats, time, restarts and faults, held to a list of the plays taken. */
@ParameterizedClass
@EnumSource(Service.On.class)
class SeriesModelTest {
  @AutoClose private final Service api;
  private final Random random = new Random(Long.getLong("model.seed", 1));
  private final Set<String> answersSeen = new HashSet<>();

  private String id;
  private long closesAt;
  private boolean ended;
  private ObjectNode latest;
  private final List<JsonNode> plays = new ArrayList<>();
  private final Map<Integer, JsonNode> shown = new HashMap<>();

  SeriesModelTest(Service.On on) {
    api = on.start();
  }

  @Test
  void theServiceFollowsTheModel() {
    for (int series = 0; series < Effort.of(2, 15); series++) {
      id = api.start(Api.request(Api.SERIES).put("closeWithin", 900));
      closesAt = api.clock.now() + 900;
      ended = false;
      latest = null;
      plays.clear();
      shown.clear();
      for (int step = 0; step < 40; step++) {
        step(step >= 30 && series % 2 == 0);
      }
      Api.Reply round = api.reveal(id).expect(200);
      assertThat(round.json().findValues("wager"))
          .isEqualTo(plays.stream().map(play -> play.get("wager")).toList());
      shown.forEach(
          (nonce, result) -> assertThat(round.json().get("results").get(nonce)).isEqualTo(result));
      assertThat(api.verdictOf(round.body())).isEqualTo("verified");
    }
    assertThat(answersSeen)
        .contains(
            "200", "invalid-field", "wrong-nonce", "game-closed", "game-ended", "unavailable");
  }

  private void step(boolean mayEnd) {
    api.clock.set(api.clock.now() + random.nextInt(55));
    int choice = random.nextInt(20);
    if (choice == 0) {
      api.redeploy();
    } else if (choice < 8 && mayEnd && !ended) {
      ended =
          send(() -> api.reveal(id)).status() == 200
              || api.record(id).text("status").equals("revealed");
    } else if (choice < 5 && latest != null) {
      play(latest);
    } else {
      int nonce = choice < 7 ? random.nextInt(plays.size() + 2) : plays.size();
      ObjectNode request =
          Api.dice(
              nonce, 1 + random.nextInt(8), random.nextLong() + " ".repeat(random.nextInt(150)));
      play(choice == 7 && latest != null ? request.put("clientSeed", "other") : request);
    }
  }

  private String rightAnswer(ObjectNode request) {
    if (!request.get("clientSeed").asText().equals(Api.CLIENT_SEED)) {
      return "invalid-field";
    }
    if (request.equals(latest)) {
      return "200";
    }
    if (ended || api.clock.now() >= closesAt) {
      return ended ? "game-ended" : "game-closed";
    }
    return request.get("nonce").asInt() == plays.size() ? "200" : "wrong-nonce";
  }

  private void play(ObjectNode request) {
    String right = rightAnswer(request);
    Api.Reply reply = send(() -> api.play(id, request));
    int playCount = api.record(id).json().get("playCount").asInt();
    // An outage may or may not have let the plays be taken, and nothing else may happen.
    if (right.equals("200")
        && !request.equals(latest)
        && (reply.status() != 503 || playCount > plays.size())) {
      request.get("plays").forEach(plays::add);
      latest = request;
    }
    assertThat(playCount).isEqualTo(plays.size());
    assertThat(answer(reply)).as(reply.body()).isIn(right, "unavailable");
    assertThat(reply.json().has("results")).isEqualTo(reply.status() == 200);
    int nonce = request.get("nonce").asInt();
    for (JsonNode result : reply.json().path("results")) {
      assertThat(shown.put(nonce++, result)).isIn(null, result);
    }
  }

  private Api.Reply send(Supplier<Api.Reply> request) {
    boolean faulty = random.nextInt(5) == 0;
    if (faulty) {
      api.injectFaults(random);
    }
    Api.Reply reply = request.get();
    api.heal();
    assertThat(faulty || reply.status() < 500).as(reply.body()).isTrue();
    answersSeen.add(answer(reply));
    return reply;
  }

  private static String answer(Api.Reply reply) {
    return reply.status() == 200 ? "200" : reply.text("code");
  }
}
