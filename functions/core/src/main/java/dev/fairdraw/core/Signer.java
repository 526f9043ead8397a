package dev.fairdraw.core;

/** Whatever holds the house's secp256k1 private key: KMS, an HSM or a key in memory. */
public interface Signer {
  VerifyingKey key();

  /** Signs the SHA-256 of {@code message}. The result may be DER or {@code r‖s}, with either S. */
  byte[] sign(byte[] message);

  /** A signer gave a signature that its own key does not verify. Nothing was published. */
  final class MismatchException extends IllegalStateException {
    MismatchException() {
      super("The signer's signature does not match its public key");
    }
  }
}
