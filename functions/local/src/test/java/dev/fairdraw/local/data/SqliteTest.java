package dev.fairdraw.local.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.platform.UnavailableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteTest {
  @AutoClose private final Sqlite db;
  @AutoClose private final Sqlite onlooker;

  SqliteTest(@TempDir Path folder) {
    db = new Sqlite(folder.resolve("test.db"), false);
    db.run("CREATE TABLE names (name TEXT PRIMARY KEY)");
    onlooker = new Sqlite(folder.resolve("test.db"), true);
  }

  @Test
  void waitingWritersShareOneCommitAndEachGetsItsOwnResult() throws InterruptedException {
    List<String> storedMeanwhile = new CopyOnWriteArrayList<>();
    List<String> answers =
        atOnce(
            () -> insert("a"),
            () -> insert("a"),
            () -> {
              storedMeanwhile.addAll(stored());
              return insert("b");
            });
    assertThat(storedMeanwhile).isEmpty();
    assertThat(answers).containsExactly("true [a, b]", "false [a, b]", "true [a, b]");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aWriterThatFailsLeavesNothingAndSpoilsNobodyElse(int place) throws InterruptedException {
    List<BooleanSupplier> writers = new ArrayList<>(List.of(() -> insert("a"), () -> insert("b")));
    writers.add(place, () -> insert("half") && db.run("SELECT * FROM missing"));
    List<String> answers = atOnce(writers.toArray(BooleanSupplier[]::new));
    assertThat(answers.remove(place)).contains("no such table: missing");
    assertThat(answers.get(0)).matches("true .*a.*");
    assertThat(answers.get(1)).matches("true .*b.*");
    assertThat(stored()).containsExactly("a", "b");
  }

  /** Each one's result with what was stored when it returned, or its failure. */
  private List<String> atOnce(BooleanSupplier... writers) throws InterruptedException {
    List<String> answers = new CopyOnWriteArrayList<>(Collections.nCopies(writers.length, ""));
    List<Thread> threads = new ArrayList<>();
    synchronized (db) {
      for (BooleanSupplier writer : writers) {
        int place = threads.size();
        var thread = new Thread(() -> answers.set(place, answer(writer)));
        threads.add(thread);
        thread.start();
        while (!isWaitingForTheStore(thread)) {
          Thread.onSpinWait();
        }
      }
    }
    for (Thread thread : threads) {
      thread.join();
    }
    return answers;
  }

  private static boolean isWaitingForTheStore(Thread thread) {
    return thread.getState() == Thread.State.BLOCKED
        && Stream.of(thread.getStackTrace())
            .limit(1)
            .anyMatch(frame -> frame.getMethodName().equals("together"));
  }

  private String answer(BooleanSupplier writer) {
    try {
      return db.together(writer) + " " + stored();
    } catch (UnavailableException e) {
      return e.detail();
    }
  }

  private boolean insert(String name) {
    return db.run("INSERT INTO names VALUES (?) ON CONFLICT DO NOTHING RETURNING name", name);
  }

  private List<String> stored() {
    return onlooker.query(row -> row.getString(1), "SELECT name FROM names ORDER BY name");
  }
}
