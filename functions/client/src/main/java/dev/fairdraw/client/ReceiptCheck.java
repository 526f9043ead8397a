package dev.fairdraw.client;

import dev.fairdraw.core.Check;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.Organiser;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the reply of a create to its request. Times are measured from the receipt's own timestamp:
 * clocks differ, and a repeat may find a game of any age.
 *
 * @param asked the body that was sent, to be read as the service reads it
 * @param caller whom the key names, by its form
 */
record ReceiptCheck(Fields asked, GameRecord record, Verdict verdict, Optional<Organiser> caller) {
  static final long DEFAULT_REVEAL_WITHIN = 86_400;
  // Any public address, with nothing in it that would make a browser ignore the path after it.
  private static final String BASE = "https?://(?!/)[!-~&&[^?#@\\\\]]+";

  /** Throws an {@link InvalidFieldException} that names the receipt's first wrong field. */
  static void require(
      CreateRequest<?> request, String body, GameRecord record, Optional<Organiser> caller) {
    var check =
        new ReceiptCheck(
            Fields.parse(body, Fields.Names.EXACT),
            record,
            Verifier.trusting(Set.of()).verify(record.round()),
            caller);
    check.requireSound();
    check.requireCommonFields();
    request.requireOwnFields(check);
  }

  private void requireSound() {
    for (Check check : verdict.checks()) {
      if (check.result() == Check.Result.FAIL) {
        throw new InvalidFieldException(
            check.name(), "fails its check. " + check.detail() + " Do not trust it");
      }
    }
  }

  private void requireCommonFields() {
    same("scheme", asked.required("scheme", Shapes::text), record.round().scheme().toString());
    same("terms", asked.optional("terms", Shapes::text, ""), header().terms());
    same("bets", asked.optional("bets", Shapes.listOf(Shapes::digits), List.of()), header().bets());
    String link = record.verifyUrlIfAny();
    same("verifyUrl", true, link != null && link.matches(BASE + "/verify/" + record.gameId()));
    Verdict.Registered registered = verdict.registration();
    same("registration", asked.optional("register", Shapes::bool, false), registered != null);
    if (registered != null) {
      // An operator's key can look like an organiser's, and then names nobody.
      String unasked =
          registered.organiser() == null ? null : caller.map(Organiser::name).orElse(null);
      same(
          "registration.organiser",
          asked.has("organiser") ? asked.required("organiser", Shapes::text) : unasked,
          registered.organiser());
    }
  }

  Header header() {
    return record.round().receipt().header();
  }

  long revealWithin() {
    return asked.optional("revealWithin", Shapes::whole, DEFAULT_REVEAL_WITHIN);
  }

  /** A null {@code closeWithin} is a game that never closes. */
  void requireDeadlines(long playableFrom, @Nullable Long closeWithin) {
    same("revealBy", playableFrom + revealWithin(), header().revealBy());
    same(
        "closesAt",
        closeWithin == null ? null : header().timestamp() + closeWithin,
        record.closesAt());
  }

  <T> void same(String field, @Nullable T wanted, @Nullable T given) {
    if (!Objects.equals(wanted, given)) {
      throw new InvalidFieldException(field, "does not fit the request. Do not trust it");
    }
  }
}
