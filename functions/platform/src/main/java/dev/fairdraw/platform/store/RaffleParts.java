package dev.fairdraw.platform.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.json.internal.fields.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A raffle's list that is too long for its game's item, in parts. Their keys hold the list's hash,
 * so rivals for one game id never write different texts under one key.
 */
public final class RaffleParts {
  /** More than the longest list needs. */
  static final int MOST = 32;

  // Every read and write of an item is charged for all of it.
  private static final int MOST_BYTES_IN_ITEM = 8 << 10;
  // Within DynamoDB's 400 KB.
  private static final int PART_BYTES = 256 << 10;

  private RaffleParts() {}

  /**
   * Each part's text by its key, in order. None if there is no raffle, or its item can hold its
   * list.
   */
  public static Map<String, String> of(String gameId, List<Draw> draws) {
    Map<String, String> parts = new LinkedHashMap<>();
    Raffle raffle = Raffle.among(draws).orElse(null);
    if (raffle == null) {
      return parts;
    }
    Entrants entrants = raffle.entrants();
    String text = entrants.text();
    if (fitsItem(text)) {
      return parts;
    }
    byte[] list = text.getBytes(UTF_8);
    for (int start = 0, end; start < list.length; start = end) {
      end = Math.min(start + PART_BYTES, list.length);
      while (list[end - 1] != '\n') {
        end--;
      }
      parts.put(
          Parts.key(name(gameId, entrants.hash()), parts.size()),
          new String(list, start, end - start, UTF_8));
    }
    return parts;
  }

  // An item has the list as JSON, where one letter that is not ASCII takes six bytes.
  private static boolean fitsItem(String text) {
    return text.length() <= MOST_BYTES_IN_ITEM && Json.write(text).length() <= MOST_BYTES_IN_ITEM;
  }

  /** The draws as an item has them, when the list is in parts. */
  public static List<Draw> unlisted(List<Draw> draws) {
    return draws.stream()
        .map(draw -> draw instanceof Raffle raffle ? raffle.unlisted() : draw)
        .toList();
  }

  /** The draws with the list put back, and held to the hash that was signed. */
  static List<Draw> listed(String gameId, List<Draw> draws, int count, Parts parts) {
    return draws.stream()
        .map(
            draw ->
                draw instanceof Raffle.Unlisted raffle
                    ? parts
                        .read(
                            name(gameId, raffle.listHash()),
                            count,
                            raffle.listHash(),
                            texts -> whole(raffle, texts))
                        .orElseThrow(() -> Item.damaged(gameId))
                    : draw)
        .toList();
  }

  private static Optional<Raffle> whole(Raffle.Unlisted raffle, List<String> texts) {
    try {
      return Optional.of(
              new Raffle(
                  Entrants.fromText(String.join("", texts)),
                  raffle.count(),
                  raffle.spares(),
                  raffle.prizes()))
          .filter(read -> read.unlisted().equals(raffle));
    } catch (InvalidFieldException damaged) {
      return Optional.empty();
    }
  }

  private static String name(String gameId, String listHash) {
    return gameId + "#" + listHash;
  }
}
