package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Receipt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The statement first seen under each game id, and its first ending. */
final class Statements {
  private final FirstSeen games = new FirstSeen();

  /** How a round relates to those seen before it under its id. */
  enum Sighting {
    /** Its id, or its ending, is new. */
    NEW,
    REPEAT,
    OTHER_ENDING,
    OTHER_STATEMENT
  }

  /** {@code ending} tells this round's end from any other of its game; null if it shows none. */
  Sighting see(Receipt receipt, @Nullable String ending) {
    // A fingerprint of the statement in the high half, and of the ending, or 0, in the low.
    long statement = (long) games.fingerprint(receipt.statement()) << 32;
    long whole =
        statement | (ending == null ? 0 : Integer.toUnsignedLong(games.fingerprint(ending) | 1));
    OptionalLong earlier =
        games.update(receipt.header().gameId(), whole, seen -> seen == statement ? whole : seen);
    if (earlier.isEmpty()) {
      return Sighting.NEW;
    }
    long seen = earlier.getAsLong();
    if (seen >>> 32 != statement >>> 32) {
      return Sighting.OTHER_STATEMENT;
    }
    if (ending == null || seen == whole) {
      return Sighting.REPEAT;
    }
    return seen == statement ? Sighting.NEW : Sighting.OTHER_ENDING;
  }
}
