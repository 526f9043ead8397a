package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Refuses a game whose record could outgrow a request to verify it, or a function's reply. */
public final class GameSize {
  private static final int BYTES_A_RESULT = 17;
  private static final int OTHER_FIELDS = 64 << 10;

  private GameSize() {}

  public static List<Draw> require(List<Draw> draws) {
    long bytes =
        OTHER_FIELDS
            + Json.compactSize(draws.stream().map(DrawJson::write).toList())
            + Raffle.among(draws).map(raffle -> Json.compactSize(longestNames(raffle))).orElse(0)
            + BYTES_A_RESULT * draws.stream().mapToLong(Draw::resultCount).sum();
    if (bytes > Json.MAX_GAME_BODY) {
      throw new UnreadableException(
          UnreadableException.Code.TOO_LARGE,
          "draws",
          "This game's record could be "
              + (bytes - Json.MAX_GAME_BODY)
              + " bytes over the limit of 4 MiB. Use fewer or shorter names, or draw fewer.");
    }
    return draws;
  }

  private static List<String> longestNames(Raffle raffle) {
    return raffle.entrants().names().stream()
        .map(name -> Map.entry(Json.compactSize(name), name))
        .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
        .limit(raffle.resultCount())
        .map(Map.Entry::getValue)
        .toList();
  }
}
