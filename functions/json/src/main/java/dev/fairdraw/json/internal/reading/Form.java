package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.internal.fields.Fields;
import java.util.Map;
import java.util.Optional;

/** One scheme's fields in JSON. Each method is given only that scheme's receipts and rounds. */
interface Form {
  static Form of(Scheme scheme) {
    return switch (scheme) {
      case CLASSIC -> new ClassicForm();
      case JOINT -> new JointForm();
      case SERIES -> new SeriesForm();
    };
  }

  static Form of(Fields round) {
    return of(Scheme.named(round.optional("scheme", Fields.Names.AS_PASTED::word, "classic")));
  }

  /** Other sites' bets and crash games name no scheme, so they are known by their fields. */
  static Round read(Fields round, Hints hints) {
    if (BareBetForm.isOne(round)) {
      return BareBetForm.read(round, hints);
    }
    return CrashForm.isOne(round) ? CrashForm.read(round, hints) : of(round).read(round);
  }

  /** The round, if it is one that can be read with no tree of its JSON. */
  static Optional<Round> streamed(String text) {
    return SeriesStream.read(text);
  }

  Round read(Fields round);

  /** A receipt as a store wrote it, which may leave something to the game's parts. */
  default Round readStored(Fields receipt) {
    return read(receipt);
  }

  /**
   * Refuses a field that only a saved receipt has, which {@link #read} passes over if it is
   * damaged.
   */
  default void checkAsSavedReceipt(Fields receipt) {}

  /** The signed fields that follow the header. */
  Map<String, Object> committed(Receipt receipt);

  /** Every other field that the round states, but its {@code keyId}. */
  Map<String, Object> stated(Round round);
}
