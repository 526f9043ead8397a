package dev.fairdraw.core;

/** Whatever holds the house's secp256k1 private key: KMS, an HSM or a key in memory. */
public interface Signer {
  VerifyingKey key();

  /** Signs the SHA-256 of {@code message}. The result may be DER or {@code r‖s}, with either S. */
  byte[] sign(byte[] message);
}
