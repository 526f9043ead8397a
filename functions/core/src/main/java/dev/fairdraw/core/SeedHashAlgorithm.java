package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.bouncycastle.crypto.digests.Blake2sDigest;
import org.bouncycastle.crypto.digests.MD5Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA224Digest;
import org.bouncycastle.crypto.digests.SHA384Digest;
import org.bouncycastle.crypto.digests.SHA3Digest;

/** The hashes with which a classic round may derive {@code seedHash}. Our games use SHA-512. */
public enum SeedHashAlgorithm {
  MD5,
  SHA1,
  SHA224,
  SHA256,
  SHA384,
  SHA512,
  SHA3_224,
  SHA3_256,
  SHA3_384,
  SHA3_512,
  BLAKE2B,
  BLAKE2S;

  /** Finds an algorithm by its name in Python's {@code hashlib}. */
  public static SeedHashAlgorithm named(String name) {
    for (SeedHashAlgorithm algorithm : values()) {
      if (algorithm.hashlibName().equals(name)) {
        return algorithm;
      }
    }
    String names = Stream.of(values()).map(SeedHashAlgorithm::hashlibName).collect(joining(", "));
    throw new InvalidFieldException("seedHashAlgorithm", "must be one of " + names);
  }

  private String hashlibName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The protocol's {@code PBKDF2(hash, password)}. */
  String pbkdf2(byte[] password, String saltText) {
    byte[] salt = saltText.getBytes(UTF_8);
    int iterations = 100;
    return Hex.of(
        switch (this) {
          case SHA256 -> Pbkdf2.sha256(password, salt, iterations);
          case SHA512 -> Pbkdf2.sha512(password, salt, iterations);
          case MD5 -> Pbkdf2.with(new MD5Digest(), password, salt, iterations);
          case SHA1 -> Pbkdf2.with(new SHA1Digest(), password, salt, iterations);
          case SHA224 -> Pbkdf2.with(new SHA224Digest(), password, salt, iterations);
          case SHA384 -> Pbkdf2.with(new SHA384Digest(), password, salt, iterations);
          case SHA3_224 -> Pbkdf2.with(new SHA3Digest(224), password, salt, iterations);
          case SHA3_256 -> Pbkdf2.with(new SHA3Digest(256), password, salt, iterations);
          case SHA3_384 -> Pbkdf2.with(new SHA3Digest(384), password, salt, iterations);
          case SHA3_512 -> Pbkdf2.with(new SHA3Digest(512), password, salt, iterations);
          case BLAKE2B -> Pbkdf2.with(new Blake2bDigest(512), password, salt, iterations);
          case BLAKE2S -> Pbkdf2.with(new Blake2sDigest(256), password, salt, iterations);
        });
  }
}
