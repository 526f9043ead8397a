package dev.fairdraw.cli.register;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Reads every register of a site, and every game in them. */
public final class SiteAudit {
  private static final int SIDE_BY_SIDE = 4;
  private static final int MOST_RIVALS = 20;

  /** An entry whose game is being fetched. */
  private record UnderWay(
      String place, CompletableFuture<List<Finding>> findings, List<RegisterEntry> rivals) {}

  private final House site;
  private final GameAudit games;
  private final State state;
  private final Consumer<String> out;
  private final Progress progress = new Progress(System.err, "entries checked");
  private final Rivals rivals = new Rivals();
  private final Map<Finding.Weight, Long> counts = new EnumMap<>(Finding.Weight.class);
  private final Map<NoteKey, Log> largest = new ConcurrentHashMap<>();
  private long entries;

  /** {@code state} gains each checkpoint that is shown to extend the one that it had. */
  public SiteAudit(
      House site, Verifier verifier, Set<NoteKey> witnesses, State state, Consumer<String> out) {
    this.site = site;
    this.games =
        new GameAudit(
            site,
            verifier,
            witnesses,
            Clock.systemUTC(),
            log ->
                largest.merge(
                    log.key(),
                    log,
                    (one, other) -> one.including(other.checkpoint(), "this game's proof", site)));
    this.state = state;
    this.out = out;
  }

  /** Returns the exit status. */
  public int run() {
    List<NoteKey> listed = Log.listedBy(site, state.registers());
    checkList(listed);
    ExecutorService workers = Executors.newFixedThreadPool(SIDE_BY_SIDE);
    try {
      for (NoteKey key : listed) {
        String place = "register " + Registration.idOf(key);
        reporting(place, () -> audit(key, listed, place, workers));
      }
    } finally {
      workers.shutdownNow();
    }
    long broken = counts.getOrDefault(Finding.Weight.BROKEN, 0L);
    long unchecked = counts.getOrDefault(Finding.Weight.UNCHECKED, 0L);
    print(
        Terminal.counted(listed.size(), "register")
            + ", "
            + Terminal.counted(entries, "draw")
            + ": "
            + (broken + unchecked == 0
                ? "all is sound."
                : Terminal.counted(broken, "broken promise")
                    + ", and "
                    + unchecked
                    + " not checked."));
    return counts.keySet().stream()
        .max(Comparator.naturalOrder())
        .orElse(Finding.Weight.NOTE)
        .exitStatus;
  }

  // A register that is put in front of another makes its draws the earlier ones.
  private void checkList(List<NoteKey> listed) {
    List<NoteKey> known = List.copyOf(state.registers());
    for (int i = 0; i < known.size(); i++) {
      if (listed.indexOf(known.get(i)) != i) {
        report(
            "register " + Registration.idOf(known.get(i)),
            Finding.broken(
                listed.contains(known.get(i))
                    ? "It has moved in the site's list."
                    : "The site no longer lists it."));
      }
    }
  }

  /** Returns whether it got to its end. */
  private boolean reporting(String place, Runnable check) {
    try {
      check.run();
      return true;
    } catch (BadLogException e) {
      report(place, Finding.broken(Terminal.describe(e)));
    } catch (FairdrawException e) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  Finding.accuses(e)
                      ? "Part of it is withheld or false."
                      : "The site did not answer as it should."));
      lines.addAll(Terminal.wrapped("  why   ", Terminal.describe(e)));
      report(
          place,
          new Finding(
              Finding.accuses(e) ? Finding.Weight.BROKEN : Finding.Weight.UNCHECKED, lines));
    }
    return false;
  }

  private void audit(NoteKey key, List<NoteKey> listed, String place, ExecutorService workers) {
    Checkpoint saved = state.checkpoints().get(key);
    Log log;
    boolean keeps = true;
    try {
      log =
          saved == null ? Log.open(site, key) : Log.open(site, key, saved, "the saved checkpoint");
    } catch (Departure e) {
      // The saved one stays as the evidence, and what is there now is still audited.
      report(place, new Finding(Finding.Weight.BROKEN, e.lines()));
      keeps = false;
      log = Log.open(site, key);
    }
    print(place + ": size " + log.checkpoint().size());
    Terminal.wrapped("  key   ", key.toString()).forEach(this::print);
    // A game's proof may be to a larger checkpoint than was served, and that one's entries count
    // too.
    for (long first = 0; ; ) {
      if (keeps) {
        keep(log, listed);
      }
      if (!auditEntries(log, first, workers)) {
        return;
      }
      first = log.checkpoint().size();
      log = largest.getOrDefault(key, log);
      if (log.checkpoint().size() <= first) {
        return;
      }
    }
  }

  /** It stops at a game for which the site was out of reach, and then returns false. */
  private boolean auditEntries(Log log, long first, ExecutorService workers) {
    Deque<UnderWay> underWay = new ArrayDeque<>();
    var inReach = new AtomicBoolean(true);
    try {
      log.read(
          first,
          (index, bytes) -> {
            begin(log, index, bytes, workers).ifPresent(underWay::add);
            inReach.set(underWay.size() <= 2 * SIDE_BY_SIDE || finish(underWay.remove()));
            return inReach.get();
          });
    } finally {
      for (UnderWay game : underWay) {
        inReach.set(finish(game) && inReach.get());
      }
    }
    return inReach.get();
  }

  // Those before it keep their places even if they gave no checkpoint, or one that never does could
  // keep every later one from being saved.
  private void keep(Log log, List<NoteKey> listed) {
    state.registers().addAll(listed.subList(0, listed.indexOf(log.key()) + 1));
    state.checkpoints().put(log.key(), log.checkpoint());
  }

  private Optional<UnderWay> begin(Log log, long index, byte[] bytes, ExecutorService workers) {
    RegisterEntry entry = RegisterEntry.parse(bytes).orElse(null);
    if (entry == null) {
      return Optional.of(
          new UnderWay(
              "entry " + index,
              CompletableFuture.completedFuture(
                  List.of(Finding.broken("It is no draw's entry, and could hide one."))),
              List.of()));
    }
    // One that is there twice counts at its first place.
    return rivals.add(entry)
        ? Optional.of(
            new UnderWay(
                "entry " + index + ", game " + entry.gameId(),
                CompletableFuture.supplyAsync(() -> games.of(log, entry), workers),
                rivals.of(entry, MOST_RIVALS + 1)))
        : Optional.empty();
  }

  private boolean finish(UnderWay game) {
    boolean checked =
        reporting(
            game.place(),
            () -> {
              try {
                game.findings().join().forEach(finding -> report(game.place(), finding));
              } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
              }
            });
    if (!game.rivals().isEmpty()) {
      report(
          game.place(),
          Finding.note(
              "Its rivals: "
                  + game.rivals().stream()
                      .limit(MOST_RIVALS)
                      .map(RegisterEntry::gameId)
                      .collect(joining(", "))
                  + (game.rivals().size() > MOST_RIVALS ? " and more." : ".")));
    }
    progress.show(++entries);
    return checked;
  }

  private void report(String place, Finding finding) {
    counts.merge(finding.weight(), 1L, Long::sum);
    print(finding.weight().label + ": " + place + ": " + finding.lines().get(0));
    finding.lines().stream().skip(1).forEach(this::print);
  }

  private void print(String line) {
    progress.clear();
    out.accept(Terminal.safe(line));
  }
}
