package dev.fairdraw.core;

import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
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
 * @param registration only for a registered game that has not failed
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
    Raffle.@Nullable Prizes prizes,
    @Nullable Registered registration) {

  public Verdict(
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
    this(kind, trusted, scheme, gameId, keyId, bulletIndex, results, summary, checks, prizes, null);
  }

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

  /**
   * A game's place in a register.
   *
   * @param witnesses those that the verifier was given, and that cosigned before the beacon was due
   */
  public record Registered(
      @Nullable String organiser,
      NoteKey register,
      long index,
      List<Checkpoint.Cosignature> witnesses) {}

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
