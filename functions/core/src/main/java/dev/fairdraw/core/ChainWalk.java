package dev.fairdraw.core;

import java.security.DigestException;
import java.security.MessageDigest;

/**
 * Follows a crash game's hash to its chain's end. That may take seconds, so callers choose how far.
 */
@FunctionalInterface
public interface ChainWalk {
  /** No chain is followed further. */
  long MOST_STEPS = 25_000_000;

  /** What a verifier does unless it is given another. */
  ChainWalk SHORT =
      (hash, steps, step, end) ->
          steps > 10_000
              ? Result.TOO_LONG_HERE
              : step.repeat(hash, steps).equals(end) ? Result.REACHED : Result.MISSED;

  /** How a walk ended. */
  enum Result {
    REACHED,
    MISSED,
    /** The command and the page would walk it. */
    TOO_LONG_HERE,
    /** Other games of the same input have used up its steps. */
    INPUT_TOO_LONG
  }

  /** What each step hashes. */
  enum Step {
    TEXT,
    RAW;

    /** Both hashes are in hex. */
    public String repeat(String hash, long steps) {
      MessageDigest sha256 = Hashes.sha256();
      byte[] raw = Hex.bytes(hash);
      byte[] text = new byte[64];
      try {
        for (long i = 0; i < steps; i++) {
          if (this == TEXT) {
            Hex.write(raw, text);
          }
          sha256.update(this == TEXT ? text : raw);
          sha256.digest(raw, 0, raw.length);
        }
      } catch (DigestException e) {
        throw new IllegalStateException("SHA-256 has 32 bytes", e);
      }
      return Hex.of(raw);
    }
  }

  /** Whether so many steps from {@code hash} give {@code end}. */
  Result walk(String hash, long steps, Step step, String end);
}
