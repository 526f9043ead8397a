package dev.fairdraw.tests;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.joint;
import static dev.fairdraw.kit.Api.request;
import static dev.fairdraw.kit.Api.retrying;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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

  private void beforeTheNextWrite(Runnable rival) {
    var done = new AtomicBoolean();
    Consumer<String> onCall =
        call -> {
          if (List.of("UpdateItem", "end", "addSeed").contains(call) && !done.getAndSet(true)) {
            rival.run();
          }
        };
    api.flakyStore.faults =
        call -> {
          onCall.accept(call);
          return null;
        };
    if (api.commitProxy != null) {
      api.commitProxy.inject(
          call -> {
            onCall.accept(call);
            return null;
          });
    }
  }
}
