package dev.fairdraw.cli.raffle;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.HouseKey;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.platform.SetupException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** What an organiser must know of a new raffle's receipt before they publish its link. */
public record Scrutiny(GameRecord record, Clock clock) {
  private static final Duration CLOCKS_DIFFER_BY = Duration.ofMinutes(5);

  // The page trusts only the keys on that list, so no entrant would see this raffle verified.
  public void checkKey(House house) {
    List<HouseKey> keys;
    try {
      keys = house.withTimeout(Duration.ofSeconds(10)).withAttempts(2).keys();
    } catch (FairdrawException e) {
      Terminal.warn(
          "The service's /keys could not be read. Before you publish the link, open it and see that"
              + " its key is trusted.");
      return;
    }
    String keyId = record.round().key().keyId();
    if (keys.stream().noneMatch(listed -> listed.key().keyId().equals(keyId))) {
      throw new SetupException(
          "The receipt is signed by a key that the service's /keys does not list. Do not publish"
              + " it. Once the key is listed, repeat this command with --id "
              + record.gameId()
              + ".");
    }
  }

  /** A beacon that is in the record is out, whatever this machine's clock says. */
  public Instant now() {
    Instant now = clock.instant();
    boolean drawn = ((JointRound) record.round()).reveal().beaconSignature() != null;
    return drawn && now.isBefore(due()) ? due() : now;
  }

  private Instant due() {
    return Instant.ofEpochSecond(
        Chain.dueAt(((JointRound) record.round()).receipt().setup().beaconRound()));
  }

  // A wait counts from the service's timestamp. By backdating that, it could pick a beacon that it
  // already knows, and so the winners.
  public void checkTime(DrawTime time, Instant sent, Instant now, boolean idWasGiven) {
    Instant made = Instant.ofEpochSecond(record.round().receipt().header().timestamp());
    Instant due = due();
    Duration wait = time.delay();
    boolean past = !due.isAfter(now);
    boolean early = made.isBefore(sent.minus(CLOCKS_DIFFER_BY));
    boolean late = made.isAfter(now.plus(CLOCKS_DIFFER_BY));
    boolean mayBeARepeat = idWasGiven && !record.isNew();
    boolean tooSoon = early && wait != null && due.isBefore(sent.plus(wait.dividedBy(2)));
    if (!mayBeARepeat && (past || tooSoon)) {
      throw new SetupException(
          "The service put this new raffle's draw on "
              + shown(due)
              + (past ? ", which has passed" : ", which is much sooner than --at")
              + ". Do not publish it. Check this machine's clock and the service's, then make a new"
              + " raffle.");
    }
    if (mayBeARepeat && (past || early)) {
      Terminal.warn(
          "The service says that this raffle was made on "
              + shown(made)
              + ". If you did not make it then, do not publish it: the service may have backdated"
              + " it to choose the winners.");
    } else if (wait != null && (early || late)) {
      Terminal.warn(
          "The service counted --at from "
              + shown(made)
              + ", which is not the time on this machine. Check the draw's time before you publish"
              + " the link.");
    }
  }

  // A public address of its own is usual, but nothing here shows that it serves the same games.
  public void checkLink(String server) {
    String called = Limits.trim(server).replaceAll("/+$", "");
    if (!record.verifyUrl().equalsIgnoreCase(called + "/verify/" + record.gameId())) {
      Terminal.warn(
          "The link is at another address than --server. Before you publish it, open it and see"
              + " that it shows this raffle.");
    }
  }

  private String shown(Instant time) {
    return DrawTime.shown(time, clock.getZone());
  }

  /** Names each witness that the service asks, and that has not cosigned a registered raffle. */
  public void checkWitnesses(House house) {
    if (record.round().registration() == null) {
      return;
    }
    List<NoteKey> asked;
    try {
      asked = house.withTimeout(Duration.ofSeconds(10)).withAttempts(2).witnesses();
    } catch (FairdrawException e) {
      Terminal.warn(
          "The service's witnesses could not be read, so it is not known whether they cosigned.");
      return;
    }
    for (NoteKey witness : asked) {
      Verdict.Registered found =
          Verifier.trusting(Set.of())
              .withWitnesses(List.of(witness))
              .verify(record.round())
              .registration();
      if (found == null) {
        throw new SetupException(
            "The receipt has a false cosignature of " + witness.name() + ". Do not publish it.");
      }
      if (found.witnesses().isEmpty()) {
        Terminal.warn(
            "The witness "
                + witness.name()
                + " did not cosign. The raffle is registered all the same. To ask again before the"
                + " draw, repeat this command with --id "
                + record.gameId()
                + ".");
      }
    }
  }
}
