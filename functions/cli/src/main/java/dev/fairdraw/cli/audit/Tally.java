package dev.fairdraw.cli.audit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an audit adds up to: counts, two stories under one id, and where the bullets fell. */
final class Tally {
  private static final int MOST_NAMED = 20;

  private record Group(Verdict.Kind kind, int chambers) {}

  private final Map<Verdict.Kind, Long> verdicts = new EnumMap<>(Verdict.Kind.class);
  private final Map<Statements.Sighting, Long> sightings = new EnumMap<>(Statements.Sighting.class);
  // Apart by verdict, so that rounds which anyone could have made cannot even out a house's.
  private final Map<Group, Histogram> histograms =
      new TreeMap<>(Comparator.comparing(Group::kind).thenComparing(Group::chambers));
  private final Statements statements = new Statements();
  private final Seats seats = new Seats();
  private final Map<String, Long> unchecked = new LinkedHashMap<>();
  private long rounds;
  private long reusedSeats;
  private long plays;
  private long uncovered;
  private long unreadable;
  private long overdue;
  private long betsWithoutResult;
  private long betsWithoutHash;
  private long gamesWithoutChain;

  /** Returns a warning for each way in which this round conflicts with an earlier one. */
  List<String> add(Checked checked) {
    rounds++;
    if (!(checked instanceof Checked.Read read)) {
      unreadable++;
      return List.of();
    }
    Verdict verdict = read.verdict();
    Facts facts = Facts.of(read.round());
    verdicts.merge(verdict.kind(), 1L, Long::sum);
    overdue += read.isOverdue() ? 1 : 0;
    for (String name : read.unchecked()) {
      // A file may make up any number of names.
      boolean isNamed = unchecked.size() < MOST_NAMED || unchecked.containsKey(name);
      unchecked.merge(isNamed ? name : "(other names)", 1L, Long::sum);
    }
    // A column under a heading that is not known would otherwise seem to have been checked.
    if (verdict.keyId() == null && verdict.kind() == Verdict.Kind.CONSISTENT) {
      betsWithoutResult += skipped(verdict, "outcome");
      betsWithoutHash += skipped(verdict, "house");
      gamesWithoutChain += skipped(verdict, "chain");
    }
    // Anyone can sign a second statement with a key of their own; only a trusted one accuses a
    // house.
    Statements.Sighting sighting =
        verdict.trusted() && read.round() instanceof SignedRound signed
            ? statements.see(signed.receipt(), ending(verdict, facts))
            : Statements.Sighting.NEW;
    uncovered += sighting == Statements.Sighting.REPEAT ? 0 : read.uncovered();
    sightings.merge(sighting, 1L, Long::sum);
    if (sighting == Statements.Sighting.NEW && verdict.bulletIndex() != null) {
      int chambers = facts.chambers();
      histograms
          .computeIfAbsent(
              new Group(verdict.kind(), chambers), group -> new Histogram(group.kind(), chambers))
          .add(verdict.bulletIndex().intValue());
    }
    if (sighting == Statements.Sighting.NEW
        && facts.history() != null
        && verdict.results() != null) {
      plays += verdict.results().size();
    }
    return Stream.concat(
            conflict(sighting, verdict, facts).stream(), reusedSeat(read, facts).stream())
        .map(warning -> read.place() + ": " + warning)
        .toList();
  }

  private static long skipped(Verdict verdict, String name) {
    return verdict.checks().stream()
        .filter(check -> check.name().equals(name) && check.result() == Check.Result.SKIPPED)
        .count();
  }

  private static @Nullable String ending(Verdict verdict, Facts facts) {
    Facts.History history = facts.history();
    return verdict.kind() == Verdict.Kind.VERIFIED || verdict.kind() == Verdict.Kind.VOID
        ? verdict.kind() + (history == null ? "" : history.identity())
        : null;
  }

  private static Optional<String> conflict(
      Statements.Sighting sighting, Verdict verdict, Facts facts) {
    return switch (sighting) {
      case NEW, REPEAT -> Optional.empty();
      case OTHER_ENDING ->
          Optional.of(
              "game "
                  + verdict.gameId()
                  + (facts.history() == null
                      ? " appears both void and revealed"
                      : " has two endings, with different plays")
                  + ". Anyone can cut a copy short, so this accuses the house only if it gave"
                  + " both.");
      case OTHER_STATEMENT ->
          Optional.of(
              "two different receipts share the id "
                  + verdict.gameId()
                  + ". If their keys are one house's, it cheated.");
    };
  }

  // Under any key: a seed revealed at one house is known to the next.
  private Optional<String> reusedSeat(Checked.Read read, Facts facts) {
    Optional<String> warning =
        read.isSigned() && read.round() instanceof SignedRound signed
            ? seats.see(signed.receipt(), facts.playerHashes())
            : Optional.empty();
    reusedSeats += warning.isPresent() ? 1 : 0;
    return warning;
  }

  void addUnreadable(long count) {
    rounds += count;
    unreadable += count;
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
    addIfAny(lines, "Plays in verified or consistent rounds", plays);
    addIfAny(lines, "Plays that no saved slip covers, in series with a saved receipt", uncovered);
    addIfAny(lines, "Consistent bets that state no result to check", betsWithoutResult);
    addIfAny(lines, "Consistent bets with no hash to check the server seed by", betsWithoutHash);
    addIfAny(
        lines, "Consistent crash games whose chain was not followed to an end", gamesWithoutChain);
    unchecked.forEach(
        (name, count) ->
            lines.addAll(
                Terminal.wrapped(
                    "Not checked: ",
                    name
                        + (Wording.isASite(name)
                            ? ", which is not a listed one, in "
                            : ", which looks like a result, in ")
                        + Terminal.counted(count, "round"))));
    addIfAny(lines, "Pending rounds past revealBy", overdue);
    addIfAny(lines, "Trusted rounds that repeat an earlier one", count(Statements.Sighting.REPEAT));
    addIfAny(lines, "Games with two endings", count(Statements.Sighting.OTHER_ENDING));
    addIfAny(
        lines,
        "Receipts that conflict with an earlier one",
        count(Statements.Sighting.OTHER_STATEMENT));
    addIfAny(lines, "Rounds with a player's hash from another game", reusedSeats);
    if (rounds > 1) {
      histograms.values().forEach(histogram -> lines.addAll(histogram.lines()));
    }
    return lines;
  }

  private static void addIfAny(List<String> lines, String what, long count) {
    if (count > 0) {
      lines.add(what + ": " + count);
    }
  }

  int exitStatus() {
    if (count(Verdict.Kind.FAILED) > 0 || count(Statements.Sighting.OTHER_STATEMENT) > 0) {
      return 1;
    }
    if (unreadable > 0 || rounds == 0) {
      return 2;
    }
    return count(Verdict.Kind.VERIFIED) < rounds || count(Statements.Sighting.OTHER_ENDING) > 0
        ? 3
        : 0;
  }

  private long count(Verdict.Kind kind) {
    return verdicts.getOrDefault(kind, 0L);
  }

  private long count(Statements.Sighting sighting) {
    return sightings.getOrDefault(sighting, 0L);
  }
}
