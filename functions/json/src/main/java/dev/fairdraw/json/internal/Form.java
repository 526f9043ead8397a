package dev.fairdraw.json.internal;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import java.util.Map;

/** One scheme's fields in JSON. Each method is given only that scheme's receipts and rounds. */
interface Form {
  static Form of(Scheme scheme) {
    return switch (scheme) {
      case CLASSIC -> new ClassicForm();
      case JOINT -> new JointForm();
    };
  }

  Round read(Fields round);

  /** The signed fields that follow the header. */
  Map<String, Object> committed(Receipt receipt);

  /** Every other field that the round states, but its {@code keyId}. */
  Map<String, Object> stated(Round round);
}
