package dev.fairdraw.json.internal;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.UnreadableException;

/** Reads a round in any of the forms that people paste. */
public final class RoundReader {

  private RoundReader() {}

  /** Throws an {@link UnreadableException} that names the cause if the round is unreadable. */
  public static Round read(String text) {
    return Json.whenInvalid(() -> read(Fields.parse(text, Fields.Names.AS_PASTED)));
  }

  private static Round read(Fields round) {
    if (round.optional("version", Shapes::whole, 1L) != Receipt.VERSION) {
      throw new InvalidFieldException(
          "version", "must be 1; a later version needs a newer verifier");
    }
    Scheme scheme = Scheme.named(round.optional("scheme", Fields.Names.AS_PASTED::word, "classic"));
    return Form.of(scheme).read(round);
  }
}
