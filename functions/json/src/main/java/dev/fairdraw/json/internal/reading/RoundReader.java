package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Optional;

/** Reads a round from its fields. */
public final class RoundReader {
  private RoundReader() {}

  /** The round that a service's reply is, with nothing around it. */
  public static Round readReply(String json) {
    return Json.whenInvalid(() -> read(Fields.parse(json, Fields.Names.AS_PASTED)));
  }

  /**
   * As {@link #read}, with the names of what in its document looks like a result and is not
   * checked.
   */
  public static Reading reading(Fields fields, JsonValue document, Hints hints) {
    Round round = read(fields, hints);
    return new Reading(round, Unchecked.in(document, fields));
  }

  /** A faster way to what {@link #reading} gives, for the longest of the service's own rounds. */
  public static Optional<Reading> streamed(String text) {
    return Form.streamed(text).map(round -> new Reading(round, List.of()));
  }

  /** As {@link #read}, for what a player saved. */
  public static Round readSavedReceipt(Fields fields) {
    Round receipt = read(fields);
    if (receipt instanceof SignedRound) {
      Form.of(receipt.scheme()).checkAsSavedReceipt(fields);
    }
    return receipt;
  }

  /** The receipt in a stored item. */
  public static Receipt readStored(String text) {
    Fields fields = Fields.parse(text, Fields.Names.AS_PASTED);
    requireVersion(fields);
    return ((SignedRound) Form.of(fields).readStored(fields)).receipt();
  }

  public static Round read(Fields round) {
    return read(round, Hints.NONE);
  }

  private static Round read(Fields round, Hints hints) {
    requireVersion(round);
    Round read = Form.read(round, hints);
    return read instanceof SignedRound signed && round.has("registration")
        ? signed.withRegistration(RegistrationJson.read(round))
        : read;
  }

  private static void requireVersion(Fields round) {
    if (round.optional("version", Shapes::whole, 1L) != Receipt.VERSION) {
      throw new InvalidFieldException(
          "version", "must be 1; a later version needs a newer verifier");
    }
  }
}
