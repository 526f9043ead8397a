package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** A witness's key, which cosigns whatever it is given. */
public final class TestWitness {
  public final NoteKey key;

  private final byte[] seed;

  public TestWitness(String name) {
    seed = Hash.sha256(name.getBytes(UTF_8));
    byte[] publicKey = new byte[32];
    Ed25519.generatePublicKey(seed, 0, publicKey, 0);
    key = keyOf(name, publicKey);
  }

  public static NoteKey keyOf(String name, byte[] publicKey) {
    byte[] typed = ByteBuffer.allocate(33).put((byte) 4).put(publicKey).array();
    String id = HexFormat.of().formatHex(Hash.sha256((name + "\n").getBytes(UTF_8), typed), 0, 4);
    return NoteKey.ofWitness(name + "+" + id + "+" + Spelling.base64(typed)).orElseThrow();
  }

  /** The signature line for a checkpoint's note. */
  public String cosign(Object note, long time) {
    String text = note.toString();
    byte[] message =
        ("cosignature/v1\ntime " + time + "\n" + text.substring(0, text.lastIndexOf("\n\n") + 1))
            .getBytes(UTF_8);
    byte[] line = ByteBuffer.allocate(76).put(key.id()).putLong(time).array();
    Ed25519.sign(seed, 0, message, 0, message.length, line, 12);
    return "\u2014 " + key.name() + " " + Spelling.base64(line) + "\n";
  }
}
