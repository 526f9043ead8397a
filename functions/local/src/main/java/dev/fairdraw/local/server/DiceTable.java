package dev.fairdraw.local.server;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysReply;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Play;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.http.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The table's dice, with a game server's duties. A roll is settled at once, so no hand is ever
 * open. Its counts die with the process, and so do the tickets: it never plays on from a restored
 * folder.
 */
final class DiceTable {
  private static final String TERMS =
      "Fairdraw's example table, for play money. A roll is from 0.00 to 100.00.";
  private static final Draw DICE = new CasinoDraw(CasinoDraw.Kind.DICE, 1);
  private static final Pattern WAGER =
      Pattern.compile("([1-9][0-9]{0,8}) on (under 49\\.50|over 50\\.50), pays 2 for 1");
  private static final int MOST_SEATS = 10_000;

  private static final class Seat {
    final String gameId;
    long chips = 1000;
    long count;
    boolean ended;

    /** The latest request. Until it has its reply, it may or may not be on record. */
    @Nullable PlaysRequest request;

    @Nullable PlaysReply reply;

    Seat(String gameId) {
      this.gameId = gameId;
    }
  }

  // By ticket, which only the series' player has. Its id is public.
  private final Map<String, Seat> seats = new HashMap<>();

  synchronized Response start(House house, String ticket) {
    GameRecord receipt = house.create(new SeriesRequest().terms(TERMS));
    if (seats.size() >= MOST_SEATS) {
      seats.clear();
    }
    var seat = new Seat(receipt.gameId());
    seats.put(ticket, seat);
    return Response.json(201, Json.object("ticket", ticket, "receipt", receipt.toJson()));
  }

  synchronized Response play(House house, String ticket, PlaysRequest request) {
    Seat seat = seat(ticket);
    PlaysReply reply = seat.reply;
    if (reply == null || !request.equals(seat.request)) {
      Matcher wager = admitted(seat, request);
      seat.request = request;
      seat.reply = null;
      reply = drawn(house, seat, request);
      long roll = reply.results().get(0).get(0);
      boolean wins = wager.group(2).startsWith("under") ? roll < 4950 : roll > 5050;
      seat.chips += (wins ? 1 : -1) * Long.parseLong(wager.group(1));
      seat.count++;
      seat.reply = reply;
    }
    return Response.json(200, Json.object("chips", seat.chips, "reply", reply.toJson()));
  }

  synchronized Response end(House house, String ticket) {
    Seat seat = seat(ticket);
    // First, since a reveal whose reply is lost has still made the seed public.
    seat.ended = true;
    return Response.of(200, "application/json", house.reveal(seat.gameId).toJson());
  }

  private Seat seat(String ticket) {
    Seat seat = seats.get(ticket);
    if (seat == null) {
      throw new RefusedException(
          RefusedException.Code.NOT_FOUND, "This table has no series for your ticket.");
    }
    return seat;
  }

  private static Matcher admitted(Seat seat, PlaysRequest request) {
    if (seat.ended) {
      throw new RefusedException(
          RefusedException.Code.GAME_ENDED, "This series has stopped. Start another.");
    }
    boolean anotherWaits =
        seat.reply == null && seat.request != null && !request.equals(seat.request);
    if (request.nonce() != seat.count || anotherWaits) {
      throw new RefusedException(
          RefusedException.Code.WRONG_NONCE, "nonce", "This nonce is taken, or still to come.");
    }
    Play play = request.plays().get(0);
    Matcher wager = WAGER.matcher(play.wager());
    if (request.plays().size() != 1 || !play.draw().equals(DICE) || !wager.matches()) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD, "plays", "The table does not offer this bet.");
    }
    if (Long.parseLong(wager.group(1)) > seat.chips) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD, "plays", "You have only " + seat.chips + " chips.");
    }
    return wager;
  }

  private PlaysReply drawn(House house, Seat seat, PlaysRequest request) {
    try {
      return house.plays(seat.gameId, request);
    } catch (FairdrawException e) {
      seat.ended = !e.isOutage();
      Long onRecord = e.playCount();
      if (e.code().equals("not-found") || (onRecord != null && onRecord < seat.count)) {
        endAll(house);
      }
      throw e;
    }
  }

  /** After a rollback any series may have results that are known and still to come. */
  private void endAll(House house) {
    for (Seat seat : seats.values()) {
      seat.ended = true;
      try {
        house.reveal(seat.gameId);
      } catch (FairdrawException lostOrOutOfReach) {
        // It takes no more plays either way, and its player can ask for the reveal again.
      }
    }
  }
}
