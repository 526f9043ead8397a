package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.ChainWalk;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.pasted.NoBet;
import dev.fairdraw.json.internal.reading.Hints;
import dev.fairdraw.json.internal.reading.Reading;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Checks rounds on every core and reports them in input order. */
public final class Audit {
  // Small enough that the batches under way, results included, fit a small heap.
  private static final int BATCH_ROUNDS = 64;
  private static final int BATCH_CHARS = 1 << 17;

  // Reading a round takes many times its size, so the largest are checked one at a time.
  private static final int CHARS_UNDER_WAY = 4 << 20;

  private static final int BATCHES_DURING_A_WALK = 200;

  private record Batch(Future<List<Pending>> checked, int chars) {}

  private final SavedReceipts receipts;
  private final @Nullable OwnList list;
  private final @Nullable WinnersExport winners;
  private final Set<NoteKey> witnesses;
  private final Hints hints;
  private final Chains chains;
  private final CrashLinks links;
  private final OtherRows otherRows = new OtherRows();
  private final boolean json;
  private final Writer out;
  private final PrintStream err;
  private final Tally tally = new Tally();
  private final Problems problems = new Problems();
  private final Progress progress;
  private @Nullable Checked first;

  public Audit(
      SavedReceipts receipts,
      @Nullable OwnList list,
      @Nullable WinnersExport winners,
      Set<NoteKey> witnesses,
      Hints hints,
      boolean json,
      Writer out,
      PrintStream err) {

    this.receipts = receipts;
    this.list = list;
    this.winners = winners;
    this.witnesses = witnesses;
    this.json = json;
    this.hints = hints;
    this.chains = new Chains(Chains.MOST_IN_ALL, new Progress(err, "steps of the chain walked"));
    this.links = new CrashLinks(chains);
    this.out = out;
    this.err = err;
    this.progress = new Progress(err, "rounds checked");
  }

  /** Returns the exit status. */
  public int run(List<Source> sources) throws IOException, InterruptedException {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers = Executors.newFixedThreadPool(cores);
    try (var rounds = new Sources(sources)) {
      Deque<Batch> underWay = new ArrayDeque<>();
      List<Sources.Next> next = batch(rounds);
      while (!next.isEmpty()) {
        List<Sources.Next> pieces = next;
        next = batch(rounds);
        boolean alone = underWay.isEmpty() && pieces.size() == 1 && next.isEmpty();
        int chars = pieces.stream().mapToInt(each -> each.piece().text().length()).sum();
        while (!underWay.isEmpty()
            && (underWay.size() > mostUnderWay(underWay, cores)
                || underWay.stream().mapToInt(Batch::chars).sum() + chars > CHARS_UNDER_WAY)) {
          report(underWay.remove().checked().get());
        }
        underWay.add(
            new Batch(
                workers.submit(
                    () ->
                        pieces.stream()
                            .map(piece -> new Pending(walk -> check(piece, alone, walk)))
                            .toList()),
                chars));
      }
      while (!underWay.isEmpty()) {
        report(underWay.remove().checked().get());
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("Checking a round broke down: " + e.getCause(), e);
    } finally {
      workers.shutdownNow();
      progress.clear();
    }
    List<String> missing = receipts.missing();
    summarise(missing);
    int status = missing.isEmpty() ? tally.exitStatus() : 1;
    return list == null ? status : list.exitStatus(status);
  }

  private static int mostUnderWay(Deque<Batch> underWay, int cores)
      throws ExecutionException, InterruptedException {
    boolean walks =
        underWay.size() > 2 * cores && underWay.element().checked().get().get(0).owesAWalk();
    return walks ? BATCHES_DURING_A_WALK : 2 * cores;
  }

  private static List<Sources.Next> batch(Sources rounds) throws IOException {
    List<Sources.Next> batch = new ArrayList<>();
    for (int chars = 0; batch.size() < BATCH_ROUNDS && chars < BATCH_CHARS; ) {
      Sources.Next next = rounds.next();
      if (next == null) {
        break;
      }
      batch.add(next);
      chars += next.piece().text().length();
    }
    return batch;
  }

  private Checked check(Sources.Next next, boolean alone, ChainWalk walk) {
    try {
      Reading reading = next.piece().reading(hints);
      Round round = reading.round();
      List<Round> saved = receipts.forRound(round, alone);
      Verdict verdict = worst(next.verifier().withChainWalk(walk), round, saved);
      long uncovered =
          saved.isEmpty() || verdict.kind() == Verdict.Kind.FAILED
              ? 0
              : Facts.of(round).playCount() - Facts.of(saved.get(0)).playCount();
      return new Checked.Read(next.place(), round, verdict, uncovered, reading.unchecked());
    } catch (UnreadableException unreadable) {
      // A lone round is the lone receipt's even so: it is unreadable, and not missing.
      receipts.forRound(null, alone);
      return new Checked.Unreadable(
          next.place(), unreadable, NoBet.nameIn(next.piece().text()).orElse(null));
    }
  }

  /** The verdict against the first receipt that fails, or else against the first. */
  private static Verdict worst(Verifier verifier, Round round, List<Round> saved) {
    Verdict first = verifier.verify(round, saved.isEmpty() ? null : saved.get(0));
    Verdict verdict = first;
    for (int i = 1; i < saved.size() && verdict.kind() != Verdict.Kind.FAILED; i++) {
      verdict = verifier.verify(round, saved.get(i));
    }
    return verdict.kind() == Verdict.Kind.FAILED ? verdict : first;
  }

  private void report(List<Pending> batch) throws IOException {
    for (Pending pending : batch) {
      Checked checked = pending.settle(chains);
      if (json) {
        out.write(Json.write(checked.json()));
        out.write('\n');
      }
      if (otherRows.take(checked)) {
        continue;
      }
      first = first == null ? checked : first;
      print(json ? List.of() : problems.add(checked));
      print(tally.add(checked));
      print(checked instanceof Checked.Read read ? links.see(read) : List.of());
      if (list != null && checked instanceof Checked.Read read) {
        list.see(read);
      }
      if (winners != null && checked instanceof Checked.Read read) {
        winners.see(read);
      }
    }
    progress.show(tally.rounds());
  }

  private void summarise(List<String> missing) throws IOException {
    print(problems.end());
    tally.addUnreadable(otherRows.unreadable());
    if (tally.rounds() == 1 && !json) {
      print(first instanceof Checked.Read only ? Wording.whole(only, witnesses) : List.of());
    } else {
      print(tally.summary());
      print(receipts.summary());
    }
    print(otherRows.summary());
    print(links.summary());
    print(chains.summary());
    print(missing);
    for (String seed : hints.unusedSeeds()) {
      print(Terminal.wrapped("No bet has the hash of ", seed));
    }
    print(list == null ? List.of() : list.summary());
  }

  /** Words go to standard error if standard output has the verdicts. */
  public void print(List<String> lines) throws IOException {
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
