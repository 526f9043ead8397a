package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.sources.Piece;
import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.RoundReader;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The receipts that players kept. Each must find its own game among the rounds, and match it. */
public final class SavedReceipts {
  private final Map<String, List<Round>> byId = new LinkedHashMap<>();
  private final List<Round> all = new ArrayList<>();
  private final Set<String> found = ConcurrentHashMap.newKeySet();

  /** Adds every receipt in a file. Leaving out an unreadable one would hide a missing game. */
  public void read(Pieces receipts, String file) throws IOException {
    int before = all.size();
    for (Piece piece = receipts.next(); piece != null; piece = receipts.next()) {
      try {
        Round receipt = RoundReader.readSavedReceipt(piece.wholeText());
        all.add(receipt);
        byId.computeIfAbsent(gameId(receipt), id -> new ArrayList<>(1)).add(receipt);
      } catch (UnreadableException e) {
        throw new SetupException(
            "The receipt "
                + file
                + " is unreadable, from line "
                + piece.line()
                + ". "
                + e.detail());
      }
    }
    if (all.size() == before) {
      throw new SetupException("The receipt " + file + " is unreadable. It holds no receipt.");
    }
  }

  /** The receipts that a round must match. {@code alone} says that it is the whole input. */
  List<Round> forRound(@Nullable Round round, boolean alone) {
    if (alone && all.size() == 1) {
      found.addAll(byId.keySet());
      return all;
    }
    String gameId = round == null ? "" : gameId(round);
    List<Round> own = gameId.isEmpty() ? List.of() : byId.getOrDefault(gameId, List.of());
    if (!own.isEmpty()) {
      found.add(gameId);
    }
    return own;
  }

  /** A line for each game that has a receipt and no round. */
  List<String> missing() {
    return byId.keySet().stream()
        .filter(gameId -> !found.contains(gameId))
        .map(
            gameId ->
                gameId.isEmpty()
                    ? "A saved receipt has no signature, so it names no game."
                    : "Game " + gameId + " has a saved receipt, but no round in the input.")
        .toList();
  }

  List<String> summary() {
    return all.isEmpty()
        ? List.of()
        : List.of("Games with a saved receipt: " + found.size() + " of " + byId.size() + " found");
  }

  // Nothing signs a bare round's id.
  private static String gameId(Round round) {
    return round instanceof SignedRound signed ? signed.receipt().header().gameId() : "";
  }
}
