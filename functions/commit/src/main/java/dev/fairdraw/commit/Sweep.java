package dev.fairdraw.commit;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.http.LogEntry;
import dev.fairdraw.platform.http.Metric;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Due;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ends the games that are due with nobody calling. It has no right that any caller lacks. */
final class Sweep {
  private static final int WORKERS = 4;
  private static final int PAGE = 100;
  // No game is begun this close to the deadline, so that a slow one can finish or be put off.
  private static final Duration RESERVE = Duration.ofSeconds(10);
  private static final Duration TO_ANSWER = Duration.ofSeconds(1);
  private static final long SHORTEST_PAUSE = 5;
  private static final long LONGEST_PAUSE = 900;

  private final Backend backend;
  private final Ending ending;
  private final Set<Due.Lane> lanes;

  Sweep(Backend backend, Ending ending, Settings settings) {
    this.backend = backend;
    this.ending = ending;
    this.lanes =
        settings.flag(Settings.END_OVERDUE) ? Set.of(Due.Lane.values()) : Set.of(Due.Lane.PROMISED);
  }

  /** It runs on threads of its own, so that no call that hangs can hold it past its deadline. */
  Response run(Request event) {
    long deadline = System.nanoTime() + event.timeLeft().minus(TO_ANSWER).toNanos();
    var run =
        new Run(event, deadline - Math.min(RESERVE.toNanos(), event.timeLeft().toNanos() / 3));
    ExecutorService threads =
        Executors.newCachedThreadPool(
            work -> {
              var thread = new Thread(work, "sweep");
              thread.setDaemon(true);
              return thread;
            });
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(run::work, threads))
                  .limit(WORKERS)
                  .toArray(CompletableFuture<?>[]::new))
          .completeOnTimeout(null, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdown();
    }
    return run.report();
  }

  private final class Run {
    private final Request event;
    private final long stopAt;
    private final long now = backend.now();
    private final Deque<Due> page = new ArrayDeque<>();
    // From when each game that is known and has not ended could have been.
    private final Map<String, Long> left = new ConcurrentHashMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private String after = "";
    private boolean more = true;
    private volatile boolean looked;

    Run(Request event, long stopAt) {
      this.event = event;
      this.stopAt = stopAt;
    }

    void work() {
      for (Due due = next(); due != null; due = next()) {
        Due game = due;
        if (event.task("sweep", log -> end(game, log))) {
          left.remove(game.gameId());
          done.incrementAndGet();
        } else {
          event.task("sweep", log -> putOff(game, log));
        }
      }
    }

    private synchronized @Nullable Due next() {
      if (page.isEmpty() && more) {
        // If this read fails, the other workers do not each wait for it again.
        more = false;
        page.addAll(backend.store().unfinished(lanes, after, now, PAGE));
        page.forEach(due -> left.put(due.gameId(), due.at()));
        more = page.size() == PAGE;
        after = more ? page.getLast().position() : after;
        looked = true;
      }
      return System.nanoTime() - stopAt < 0 ? page.poll() : null;
    }

    private void end(Due due, LogEntry log) {
      log.game(due.gameId());
      Change change = ending.reveal(due.gameId(), () -> false);
      change.countEnding(log);
      if (!change.made()) {
        backend.store().unschedule(due.gameId());
      }
    }

    // By half of how late it is, so each failure lengthens the pause and no count is stored.
    private void putOff(Due due, LogEntry log) {
      log.game(due.gameId());
      long since =
          backend.store().items(List.of(due.gameId())).stream()
              .map(item -> item.status().isEmpty() ? 0 : item.due().orElse(due).at())
              .findFirst()
              .orElse(0L);
      // A damaged item no longer says when it was due.
      left.put(due.gameId(), since == 0 ? now - LONGEST_PAUSE : since);
      backend
          .store()
          .putOff(
              due.putOffUntil(
                  now + Math.max(SHORTEST_PAUSE, Math.min((now - since) / 2, LONGEST_PAUSE))));
      log.drop();
    }

    Response report() {
      if (!looked) {
        throw new UnavailableException(
            UnavailableException.Source.DYNAMODB, "The index did not answer in time.");
      }
      long lag =
          Math.max(0, left.values().stream().mapToLong(since -> now - since).max().orElse(0));
      event.log().measure(Metric.SWEEP_LAG, lag);
      if (event.isLocalSchedule() && lag == 0) {
        event.log().drop();
      }
      return Response.json(
          200, Json.object("ended", done.get(), "left", left.size(), "lagSeconds", lag));
    }
  }
}
