package dev.fairdraw.commit;

import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Enrolment;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.JointGame;
import dev.fairdraw.platform.store.Parts;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Registers a game in three steps, of which a repeat takes whichever are missing: the game is
 * stored with its signature, its entry is appended, and its proof is stored with it.
 */
final class Enrolling {
  private final Backend backend;
  private final Custody custody;
  private final Parts parts;
  private final Registrar registrar;
  private final Witnesses witnesses;

  Enrolling(
      Backend backend, Custody custody, Parts parts, Registrar registrar, Witnesses witnesses) {
    this.backend = backend;
    this.custody = custody;
    this.parts = parts;
    this.registrar = registrar;
    this.witnesses = witnesses;
  }

  /** The register for a new game. It is checked now, so that no game is stored for a dead one. */
  NoteKey register(String baseUrl) {
    return registrar.ready(baseUrl);
  }

  /** A new game, signed for that register. Its list's parts must be stored already. */
  Game sign(Game game, @Nullable String organiser, NoteKey register) {
    RegisterEntry entry = RegisterEntry.of(game.wholeRound(parts), organiser).orElseThrow();
    return ((JointGame) game)
        .with(
            new Enrolment(
                organiser, register, Registration.sign(backend.signer(), register, entry), null));
  }

  /** The stored game with its proof, cosigned by as many witnesses as will. */
  Game finish(Game stored) {
    try {
      return takeMissingSteps((JointGame) stored);
    } catch (RefusedException tooLate) {
      // A repeat beside this one may have been in time, and a refusal invites a second try.
      var latest = (JointGame) backend.store().get(stored.id());
      if (enrolment(latest).proof() == null) {
        throw tooLate;
      }
      return takeMissingSteps(latest);
    }
  }

  private Game takeMissingSteps(JointGame game) {
    Enrolment enrolment = enrolment(game);
    RegisterEntry entry = checkedEntry(game, enrolment);
    String proof = enrolment.proof();
    if (proof != null) {
      return improve(game, entry, Proof.parse(proof));
    }
    requireInTime(game, entry);
    if (!isCurrent(enrolment)) {
      throw notRegistered("a new register has been started since");
    }
    try {
      Registrar.Appended appended =
          registrar.append(enrolment.register(), entry.bytes(), () -> requireInTime(game, entry));
      return store(game, entry, prove(appended.index(), appended.head(), entry));
    } catch (BadLogException damaged) {
      throw Registrar.unusable(damaged.getMessage());
    }
  }

  // Whoever can write to the store must not get an entry of their own into the register.
  private RegisterEntry checkedEntry(JointGame game, Enrolment enrolment) {
    SignedRound round = game.wholeRound(parts);
    custody.checked(round);
    return RegisterEntry.of(round, enrolment.organiser())
        .filter(
            entry ->
                Registration.isSigned(
                    round.key(), enrolment.register(), entry, enrolment.signature()))
        .orElseThrow(() -> Item.damaged(game.id()));
  }

  private Game improve(JointGame game, RegisterEntry entry, Proof proof) {
    Enrolment enrolment = enrolment(game);
    if (isDue(game, entry) || witnesses.allAreIn(proof.checkpoint()) || !isCurrent(enrolment)) {
      return game;
    }
    Registrar.Checked head;
    try {
      head = registrar.head(enrolment.register());
    } catch (UnavailableException unusable) {
      // The game is registered, and only a witness is missing.
      return game;
    }
    if (!head.tree().extendsFrom(proof.checkpoint())) {
      throw Registrar.unusable("It lacks an entry that it once had.");
    }
    return store(game, entry, prove(proof.index(), head, entry));
  }

  private Proof prove(long index, Registrar.Checked head, RegisterEntry entry) {
    Witnesses.Cosigned best =
        witnesses.ask(head, () -> registrar.head(head.key()), entry.dueAt(), backend.now());
    var proof =
        new Proof(index, best.tree().inclusion(index, best.checkpoint().size()), best.checkpoint());
    // An older head could have been put back meanwhile.
    if (!proof.leadsFrom(entry.bytes())) {
      throw Registrar.unusable("It lacks an entry that it once had.");
    }
    return proof;
  }

  // Each lost write is a rival's that added a witness, so the loop ends.
  private Game store(JointGame read, RegisterEntry entry, Proof proof) {
    for (JointGame game = read; ; ) {
      Enrolment enrolment = enrolment(game);
      String old = enrolment.proof();
      if (old != null && (isDue(game, entry) || !addsAWitness(proof, Proof.parse(old)))) {
        return game;
      }
      requireInTime(game, entry);
      JointGame proved = game.with(enrolment.with(proof));
      if (backend.store().advance(game, proved)) {
        return proved;
      }
      game = (JointGame) backend.store().get(game.id());
      if (!checkedEntry(game, enrolment(game)).equals(entry)
          || (!game.hasEnded() && enrolment.equals(game.enrolment()))) {
        throw Item.damaged(game.id());
      }
    }
  }

  private static boolean addsAWitness(Proof proof, Proof old) {
    Set<String> now = proof.checkpoint().signers();
    Set<String> before = old.checkpoint().signers();
    return now.containsAll(before) && now.size() > before.size();
  }

  private static Enrolment enrolment(JointGame game) {
    return Optional.ofNullable(game.enrolment()).orElseThrow(() -> Item.damaged(game.id()));
  }

  private boolean isCurrent(Enrolment enrolment) {
    return registrar.current().equals(Optional.of(enrolment.register()));
  }

  /** A beacon that is on record is out, whatever the clock says. */
  private boolean isDue(JointGame game, RegisterEntry entry) {
    return game.hasEnded() || game.beaconSignature() != null || backend.now() >= entry.dueAt();
  }

  private void requireInTime(JointGame game, RegisterEntry entry) {
    if (isDue(game, entry)) {
      throw notRegistered("its beacon is due");
    }
  }

  private static RefusedException notRegistered(String why) {
    return new RefusedException(
        RefusedException.Code.NOT_REGISTERED,
        "This game exists, but its registration was never finished, and "
            + why
            + ". It stands as an unregistered game.");
  }
}
