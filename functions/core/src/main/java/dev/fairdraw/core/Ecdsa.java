package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;

/** ECDSA over SHA-256 and its two encodings, on Bouncy Castle. */
public final class Ecdsa {
  // P-521 with both numbers at full length.
  private static final int LONGEST_DER = 139;

  private Ecdsa() {}

  /** The portable {@link SignatureCheck}. */
  public static boolean verify(VerifyingKey key, byte[] message, byte[] signature) {
    if (signature.length != key.signatureLength()) {
      return false;
    }
    int half = signature.length / 2;
    var verifier = new ECDSASigner();
    verifier.init(false, key.parameters());
    return verifier.verifySignature(
        Sha256.of(message),
        new BigInteger(1, signature, 0, half),
        new BigInteger(1, signature, half, half));
  }

  /**
   * A raw or DER signature as {@code r‖s}, with S untouched; empty if it is neither. A value of
   * exactly the raw length is raw, even if it would also read as DER.
   */
  public static Optional<byte[]> toRaw(VerifyingKey key, byte[] signature) {
    if (signature.length == key.signatureLength()) {
      return Optional.of(signature);
    }
    if (signature.length > LONGEST_DER) {
      return Optional.empty();
    }
    try {
      BigInteger[] rs = StandardDSAEncoding.INSTANCE.decode(key.order(), signature);
      return Optional.of(PlainDSAEncoding.INSTANCE.encode(key.order(), rs[0], rs[1]));
    } catch (IOException | RuntimeException notDer) {
      return Optional.empty();
    }
  }

  /**
   * Signs as the house does: raw, with low S, and checked so that no bad signature is published.
   */
  static String sign(Signer signer, VerifyingKey key, String text) {
    byte[] message = text.getBytes(UTF_8);
    byte[] raw =
        toRaw(key, signer.sign(message))
            .filter(signature -> verify(key, message, signature))
            .orElseThrow(Signer.MismatchException::new);
    BigInteger n = key.order();
    BigInteger[] rs = PlainDSAEncoding.INSTANCE.decode(n, raw);
    return Hex.of(PlainDSAEncoding.INSTANCE.encode(n, rs[0], rs[1].min(n.subtract(rs[1]))));
  }
}
