package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.tlog.NoteKey;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a round claims of its place in a register. Only {@link Verifier} checks it.
 *
 * @param signature by the game's own key, which so vouches for the register
 * @param proof a tlog-proof of the game's entry
 */
public record Registration(
    @Nullable String organiser, NoteKey register, String signature, String proof) {
  /** The form of an organiser's name. */
  public static final String ORGANISER = "[a-z0-9]{2,20}";

  private static final Pattern NAME = Pattern.compile(ORGANISER);
  private static final int LONGEST_PROOF = 65_536;

  public Registration {
    requireOrganiser(organiser);
    Limits.hex("signature", signature, 128);
    Limits.require(
        proof.codePointCount(0, proof.length()) <= LONGEST_PROOF,
        "proof",
        "must have at most 65536 characters");
  }

  static void requireOrganiser(@Nullable String name) {
    Limits.require(
        name == null || NAME.matcher(name).matches(),
        "organiser",
        "must be 2 to 20 lower-case letters or digits");
  }

  /** The {@link #signature} that puts this entry in that register. */
  public static String sign(Signer signer, NoteKey register, RegisterEntry entry) {
    return Ecdsa.sign(signer, signer.key(), statement(register, entry));
  }

  /** Whether {@code signature} is that key's word that this entry belongs in that register. */
  public static boolean isSigned(
      VerifyingKey key, NoteKey register, RegisterEntry entry, String signature) {
    return Ecdsa.verify(key, statement(register, entry).getBytes(UTF_8), Hex.bytes(signature));
  }

  /** The name of a register in its site's addresses. */
  public static String idOf(NoteKey register) {
    return idOf(register.publicKey());
  }

  /** The same, for a key that has yet to be named after it. */
  public static String idOf(byte[] publicKey) {
    return Hex.of(Sha256.of(publicKey)).substring(0, 8);
  }

  static String statement(NoteKey register, RegisterEntry entry) {
    return Statement.line("fairdraw/" + Receipt.VERSION, "registration")
        + Statement.line("register", register)
        + Statement.line("entry", Sha256.hex(entry.toString()));
  }
}
