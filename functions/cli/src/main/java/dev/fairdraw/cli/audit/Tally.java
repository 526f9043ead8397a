package dev.fairdraw.cli.audit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What an audit adds up to: counts, two receipts under one id, and where the bullets fell. */
final class Tally {
  private final Map<Verdict.Kind, Long> verdicts = new EnumMap<>(Verdict.Kind.class);
  private final Map<Integer, Histogram> histograms = new TreeMap<>();
  private final Statements statements = new Statements();
  private long rounds;
  private long unreadable;
  private long conflicts;

  /** Returns a warning if this round conflicts with an earlier one. */
  List<String> add(Checked checked) {
    rounds++;
    if (!(checked instanceof Checked.Read read)) {
      unreadable++;
      return List.of();
    }
    Verdict verdict = read.verdict();
    verdicts.merge(verdict.kind(), 1L, Long::sum);
    if (verdict.bulletIndex() != null) {
      int chambers =
          read.round() instanceof ClassicRound classic
              ? classic.receipt().chambers()
              : ((BareRound) read.round()).chambers();
      histograms.computeIfAbsent(chambers, Histogram::new).add(verdict.bulletIndex().intValue());
    }
    // Anyone can sign a second statement with a key of their own; only a trusted one accuses a
    // house.
    if (verdict.trusted()
        && read.round() instanceof SignedRound signed
        && statements.conflicts(signed.receipt())) {
      conflicts++;
      return List.of(
          "line "
              + read.line()
              + ": two different receipts share the id "
              + verdict.gameId()
              + ". If their keys are one house's, it cheated.");
    }
    return List.of();
  }

  long rounds() {
    return rounds;
  }

  List<String> summary() {
    if (rounds == 0) {
      return List.of("The input holds no round.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        rounds
            + (rounds == 1 ? " round: " : " rounds: ")
            + Stream.of(Verdict.Kind.values())
                .map(kind -> count(kind) + " " + kind)
                .collect(joining(", "))
            + ", "
            + unreadable
            + " unreadable");
    if (conflicts > 0) {
      lines.add("Receipts that conflict with an earlier one: " + conflicts);
    }
    if (rounds > 1) {
      histograms.values().forEach(histogram -> lines.addAll(histogram.lines()));
    }
    return lines;
  }

  int exitStatus() {
    if (count(Verdict.Kind.FAILED) > 0 || conflicts > 0) {
      return 1;
    }
    if (unreadable > 0 || rounds == 0) {
      return 2;
    }
    return count(Verdict.Kind.VERIFIED) < rounds ? 3 : 0;
  }

  private long count(Verdict.Kind kind) {
    return verdicts.getOrDefault(kind, 0L);
  }
}
