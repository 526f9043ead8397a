package dev.fairdraw.core;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a scheme's own checks found, with the outcome if the round has every input for one. */
record Findings(
    List<Check> checks,
    @Nullable Long bulletIndex,
    @Nullable List<List<Long>> results,
    Raffle.@Nullable Prizes prizes,
    boolean isVoid) {
  Findings(List<Check> checks, @Nullable Long bulletIndex, @Nullable List<List<Long>> results) {
    this(checks, bulletIndex, results, null, false);
  }

  boolean isFinished() {
    return hasOutcome() || isVoid;
  }

  Optional<Check> firstFailed() {
    return checks.stream().filter(check -> check.result() == Check.Result.FAIL).findFirst();
  }

  boolean passed(String name) {
    return checks.stream()
        .anyMatch(check -> check.name().equals(name) && check.result() == Check.Result.PASS);
  }

  boolean hasOutcome() {
    return bulletIndex != null || results != null;
  }
}
