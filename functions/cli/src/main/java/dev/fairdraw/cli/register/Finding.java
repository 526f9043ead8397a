package dev.fairdraw.cli.register;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import java.util.List;

/** Something that an audit has to say. */
record Finding(Weight weight, List<String> lines) {
  /** The worst last. */
  enum Weight {
    NOTE(0, "note"),
    UNCHECKED(Terminal.TROUBLE, "not checked"),
    BROKEN(1, "BROKEN");

    final int exitStatus;
    final String label;

    Weight(int exitStatus, String label) {
      this.exitStatus = exitStatus;
      this.label = label;
    }
  }

  static Finding note(String text) {
    return new Finding(Weight.NOTE, List.of(text));
  }

  static Finding unchecked(String text) {
    return new Finding(Weight.UNCHECKED, List.of(text));
  }

  static Finding broken(String text) {
    return new Finding(Weight.BROKEN, List.of(text));
  }

  /**
   * Only the service's own refusal does. An outage, a redirect or a proxy's page accuses nobody.
   */
  static boolean accuses(FairdrawException e) {
    return e.code().equals("bad-reply")
        ? e.status() == 200 && e.field() != null
        : e.status() / 100 == 4 && !e.isOutage();
  }
}
