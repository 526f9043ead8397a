package dev.fairdraw.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series, or a player's saved receipt for one.
 *
 * @param alpha the statement that the round claims, if it gives one
 * @param slip the last one; null if there has been no play
 */
public record SeriesRound(
    SeriesReceipt receipt,
    @Nullable String keyId,
    @Nullable String alpha,
    @Nullable Slip slip,
    SeriesReveal reveal,
    @Nullable Registration registration)
    implements SignedRound {
  public SeriesRound {
    Limits.optionalHex("keyId", keyId, 64);
    List<Play> plays = reveal.plays();
    if (plays == null) {
      Limits.require(
          slip == null || slip.head() != null,
          "head",
          "is missing, and so are the plays that give it");
    } else {
      Limits.require(
          plays.size() == (slip == null ? 0 : slip.playCount()),
          "playCount",
          "must be the number of plays");
    }
  }

  public SeriesRound(
      SeriesReceipt receipt,
      @Nullable String keyId,
      @Nullable String alpha,
      @Nullable Slip slip,
      SeriesReveal reveal) {
    this(receipt, keyId, alpha, slip, reveal, null);
  }

  public SeriesRound(SeriesReceipt receipt, @Nullable Slip slip, SeriesReveal reveal) {
    this(receipt, null, null, slip, reveal);
  }

  public long playCount() {
    return slip == null ? 0 : slip.playCount();
  }

  @Override
  public SeriesRound withRegistration(@Nullable Registration registration) {
    return new SeriesRound(receipt, keyId, alpha, slip, reveal, registration);
  }
}
