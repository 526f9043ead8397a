package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;

/** A named Ed25519 key of a log or of a witness. It prints as its vkey: {@code name+id+key}. */
public final class NoteKey {
  static final String NAME = "[^+\\p{IsWhite_Space}\\p{Cc}\\p{Cs}]++";
  static final int ID_BYTES = 4;

  private static final Pattern VKEY = Pattern.compile("(" + NAME + ")\\+[0-9a-f]{8}\\+(.{44})");
  private static final byte LOG = 1;
  private static final byte WITNESS = 4;

  private final String name;
  private final byte[] typedKey;
  private final byte[] id;

  private NoteKey(String name, byte[] typedKey) {
    this.name = name;
    this.typedKey = typedKey;
    id = Arrays.copyOf(Hash.sha256((name + "\n").getBytes(UTF_8), typedKey), ID_BYTES);
  }

  /** Empty unless it is the vkey of a key that signs checkpoints, with the right id. */
  public static Optional<NoteKey> ofLog(String vkey) {
    return parse(vkey, LOG);
  }

  /** Empty unless it is the vkey of a key that cosigns them with a time, with the right id. */
  public static Optional<NoteKey> ofWitness(String vkey) {
    return parse(vkey, WITNESS);
  }

  static NoteKey ofLog(String name, byte[] publicKey) {
    BadLogException.require(name.matches(NAME), "A key's name has a plus or white space.");
    return new NoteKey(
        name, ByteBuffer.allocate(1 + publicKey.length).put(LOG).put(publicKey).array());
  }

  private static Optional<NoteKey> parse(String vkey, byte type) {
    Matcher parts = VKEY.matcher(vkey);
    if (!parts.matches() || !parts.group(2).matches("[A-Za-z0-9+/]+")) {
      return Optional.empty();
    }
    var key = new NoteKey(parts.group(1), Spelling.base64(parts.group(2)));
    return Optional.of(key)
        .filter(read -> read.typedKey[0] == type && read.toString().equals(vkey));
  }

  /** For a log, its checkpoints' origin. */
  public String name() {
    return name;
  }

  public byte[] publicKey() {
    return Arrays.copyOfRange(typedKey, 1, typedKey.length);
  }

  /** How a signature line names it. */
  String label() {
    return name + "+" + HexFormat.of().formatHex(id);
  }

  byte[] id() {
    return id;
  }

  boolean signs(String text, byte[] signature) {
    byte[] message = text.getBytes(UTF_8);
    return signature.length == Ed25519.SIGNATURE_SIZE
        && Ed25519.verify(signature, 0, typedKey, 1, message, 0, message.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NoteKey key
        && name.equals(key.name)
        && Arrays.equals(typedKey, key.typedKey);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(id);
  }

  @Override
  public String toString() {
    return label() + "+" + Spelling.base64(typedKey);
  }
}
