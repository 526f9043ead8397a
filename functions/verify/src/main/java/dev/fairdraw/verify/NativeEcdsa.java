package dev.fairdraw.verify;

import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.SignatureCheck;
import dev.fairdraw.core.VerifyingKey;
import fr.acinq.secp256k1.Secp256k1CFunctions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * Checks secp256k1 signatures with libsecp256k1, through ACINQ's JNI binding. It calls the
 * binding's Java class and not its Kotlin wrapper, which would add a megabyte and slow every start.
 */
public final class NativeEcdsa implements SignatureCheck {
  private static final BigInteger ORDER =
      new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);
  private static final SignatureCheck BEST = load();

  private final long context =
      Secp256k1CFunctions.secp256k1_context_create(Secp256k1CFunctions.SECP256K1_CONTEXT_NONE);

  private NativeEcdsa() {}

  /** The native check, or Bouncy Castle's where the library does not load. */
  public static SignatureCheck orPortable() {
    return BEST;
  }

  /** Why {@link #orPortable} is not the native check, if it is not. */
  static Optional<String> whyPortable() {
    return BEST instanceof Portable portable ? Optional.of(portable.why()) : Optional.empty();
  }

  private record Portable(String why) implements SignatureCheck {
    @Override
    public boolean verify(VerifyingKey key, byte[] message, byte[] signature) {
      return Ecdsa.verify(key, message, signature);
    }
  }

  private static SignatureCheck load() {
    String name = System.mapLibraryName("secp256k1-jni");
    try (InputStream library =
        NativeEcdsa.class.getResourceAsStream(
            "/fr/acinq/secp256k1/jni/native/" + platform() + "/" + name)) {
      if (library == null) {
        return new Portable("this build has none for " + platform());
      }
      Path file = Files.createTempFile("fairdraw-", name);
      file.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(file)) {
        library.transferTo(out);
      }
      System.load(file.toAbsolutePath().toString());
      return new NativeEcdsa();
    } catch (IOException | LinkageError | IllegalCallerException unsupported) {
      return new Portable(unsupported.toString());
    }
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    return os.startsWith("mac") ? "darwin" : (os.startsWith("windows") ? "mingw" : os) + "-" + arch;
  }

  @Override
  public boolean verify(VerifyingKey key, byte[] message, byte[] signature) {
    if (!key.isSecp256k1() || signature.length != 64) {
      return Ecdsa.verify(key, message, signature);
    }
    // The library throws on a number past the order, where the protocol wants a failed check.
    if (new BigInteger(1, signature, 0, 32)
            .max(new BigInteger(1, signature, 32, 32))
            .compareTo(ORDER)
        >= 0) {
      return false;
    }
    // It also refuses high S. Only this copy is lowered: the round's own proof still enters beta.
    byte[] lowS = new byte[64];
    Secp256k1CFunctions.secp256k1_ecdsa_signature_normalize(context, signature, lowS);
    return Secp256k1CFunctions.secp256k1_ecdsa_verify(
            context, lowS, Sha256.of(message), key.point())
        == 1;
  }
}
