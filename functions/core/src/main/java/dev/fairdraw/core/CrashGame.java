package dev.fairdraw.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One crash game from another site, as it was stated. Nothing signs it.
 *
 * @param salt null only on a known chain
 * @param chainEnd the hash that the site published first
 * @param result the multiplier that the site showed, in hundredths
 */
public record CrashGame(
    Site site,
    String game,
    String gameHash,
    @Nullable String salt,
    @Nullable Long gameNumber,
    @Nullable String chainEnd,
    @Nullable Long result)
    implements Round {
  public CrashGame {
    if (!CrashFormulas.has(site, game)) {
      throw site.hasNoSuchGame();
    }
    Limits.hex("gameHash", gameHash, 64);
    Limits.optionalHex("chainEnd", chainEnd, 64);
    if (gameNumber != null) {
      Limits.range("gameNumber", gameNumber, 1, Limits.MAX);
    }
    Limits.require(
        chainEnd == null || gameNumber != null, "gameNumber", "is missing, and chainEnd needs it");
    if (salt == null) {
      Limits.require(
          KnownChain.of(site, game, gameNumber, null, chainEnd).isPresent(),
          "salt",
          "is missing, and this game is on no known chain; give the salt that the site published");
    } else {
      Limits.require(
          !salt.isEmpty() && salt.codePointCount(0, salt.length()) <= 256,
          "salt",
          "must have 1 to 256 characters");
      Limits.wellFormed("salt", salt);
    }
  }

  /** Whether it has a number and an end, its own or a known chain's, and so can be walked. */
  public boolean hasChain() {
    return gameNumber != null && (chainEnd != null || known().isPresent());
  }

  Optional<KnownChain> known() {
    return KnownChain.of(site, game, gameNumber, salt, chainEnd);
  }

  @Override
  public Scheme scheme() {
    return Scheme.SERIES;
  }

  @Override
  public @Nullable VerifyingKey key() {
    return null;
  }
}
