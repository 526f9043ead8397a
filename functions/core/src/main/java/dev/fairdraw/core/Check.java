package dev.fairdraw.core;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One step of verification.
 *
 * @param detail one sentence for a player
 */
public record Check(String name, Result result, String detail) {
  /** Each prints as its name in the protocol. */
  public enum Result {
    PASS,
    FAIL,
    SKIPPED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Check of(String name, boolean holds, String passed, String failed) {
    return holds ? new Check(name, Result.PASS, passed) : fail(name, failed);
  }

  static Check fail(String name, String why) {
    return new Check(name, Result.FAIL, why);
  }

  static Check skip(String name, String why) {
    return new Check(name, Result.SKIPPED, why);
  }

  /** Without it, the house could pick its seed after seeing the other inputs. */
  static Check house(@Nullable String seed, @Nullable String hash) {
    if (seed == null) {
      return skip("house", "The house has not revealed its seed.");
    }
    if (hash == null) {
      return skip("house", "The bet gives no hash to compare the server seed with.");
    }
    return of(
        "house",
        Sha256.hex(seed).equals(hash),
        "The house's seed is the one that it committed to.",
        "The house's seed is not the one that it committed to.");
  }

  /** People read an outcome under either of its names, so a claim under either must be right. */
  static Check outcome(
      @Nullable List<List<Long>> results,
      @Nullable Long bulletIndex,
      @Nullable List<List<Long>> recomputed) {
    return claim("outcome", results, recomputed)
        .and(
            claim(
                "outcome", bulletIndex == null ? null : List.of(List.of(bulletIndex)), recomputed));
  }

  /** One check of two claims: it fails if either does, and is skipped only if both are. */
  Check and(Check other) {
    return result == Result.FAIL || other.result == Result.SKIPPED ? this : other;
  }

  /** A derived value may be left out, but one that is claimed must be recomputable and right. */
  static Check claim(String name, @Nullable Object claimed, @Nullable Object recomputed) {
    if (claimed == null) {
      return skip(name, "The round states no " + name + ".");
    }
    if (recomputed == null) {
      return fail(
          name, "The round states its " + name + " but lacks an input needed to recompute it.");
    }
    return of(
        name,
        claimed.equals(recomputed),
        "The stated " + name + " is the recomputed one.",
        "The stated " + name + " is not the recomputed one.");
  }
}
