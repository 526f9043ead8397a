package dev.fairdraw.cli.register;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Holds a game's record to its entry.
 *
 * @param witnesses those that the auditor trusts
 * @param grown is told of a register that a game's proof shows to be larger than it was served
 */
record GameAudit(
    House site, Verifier verifier, Set<NoteKey> witnesses, Clock clock, Consumer<Log> grown) {
  private static final long SWEPT_WITHIN_SECONDS = 1200;

  /** Throws if the site is out of reach, since every other game would then be too. */
  List<Finding> of(Log log, RegisterEntry entry) {
    SignedRound round;
    try {
      round = site.record(entry.gameId()).round();
    } catch (FairdrawException e) {
      if (e.status() == 0 || e.status() == 429) {
        throw e;
      }
      return List.of(
          e.code().equals("not-found")
              ? Finding.broken("It is missing: the site has no such game.")
              : new Finding(
                  Finding.accuses(e) ? Finding.Weight.BROKEN : Finding.Weight.UNCHECKED,
                  List.of(
                      "It is withheld: the site answers "
                          + e.status()
                          + " and gives no record of it.")));
    }
    Verdict verdict = verifier.verify(round);
    Optional<Check> failed = verdict.firstFailed();
    if (failed.isPresent()) {
      return List.of(
          Finding.broken(
              "Its record fails the " + failed.get().name() + " check. " + failed.get().detail()));
    }
    if (!RegisterEntry.of(round, entry.organiser()).equals(Optional.of(entry))) {
      return List.of(Finding.broken("Its record is not the game that was registered."));
    }
    List<Finding> findings = new ArrayList<>(registration(log, entry, round, verdict));
    if (!verdict.trusted()) {
      findings.add(
          Finding.unchecked("It is signed by a key that is not trusted: " + verdict.keyId() + "."));
    }
    if (verdict.kind() == Verdict.Kind.PENDING) {
      findings.addAll(unfinished((JointRound) round));
    }
    return findings;
  }

  private List<Finding> unfinished(JointRound round) {
    if (round.reveal().houseSeed() == null) {
      return List.of(
          Finding.broken(
              "It is withheld: its record lacks the house's seed, which an open game shows."));
    }
    // An organiser chooses revealBy, and could put it sooner than an honest house's sweep comes.
    long overdueAt =
        Math.max(
            round.receipt().header().revealBy(),
            Chain.dueAt(round.receipt().setup().beaconRound()) + SWEPT_WITHIN_SECONDS);
    return overdueAt <= clock.instant().getEpochSecond()
        ? List.of(
            Finding.broken(
                "It is overdue: its revealBy has passed, and it has no outcome. Anyone can finish"
                    + " it by posting its beacon."))
        : List.of();
  }

  private List<Finding> registration(
      Log log, RegisterEntry entry, SignedRound round, Verdict verdict) {
    Verdict.Registered found = verdict.registration();
    if (found == null) {
      return List.of(
          Finding.note(
              "Its record has no proof, as after a create that was cut short. It still counts as a"
                  + " try."));
    }
    if (!found.register().equals(log.key())
        || !Objects.equals(found.organiser(), entry.organiser())) {
      return List.of(
          Finding.broken("Its record names another register or organiser than its entry has."));
    }
    List<Finding> findings = new ArrayList<>();
    Checkpoint proved = Proof.parse(requireNonNull(round.registration()).proof()).checkpoint();
    try {
      grown.accept(log.including(proved, "this game's proof", site));
    } catch (Departure e) {
      findings.add(new Finding(Finding.Weight.BROKEN, e.lines()));
    }
    for (NoteKey witness : witnesses) {
      if (found.witnesses().stream().noneMatch(each -> each.witness().equals(witness))) {
        findings.add(
            Finding.note("The witness " + witness.name() + " did not cosign it before the draw."));
      }
    }
    return findings;
  }
}
