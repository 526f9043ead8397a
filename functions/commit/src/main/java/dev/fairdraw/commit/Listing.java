package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.store.Due;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameStore;
import dev.fairdraw.platform.store.Item;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A page of the unfinished games, the soonest due first. It shows nothing that their records do
 * not.
 */
final class Listing {
  private static final int USUAL = 50;
  private static final int MOST = 100;

  private Listing() {}

  static Map<String, Object> page(GameStore store, Request request) {
    int limit = limit(request.query("limit"));
    String cursor = request.query("cursor");
    if (!cursor.isEmpty() && !Due.isPosition(cursor)) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "cursor",
          "cursor must be the one that the page before gave.");
    }
    // One more than is shown tells whether there is a next page.
    List<Due> found = store.unfinished(Set.of(Due.Lane.values()), cursor, Limits.MAX, limit + 1);
    List<Due> page = found.subList(0, Math.min(limit, found.size()));
    Map<String, Item> items =
        store.items(page.stream().map(Due::gameId).distinct().toList()).stream()
            .collect(Collectors.toMap(Item::gameId, item -> item));

    List<Map<String, Object>> games = new ArrayList<>();
    for (Due due : page) {
      Optional.ofNullable(items.remove(due.gameId()))
          .flatMap(item -> entry(item, due, request.baseUrl()))
          .ifPresent(games::add);
    }
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("games", games);
    json.put("cursor", found.size() > limit ? page.get(limit - 1).position() : null);
    return json;
  }

  private static int limit(String text) {
    int limit = text.isEmpty() ? USUAL : text.matches("[0-9]{1,3}") ? Integer.parseInt(text) : 0;
    if (limit < 1 || limit > MOST) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD, "limit", "limit must be from 1 to " + MOST + ".");
    }
    return limit;
  }

  /** Empty for a game that has ended since the index saw it. */
  private static Optional<Map<String, Object>> entry(Item item, Due due, String baseUrl) {
    Game game;
    try {
      game = item.toGame();
    } catch (SetupException | UnavailableException unreadable) {
      return Optional.of(Json.object("gameId", item.gameId(), "problem", unreadable.getMessage()));
    }
    Header header = game.receipt().header();
    Map<String, Object> json =
        Json.object(
            "gameId",
            game.id(),
            "scheme",
            game.receipt().scheme(),
            "timestamp",
            header.timestamp(),
            "revealBy",
            header.revealBy());
    json.putAll(game.unsignedFields());
    json.putAll(
        Json.object(
            "sweepAt",
            due.lane() == Due.Lane.PROMISED ? due.at() : null,
            "verifyUrl",
            baseUrl + "/verify/" + game.id()));
    return game.hasEnded() ? Optional.empty() : Optional.of(json);
  }
}
