package dev.fairdraw.local.server;

import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Draw;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.http.Response;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The table's revolver: the two steps of a joint game that need the operator key. */
final class RevolverTable {
  private static final int MOST_GAMES = 100_000;
  private static final JointRequest GAME =
      new JointRequest(List.of(new Draw.Integers(0, 5, 1)))
          .terms(
              "Fairdraw's example table, for play money. The player pulls chamber 0 and loses the"
                  + " bet if it is loaded.")
          .revealWithin(Duration.ofMinutes(1));

  // It reveals only games that it opened, or it would reveal the operator's other games to anyone.
  private final Set<String> opened = ConcurrentHashMap.newKeySet();

  Response open(House house, String body) {
    Fields player = Fields.parse(body, Fields.Names.EXACT);
    String bet = Json.whenInvalid(() -> player.required("bet", Shapes::digits));
    String hash = Json.whenInvalid(() -> player.required("hash", Shapes::hex));
    GameRecord receipt = house.create(GAME.bets(List.of(bet)).playerHashes(List.of(hash)));
    if (opened.size() >= MOST_GAMES) {
      opened.clear();
    }
    opened.add(receipt.gameId());
    return Response.of(201, "application/json", receipt.toJson());
  }

  Response reveal(House house, String gameId) {
    if (!opened.contains(gameId)) {
      throw new RefusedException(
          RefusedException.Code.NOT_FOUND, "This table did not open such a game.");
    }
    return Response.of(200, "application/json", house.reveal(gameId).toJson());
  }
}
