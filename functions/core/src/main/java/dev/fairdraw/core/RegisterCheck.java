package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The check named "register", and what it found if it passed. It shows that the game is in the
 * register, and not what else is.
 */
record RegisterCheck(Check check, Verdict.@Nullable Registered registered) {
  private static final String NAME = "register";

  static RegisterCheck of(
      SignedRound round, Registration claimed, Set<NoteKey> witnesses, SignatureCheck signatures) {
    RegisterEntry entry = RegisterEntry.of(round, claimed.organiser()).orElse(null);
    if (entry == null) {
      return fail("Only a game with a beacon and no players can be in a register.");
    }
    byte[] statement = Registration.statement(claimed.register(), entry).getBytes(UTF_8);
    if (!signatures.verify(round.key(), statement, Hex.bytes(claimed.signature()))) {
      return fail("The game's key did not sign this entry for this register.");
    }
    Proof proof;
    try {
      proof = Proof.parse(claimed.proof());
    } catch (BadLogException malformed) {
      return fail("The register's proof is malformed.");
    }
    if (!proof.checkpoint().isSignedBy(claimed.register())) {
      return fail("The register did not sign the proof's checkpoint.");
    }
    if (!proof.leadsFrom(entry.bytes())) {
      return fail("The proof does not lead from this game to the register's root.");
    }
    Map<NoteKey, Checkpoint.Cosignature> inTime = new LinkedHashMap<>();
    try {
      proof.checkpoint().cosignatures(witnesses).stream()
          .filter(cosignature -> cosignature.time() < entry.dueAt())
          .forEach(cosignature -> inTime.putIfAbsent(cosignature.witness(), cosignature));
    } catch (BadLogException forged) {
      return fail("A witness's cosignature does not hold.");
    }
    return new RegisterCheck(
        new Check(
            NAME,
            Check.Result.PASS,
            "The game is in the register that its key names. Only that register shows whether other"
                + " tries came before it."),
        new Verdict.Registered(
            claimed.organiser(), claimed.register(), proof.index(), List.copyOf(inTime.values())));
  }

  private static RegisterCheck fail(String why) {
    return new RegisterCheck(Check.fail(NAME, why), null);
  }
}
