package dev.fairdraw.core;

import org.jspecify.annotations.Nullable;

/**
 * The house's signed word on a series' whole history so far. It holds no result.
 *
 * @param head where the chain of plays has got to; a round that lists its plays may leave it out
 */
public record Slip(String clientSeed, long playCount, @Nullable String head, String signature) {
  public Slip {
    Limits.clientSeed(clientSeed);
    Limits.range("playCount", playCount, 1, SeriesSize.MOST.plays());
    Limits.optionalHex("head", head, 64);
    Limits.hex("slip", signature, 128);
  }
}
