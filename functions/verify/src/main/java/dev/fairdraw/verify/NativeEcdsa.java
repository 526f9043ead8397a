package dev.fairdraw.verify;

import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.SignatureCheck;
import dev.fairdraw.core.VerifyingKey;
import fr.acinq.secp256k1.Secp256k1;
import fr.acinq.secp256k1.jni.NativeSecp256k1JvmLoader;
import java.math.BigInteger;

/** Checks secp256k1 signatures with libsecp256k1, about three times as fast as Bouncy Castle. */
public final class NativeEcdsa implements SignatureCheck {
  private static final BigInteger ORDER =
      new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);

  private final Secp256k1 library;

  private NativeEcdsa(Secp256k1 library) {
    this.library = library;
  }

  /** The native check, or Bouncy Castle's where the library does not load. */
  public static SignatureCheck orPortable() {
    try {
      return new NativeEcdsa(NativeSecp256k1JvmLoader.load());
    } catch (Exception | LinkageError unsupported) {
      return Ecdsa::verify;
    }
  }

  @Override
  public boolean verify(VerifyingKey key, byte[] message, byte[] signature) {
    if (!key.isSecp256k1() || signature.length != 64) {
      return Ecdsa.verify(key, message, signature);
    }
    // The library throws on a number past the order, where the protocol wants a failed check.
    if (new BigInteger(1, signature, 0, 32).compareTo(ORDER) >= 0
        || new BigInteger(1, signature, 32, 32).compareTo(ORDER) >= 0) {
      return false;
    }
    // It also refuses high S. Only this copy is lowered: the round's own proof still enters beta.
    return library.verify(
        library.signatureNormalize(signature).getFirst(), Sha256.of(message), key.point());
  }
}
