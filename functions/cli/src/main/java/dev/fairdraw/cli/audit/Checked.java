package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Check;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.VerdictJson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What became of one piece of the input. */
sealed interface Checked {
  Place place();

  /**
   * A round that got a verdict.
   *
   * @param uncovered how many of its plays no saved slip covers, if it was held to a receipt
   * @param unchecked the names of its fields that look like a result and were not checked
   */
  record Read(Place place, Round round, Verdict verdict, long uncovered, List<String> unchecked)
      implements Checked {
    /** Whether the signature passed, under whatever key. */
    boolean isSigned() {
      return passed("signature");
    }

    boolean passed(String name) {
      for (Check check : verdict.checks()) {
        if (check.name().equals(name)) {
          return check.result() == Check.Result.PASS;
        }
      }
      return false;
    }

    boolean isOverdue() {
      return verdict.kind() == Verdict.Kind.PENDING
          && round instanceof SignedRound signed
          && signed.receipt().header().revealBy() <= Instant.now().getEpochSecond();
    }
  }

  /** {@code noBet} is what it is instead, if it is a row such as a sports bet. */
  record Unreadable(Place place, UnreadableException why, @Nullable String noBet)
      implements Checked {}

  default Map<String, Object> json() {
    if (this instanceof Unreadable bad) {
      return Json.object(
          "verdict",
          "unreadable",
          "code",
          bad.why().code(),
          "detail",
          bad.why().detail(),
          "field",
          bad.why().field(),
          "line",
          place().line(),
          "source",
          place().source());
    }
    return VerdictJson.of(((Read) this).verdict());
  }
}
