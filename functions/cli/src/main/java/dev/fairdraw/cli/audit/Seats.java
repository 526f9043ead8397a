package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Receipt;
import java.util.List;
import java.util.Optional;

/** The game in which each player's hash was first seen. A seed once revealed protects nobody. */
final class Seats {
  private final FirstSeen hashes = new FirstSeen();
  // End to end, each with a space after it: a million strings would take far more room.
  private final StringBuilder gameIds = new StringBuilder();

  /** Returns a warning if one of these hashes was seen in another game. */
  Optional<String> see(Receipt receipt, List<String> playerHashes) {
    if (playerHashes.isEmpty()) {
      return Optional.empty();
    }
    // A game is told by its statement, since a house could use one id twice.
    int statement = hashes.fingerprint(receipt.statement());
    long game = (long) gameIds.length() << 32 | Integer.toUnsignedLong(statement);
    gameIds.append(receipt.header().gameId()).append(' ');
    String warning = null;
    for (int seat = 0; seat < playerHashes.size(); seat++) {
      long first = hashes.update(playerHashes.get(seat), game, seen -> seen).orElse(game);
      if ((int) first != statement && warning == null) {
        int at = (int) (first >>> 32);
        warning =
            "seat %d of game %s has a player's hash that is also in game %s. A seed that was revealed once protects nobody."
                .formatted(
                    seat,
                    receipt.header().gameId(),
                    gameIds.substring(at, gameIds.indexOf(" ", at)));
      }
    }
    return Optional.ofNullable(warning);
  }
}
