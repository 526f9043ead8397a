package dev.fairdraw.core;

/**
 * Checks a beacon's BLS signature. {@link #PORTABLE} is the default; a native library is faster.
 */
@FunctionalInterface
public interface BeaconCheck {
  /** RFC 9380's domain separation tag, under which a message is hashed to the curve. */
  String TAG = "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";

  /** In pure Java. */
  BeaconCheck PORTABLE = Bls::verify;

  /**
   * Whether {@code signature}, a compressed point of G1, signs {@code message} under {@code
   * publicKey}, one of G2. Its bytes enter an outcome, so infinity, a second encoding and a point
   * outside the subgroup must all be refused.
   */
  boolean verify(byte[] publicKey, byte[] message, byte[] signature);
}
