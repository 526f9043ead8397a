package dev.fairdraw.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Stored;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.local.server.Table;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Item;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The game server behind the table's dice, tried by a player who wants to cheat. */
class DiceTableTest {
  private static final String WAGER = "100 on under 49.50, pays 2 for 1";

  private Service api;
  private Table table;
  private String ticket;
  private String gameId;

  @BeforeEach
  void sitDown() {
    api = Service.On.EMBEDDED.start();
    table = new Table(new Gateway(api.commit, api.verify), Api.OPERATOR_KEY);
    start();
  }

  @AfterEach
  void leave() throws IOException {
    api.close();
  }

  private void start() {
    Api.Reply seat = post("", "").expect(201);
    ticket = seat.text("ticket");
    gameId = Api.parse(seat.text("receipt")).get("gameId").asText();
  }

  private Api.Reply post(String action, Object body) {
    Response response =
        table.call(
            "POST",
            "/table/series" + action,
            URI.create(table.link()).getQuery(),
            Map.of(
                "host",
                "localhost",
                "content-type",
                "application/json",
                "x-ticket",
                String.valueOf(ticket)),
            body.toString().getBytes(UTF_8));
    return new Api.Reply(response.status(), response.headers(), response.body());
  }

  private Api.Reply roll(long nonce, String wager) {
    return post("/plays", Api.dice(nonce, 1, wager));
  }

  @Test
  void itTakesOnlyItsOwnBetsFromTheSeriesOwnPlayer() {
    for (String wager :
        List.of(WAGER + "0", WAGER.replace("49.50", "99.50"), "-" + WAGER, "10" + WAGER, "")) {
      roll(0, wager).expect(400, "invalid-field");
    }
    post("/plays", Api.dice(0, 2, WAGER)).expect(400);
    post("/plays", Api.dice(0, 1, WAGER).toString().replace("dice", "roulette")).expect(400);
    ticket = gameId;
    roll(0, WAGER).expect(404);
    post("/end", "").expect(404);
    assertThat(api.record(gameId).text("playCount")).isEqualTo("0");
  }

  @Test
  void eachNonceIsSettledOnce() {
    Api.Reply first = roll(0, WAGER).expect(200);
    assertThat(roll(0, WAGER).body()).isEqualTo(first.body());
    roll(0, "9" + WAGER.substring(1)).expect(409, "wrong-nonce");
    Api.Reply second = roll(1, "7 on over 50.50, pays 2 for 1").expect(200);
    roll(0, WAGER).expect(409, "wrong-nonce");
    JsonNode rolls = post("/end", "").expect(200).json().get("results");
    assertThat(second.json().get("chips").asInt())
        .isEqualTo(
            1000
                + (rolls.at("/0/0").asInt() < 4950 ? 100 : -100)
                + (rolls.at("/1/0").asInt() > 5050 ? 7 : -7));
  }

  @Test
  void aRollBackEndsEverySeries() {
    String other = gameId;
    start();
    roll(0, WAGER).expect(200);
    api.alterProgress(gameId, ObjectNode::removeAll);
    roll(1, WAGER).expect(409, "wrong-nonce");
    roll(1, WAGER).expect(409, "game-ended");
    roll(0, WAGER).expect(409, "game-ended");
    assertThat(List.of(gameId, other))
        .allMatch(id -> api.record(id).text("status").equals("revealed"));
  }

  @Test
  void aSeriesThatItHasSeenEndedStaysEnded() {
    Item before = api.backend.store().get(gameId).toItem();
    post("/end", "").expect(200);
    Stored.sql(
        api.folder,
        "UPDATE games SET status = 'committed', secret = NULL, sealed = ? RETURNING gameId",
        before.sealed());
    assertThat(api.record(gameId).text("status")).isEqualTo("committed");
    roll(0, WAGER).expect(409, "game-ended");
  }
}
