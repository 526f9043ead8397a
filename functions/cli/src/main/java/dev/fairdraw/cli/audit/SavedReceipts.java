package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.sources.Piece;
import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The receipts that players kept. Each must find its own game among the rounds, and match it. */
public final class SavedReceipts {
  private final Map<String, List<Round>> byId = new LinkedHashMap<>();
  private final List<Round> all = new ArrayList<>();
  private final Set<String> found = ConcurrentHashMap.newKeySet();

  private final Verifier verifier;

  /** {@code verifier} judges the receipts themselves. */
  public SavedReceipts(Verifier verifier) {
    this.verifier = verifier;
  }

  /** Adds every receipt in a file. Leaving out an unreadable one would hide a missing game. */
  public void read(Pieces receipts, String file) throws IOException {
    int before = all.size();
    for (Piece piece = receipts.next(); piece != null; piece = receipts.next()) {
      try {
        Round receipt = Pasted.savedReceipt(piece.wholeText());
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

  /**
   * The receipts that a round must match, the strongest first, so that a damaged one hides no
   * proof. {@code alone} says that the round is the whole input.
   */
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
    return own.size() < 2 ? own : strongestFirst(own);
  }

  private List<Round> strongestFirst(List<Round> receipts) {
    return receipts.stream()
        .map(
            receipt ->
                Map.entry(receipt, flaw(receipt).isEmpty() ? -Facts.of(receipt).playCount() : 1))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why a receipt shows nothing about a house, if it does not. */
  private Optional<String> flaw(Round receipt) {
    Verdict verdict = verifier.verify(receipt);
    return verdict
        .firstFailed()
        .map(
            check ->
                check.name().equals("signature")
                    ? "is not validly signed"
                    : "fails its own " + check.name() + " check")
        .or(() -> verdict.trusted() ? Optional.empty() : Optional.of("is under an unknown key"));
  }

  /** A line for each game that has a receipt and no round. */
  List<String> missing() {
    return byId.entrySet().stream()
        .filter(game -> !found.contains(game.getKey()))
        .map(
            game ->
                game.getKey().isEmpty()
                    ? "A saved receipt has no signature, so it names no game and accuses nobody."
                    : "Game "
                        + game.getKey()
                        + " has a saved receipt, but no round in the input."
                        + flaw(strongestFirst(game.getValue()).get(0))
                            .map(flaw -> " The receipt " + flaw + ", so this accuses nobody.")
                            .orElse(""))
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
