package dev.fairdraw.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a round proves.
 *
 * @param trusted whether the signature passed and its key is trusted
 * @param gameId absent for a bare round, where nothing signs it
 * @param keyId absent only for a bare bet
 * @param bulletIndex recomputed; only for a classic round that is verified or consistent
 * @param results recomputed; only for a joint or series round that is verified or consistent
 * @param summary what this proves and what it does not, in a player's words
 * @param prizes recomputed; beside the {@code results} of a game with a raffle
 */
public record Verdict(
    Kind kind,
    boolean trusted,
    Scheme scheme,
    @Nullable String gameId,
    @Nullable String keyId,
    @Nullable Long bulletIndex,
    @Nullable List<List<Long>> results,
    String summary,
    List<Check> checks,
    Raffle.@Nullable Prizes prizes) {
  public Verdict(
      Kind kind,
      boolean trusted,
      Scheme scheme,
      @Nullable String gameId,
      @Nullable String keyId,
      @Nullable Long bulletIndex,
      @Nullable List<List<Long>> results,
      String summary,
      List<Check> checks) {
    this(kind, trusted, scheme, gameId, keyId, bulletIndex, results, summary, checks, null);
  }

  /** Each prints as its name in the protocol. */
  public enum Kind {
    VERIFIED,
    CONSISTENT,
    PENDING,
    VOID,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Optional<Check> firstFailed() {
    return checks.stream().filter(check -> check.result() == Check.Result.FAIL).findFirst();
  }
}
