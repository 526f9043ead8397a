package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static dev.fairdraw.kit.Api.retrying;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Real races from many threads. The emulator applies each request atomically. */
@ParameterizedClass
@EnumSource(Service.On.class)
class RacesTest {
  @AutoClose private final Service api;

  RacesTest(Service.On on) {
    api = on.start();
  }

  private static List<Reply> race(int threads, IntFunction<Reply> request) {
    return Processes.together(
        IntStream.range(0, threads)
            .mapToObj(i -> (Callable<Reply>) () -> retrying(() -> request.apply(i)))
            .toList());
  }

  @Test
  void everySeatsSeedAtOnceSucceeds() {
    int seats = Effort.of(16, 100);
    String id = api.start(joint(seats));
    race(seats, seat -> api.sendSeed(id, seat)).forEach(reply -> reply.expect(200));
    assertThat(api.verdictOf(retrying(() -> api.reveal(id)).expect(200).body()))
        .isEqualTo("verified");
  }

  @Test
  void oneIdYieldsOneReceipt() {
    for (int game = 0; game < Effort.of(1, 5); game++) {
      String id = "g" + game;
      List<Reply> replies =
          race(
              12,
              i -> api.create(request(CLASSIC).put("gameId", id).put("terms", "table " + i % 2)));
      Reply stored = api.record(id);
      for (int i = 0; i < replies.size(); i++) {
        if (stored.text("terms").equals("table " + i % 2)) {
          assertThat(replies.get(i).body()).isEqualTo(stored.body());
        } else {
          replies.get(i).expect(409, "game-exists");
        }
      }
      assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSizeLessThan(2);
    }
  }

  @Test
  void aGameHasOneEndingWhoeverRaces() {
    for (int game = 0; game < Effort.of(8, 40); game++) {
      String id = api.start(joint(2).put("revealWithin", 1));
      api.clock.set(api.clock.now() + 1);
      int head = game % 8;
      List<Reply> replies =
          race(
              5,
              i -> {
                // A varying handicap makes the seeds land on both sides of the void.
                IntStream.range(0, i < 2 ? head % 4 : head / 4).forEach(wait -> api.record(id));
                return i < 2 ? api.sendSeed(id, i) : api.forceReveal(id);
              });
      Reply ending = api.record(id);
      assertThat(replies.subList(2, 5)).allMatch(reveal -> reveal.body().equals(ending.body()));
      for (int seat = 0; seat < 2; seat++) {
        replies.get(seat).expect(ending.json().get("playerSeeds").get(seat).isNull() ? 409 : 200);
      }
    }
  }

  @Test
  void aLastSeedBetweenAVoidsReadAndItsWriteWins() {
    String id = api.start(joint(1).put("revealWithin", 1));
    api.clock.set(TestClock.START + 1);
    beforeTheNextWrite(() -> api.sendSeed(id, 0).expect(200));
    assertThat(api.forceReveal(id).text("status")).isEqualTo("revealed");
  }

  @Test
  void aVoidBetweenALastSeedsReadAndItsWriteWins() {
    String id = api.start(joint(1).put("revealWithin", 1));
    api.clock.set(TestClock.START + 1);
    beforeTheNextWrite(() -> api.forceReveal(id).expect(200));
    api.sendSeed(id, 0).expect(409, "game-ended");
    assertThat(api.record(id).text("status")).isEqualTo("void");
  }

  @Test
  void sixteenRivalsForOneNonceHaveOneWinnerAndNoLoserLearnsAResult() {
    String id = api.start(request(Api.SERIES));
    ArrayNode wagers = Api.JSON.createArrayNode();
    ArrayNode results = Api.JSON.createArrayNode();
    for (int turn = 0; turn < Effort.of(2, 8); turn++) {
      // Every winner fills the tail, so that the next rivals race for a part too.
      int nonce = 30 * turn;
      IntFunction<ObjectNode> bet =
          rival -> Api.dice(nonce, 30, ("rival " + rival + " ").repeat(5));
      List<Reply> replies = race(16, rival -> api.play(id, bet.apply(rival)));

      assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
      for (int rival = 0; rival < 16; rival++) {
        Reply reply = replies.get(rival);
        if (reply.status() == 200) {
          bet.apply(rival).findValues("wager").forEach(wagers::add);
          results.addAll(reply.json().withArray("results"));
        } else {
          assertThat(reply.expect(409, "wrong-nonce").json().get("playCount").asInt())
              .isEqualTo(nonce + 30);
          assertThat(reply.body()).doesNotContain("results", "slip", "head");
        }
      }
    }

    Reply round = api.reveal(id).expect(200);
    assertThat(round.json().findValues("wager")).containsExactlyElementsOf(wagers);
    assertThat(round.json().get("results")).isEqualTo(results);
  }

  @Test
  void aPlayThatRacesTheRevealIsInTheRoundOrRefused() {
    for (int game = 0; game < Effort.of(4, 24); game++) {
      String id = api.start(request(Api.SERIES));
      int head = game % 8;
      List<Reply> replies =
          race(
              2,
              i -> {
                IntStream.range(0, i == 0 ? head % 4 : head / 4).forEach(wait -> api.record(id));
                return i == 0 ? api.play(id, Api.dice(0, 1)) : api.reveal(id);
              });

      JsonNode results = replies.get(1).expect(200).json().get("results");
      if (results.isEmpty()) {
        replies.get(0).expect(409, "game-ended");
      } else {
        assertThat(replies.get(0).expect(200).json().get("results")).isEqualTo(results);
      }
    }
  }

  @Test
  void aPlayBetweenARevealsReadAndItsWriteIsInTheRound() {
    String id = api.start(request(Api.SERIES));
    beforeTheNextWrite(() -> api.play(id, Api.dice(0, 1)).expect(200));

    assertThat(api.reveal(id).json().get("results")).hasSize(1);
  }

  @Test
  void aRevealBetweenAPlaysReadAndItsWriteWins() {
    String id = api.start(request(Api.SERIES));
    beforeTheNextWrite(() -> api.reveal(id).expect(200));

    api.play(id, Api.dice(0, 1)).expect(409, "game-ended");
    assertThat(api.record(id).json().get("results")).isEmpty();
  }

  private void beforeTheNextWrite(Runnable rival) {
    var done = new AtomicBoolean();
    api.inject(
        call -> {
          if (List.of("UpdateItem", "end", "addSeed", "advance").contains(call)
              && !done.getAndSet(true)) {
            rival.run();
          }
          return false;
        },
        null,
        null);
  }
}
