package dev.fairdraw.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a classic game that are secret until it ends. A round may leave any out.
 *
 * @param results the outcome, if the round also claims it under the joint scheme's name
 */
public record ClassicReveal(
    @Nullable String seed,
    @Nullable String salt,
    @Nullable String seedHash,
    SeedHashAlgorithm seedHashAlgorithm,
    @Nullable String beta,
    @Nullable Long bulletIndex,
    @Nullable List<List<Long>> results) {
  /** Nothing revealed yet. */
  public static final ClassicReveal NONE =
      new ClassicReveal(null, null, null, SeedHashAlgorithm.SHA512, null, null);

  public ClassicReveal {
    Limits.optionalHex("seed", seed, 32);
    // With looser lengths, one commitment could open both as index 1 and as index 11.
    Limits.optionalHex("salt", salt, 64);
    if (seedHash != null) {
      int digits = seedHash.length();
      Limits.require(
          digits >= 32 && digits <= 128 && digits % 2 == 0,
          "seedHash",
          "must be an even number of hex digits, 32 to 128");
      Limits.hex("seedHash", seedHash, digits);
    }
    Limits.require(salt != null || seedHash == null, "salt", "must be given with seedHash");
    Limits.require(seedHash != null || salt == null, "seedHash", "must be given with salt");
    Limits.optionalHex("beta", beta, 64);
    results = results == null ? null : results.stream().map(List::copyOf).toList();
  }

  public ClassicReveal(
      @Nullable String seed,
      @Nullable String salt,
      @Nullable String seedHash,
      SeedHashAlgorithm seedHashAlgorithm,
      @Nullable String beta,
      @Nullable Long bulletIndex) {
    this(seed, salt, seedHash, seedHashAlgorithm, beta, bulletIndex, null);
  }

  @Override
  public String toString() {
    return "ClassicReveal[hidden]";
  }
}
