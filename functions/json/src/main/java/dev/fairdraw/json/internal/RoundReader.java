package dev.fairdraw.json.internal;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.UnreadableException;

/** Reads a round in any of the forms that people paste. */
public final class RoundReader {

  private RoundReader() {}

  /** Throws an {@link UnreadableException} that names the cause if the round is unreadable. */
  public static Round read(String text) {
    return Pasted.read(text, (fields, document) -> read(fields));
  }

  /** As {@link #read}, with the names of what looks like a result and is not checked. */
  public static Reading reading(String text) {
    return Pasted.read(
        text,
        (fields, document) -> {
          Round round = read(fields);
          return new Reading(round, Unchecked.in(document, fields));
        });
  }

  /** The round that a service's reply is, with nothing around it. */
  public static Round readReply(String json) {
    return Json.whenInvalid(() -> read(Fields.parse(json, Fields.Names.AS_PASTED)));
  }

  /** As {@link #read}, for what a player saved. */
  public static Round readSavedReceipt(String text) {
    return Pasted.read(
        text,
        (fields, document) -> {
          Round receipt = read(fields);
          if (receipt instanceof SignedRound) {
            Form.of(receipt.scheme()).checkAsSavedReceipt(fields);
          }
          return receipt;
        });
  }

  /** The receipt in a stored item. */
  public static Receipt readStored(String text) {
    Fields fields = Fields.parse(text, Fields.Names.AS_PASTED);
    return ((SignedRound) form(fields).readStored(fields)).receipt();
  }

  private static Round read(Fields round) {
    return form(round).read(round);
  }

  private static Form form(Fields round) {
    if (round.optional("version", Shapes::whole, 1L) != Receipt.VERSION) {
      throw new InvalidFieldException(
          "version", "must be 1; a later version needs a newer verifier");
    }
    return Form.of(round);
  }
}
