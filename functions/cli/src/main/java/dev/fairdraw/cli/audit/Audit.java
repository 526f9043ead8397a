package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.Terminal;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.json.Json;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks rounds on every core and reports them in input order. */
public final class Audit {
  // Small enough that the batches under way, results included, fit a small heap.
  private static final int BATCH_ROUNDS = 64;
  private static final int BATCH_CHARS = 1 << 17;

  private final Function<Round, Verdict> verify;
  private final boolean json;
  private final Writer out;
  private final PrintStream err;
  private final Tally tally = new Tally();
  private final Progress progress;
  private @Nullable Checked first;

  public Audit(Function<Round, Verdict> verify, boolean json, Writer out, PrintStream err) {
    this.verify = verify;
    this.json = json;
    this.out = out;
    this.err = err;
    this.progress = new Progress(err);
  }

  /** Returns the exit status. */
  public int run(Reader rounds) throws IOException, InterruptedException {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(cores);
    try {
      var splitter = new Splitter(rounds);
      Deque<Future<List<Checked>>> underWay = new ArrayDeque<>();
      for (List<Piece> batch = batch(splitter); !batch.isEmpty(); batch = batch(splitter)) {
        List<Piece> pieces = batch;
        underWay.add(workers.submit(() -> pieces.stream().map(this::check).toList()));
        if (underWay.size() > 2 * cores) {
          report(underWay.remove().get());
        }
      }
      while (!underWay.isEmpty()) {
        report(underWay.remove().get());
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("Checking a round broke down: " + e.getCause(), e);
    } finally {
      workers.shutdownNow();
      progress.clear();
    }
    summarise();
    return tally.exitStatus();
  }

  private static List<Piece> batch(Splitter splitter) throws IOException {
    List<Piece> batch = new ArrayList<>();
    for (int chars = 0; batch.size() < BATCH_ROUNDS && chars < BATCH_CHARS; ) {
      Piece piece = splitter.next();
      if (piece == null) {
        break;
      }
      batch.add(piece);
      chars += piece.text().length();
    }
    return batch;
  }

  private Checked check(Piece piece) {
    try {
      Round round = piece.read();
      return new Checked.Read(piece.line(), round, verify.apply(round));
    } catch (RefusedException unreadable) {
      return new Checked.Unreadable(piece.line(), unreadable);
    }
  }

  private void report(List<Checked> batch) throws IOException {
    for (Checked checked : batch) {
      first = first == null ? checked : first;
      if (json) {
        out.write(Json.write(checked.json()));
        out.write('\n');
      } else {
        print(Wording.problem(checked));
      }
      print(tally.add(checked));
    }
    progress.show(tally.rounds());
  }

  private void summarise() throws IOException {
    print(
        tally.rounds() == 1 && !json && first instanceof Checked.Read only
            ? Wording.whole(only)
            : tally.summary());
  }

  private void print(List<String> lines) throws IOException {
    for (String line : lines) {
      progress.clear();
      if (json) {
        out.flush();
        err.println(Terminal.safe(line));
      } else {
        out.write(Terminal.safe(line) + "\n");
        out.flush();
      }
    }
  }
}
