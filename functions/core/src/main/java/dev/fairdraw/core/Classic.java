package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The {@code classic} scheme, byte for byte that of the Python package {@code vrf}. It proves that
 * an outcome is unchanged, not that it was random: a house can commit again until it likes one.
 */
public final class Classic {
  /** A game's secret: 16 bytes of seed, then 32 of salt. */
  public static final int SECRET_BYTES = 48;

  private Classic() {}

  /** Commits to a chamber. Signs twice: alpha, then the statement. */
  public static ClassicReceipt commit(Header header, int chambers, Secret secret, Signer signer) {
    Limits.chambers(chambers);
    Limits.classicBets(header.bets());
    VerifyingKey key = signer.key();
    key.requireSecp256k1();
    String proof = Ecdsa.sign(signer, key, alpha(header.timestamp(), header.bets()));
    String commitment = open(secret, proof, chambers).bulletIndexHash();
    String signature =
        Ecdsa.sign(signer, key, ClassicRules.statement(header, key, chambers, proof, commitment));
    return new ClassicReceipt(header, key, chambers, proof, commitment, signature);
  }

  /** The whole round. Keep it from the players until the game has been played. */
  public static ClassicRound reveal(ClassicReceipt receipt, Secret secret) {
    return new ClassicRound(receipt, open(secret, receipt.proof(), receipt.chambers()).reveal());
  }

  private record Opened(ClassicReveal reveal, String bulletIndexHash) {}

  private static Opened open(Secret secret, String proof, int chambers) {
    String hex = secret.hex(SECRET_BYTES);
    String seed = hex.substring(0, 32);
    String salt = hex.substring(32);
    String seedHash = seedHash(SeedHashAlgorithm.SHA512, seed, salt);
    String beta = beta(seedHash, salt, proof);
    long index = bulletIndex(beta, chambers);
    return new Opened(
        new ClassicReveal(seed, salt, seedHash, SeedHashAlgorithm.SHA512, beta, index),
        bulletIndexHash(index, salt, seedHash));
  }

  static String alpha(long timestamp, List<String> bets) {
    return timestamp + String.join("", bets);
  }

  static String seedHash(SeedHashAlgorithm algorithm, String seed, String salt) {
    return algorithm.pbkdf2(seed.getBytes(UTF_8), salt);
  }

  static String beta(String seedHash, String salt, String proof) {
    byte[] text = (seedHash + salt).getBytes(UTF_8);
    byte[] raw = Hex.bytes(proof);
    byte[] password = ByteBuffer.allocate(text.length + raw.length).put(text).put(raw).array();
    return SeedHashAlgorithm.SHA256.pbkdf2(password, salt);
  }

  static long bulletIndex(String beta, int chambers) {
    return new BigInteger(1, Hex.bytes(beta)).mod(BigInteger.valueOf(chambers)).longValue();
  }

  static String bulletIndexHash(long bulletIndex, String salt, String seedHash) {
    return SeedHashAlgorithm.SHA256.pbkdf2((bulletIndex + salt + seedHash).getBytes(UTF_8), salt);
  }
}
