package dev.fairdraw.core;

/** Checks ECDSA over SHA-256. {@link Ecdsa#verify} is the default; a native library is faster. */
@FunctionalInterface
public interface SignatureCheck {
  /** Whether {@code signature}, as {@code r‖s} with high or low S, signs {@code message}. */
  boolean verify(VerifyingKey key, byte[] message, byte[] signature);
}
