package dev.fairdraw.example;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysReply;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.core.SeriesRound;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The five duties of a game server. The service signs any wager, and can notice neither a replay
 * nor a rolled-back table, so this class keeps its own books.
 *
 * <p>They are in memory, for play money. With real money, write each change to a player's chips and
 * to their series in one transaction, before the reply goes out.
 */
final class Casino {
  /** An open hand is settled this long before anyone could force the reveal. */
  private static final long MARGIN_SECONDS = 300;

  private static final class Series {
    final String player;
    final long revealBy;
    long count;

    /** Takes no new play. */
    boolean stopped;

    boolean revealed;

    /** The latest request. Until it has its reply, it may or may not be on record. */
    @Nullable PlaysRequest request;

    @Nullable PlaysReply reply;

    /** That request's bet, from when its stake is taken until it is settled. */
    @Nullable Bet open;

    Series(String player, long revealBy) {
      this.player = player;
      this.revealBy = revealBy;
    }
  }

  private final House house;
  private final Map<String, Long> chips = new HashMap<>();
  private final Map<String, Series> books = new HashMap<>();

  Casino(House house) {
    this.house = house;
  }

  /** Gives a new player's secret token. */
  synchronized String join() {
    String player = UUID.randomUUID().toString();
    chips.put(player, 1000L);
    return player;
  }

  synchronized long chips(String player) {
    Long held = chips.get(player);
    if (held == null) {
      throw new Refusal(401, "Join first.");
    }
    return held;
  }

  synchronized GameRecord start(String player) {
    chips(player);
    GameRecord receipt =
        house.create(new SeriesRequest().terms("The example casino, for play money."));
    books.put(receipt.gameId(), new Series(player, receipt.round().receipt().header().revealBy()));
    return receipt;
  }

  /** Gives the reply for the player, which for a hand has no results. */
  synchronized String play(String player, String gameId, PlaysRequest request) {
    // Duty 1: the series is this player's, the bet is on offer, and (below) the stake is covered.
    Series series = own(player, gameId);
    Bet bet = Bet.of(request.plays());

    // Duty 2: a repeat gets the same reply, and is neither charged nor paid again.
    if (!request.equals(series.request)) {
      takeStake(series, request, bet);
    }
    PlaysReply reply = series.reply;
    if (reply == null) {
      reply = draw(gameId, series, request);
      series.reply = reply;
      series.count++;
      if (!bet.isHand()) {
        settle(series, reply.results().get(0), 0);
      }
    }
    return bet.isHand() ? reply.slipToJson() : reply.toJson();
  }

  private void takeStake(Series series, PlaysRequest request, Bet bet) {
    requireRunning(series);
    if (request.nonce() != series.count || series.open != null) {
      throw new Refusal(409, "Finish your last bet first, then play nonce " + series.count + ".");
    }
    if (bet.stake() > chips(series.player)) {
      throw new Refusal(400, "You do not have that many chips.");
    }
    chips.merge(series.player, -bet.stake(), Long::sum);
    series.request = request;
    series.reply = null;
    series.open = bet;
  }

  private PlaysReply draw(String gameId, Series series, PlaysRequest request) {
    requireRunning(series);
    try {
      return house.plays(gameId, request);
    } catch (FairdrawException e) {
      // After an outage the play may be on record, so its stake waits for a repeat or the reveal.
      if (e.isOutage()) {
        throw e;
      }
      // Duty 3: with fewer plays on record than were paid, the player knows results that are to
      // come.
      Long onRecord = e.playCount();
      if (isLost(e) || (onRecord != null && onRecord < series.count)) {
        endAll();
      } else {
        end(gameId, series);
      }
      throw new Refusal(409, "This series has stopped (" + e.code() + "). Start another.");
    }
  }

  // Duty 4: a restored table would take plays for a series whose seed is public.
  private static void requireRunning(Series series) {
    if (series.stopped) {
      throw new Refusal(409, "This series has stopped. Start another.");
    }
  }

  /** Settles the open hand on {@code tile}, and gives its mines. A repeat only gives them again. */
  synchronized List<Long> pick(String player, String gameId, long tile) {
    Series series = own(player, gameId);
    if (series.reply == null || tile < 0 || tile > 24) {
      throw new Refusal(400, "Pick a tile from 0 to 24, once you have the slip.");
    }
    List<Long> mines = series.reply.results().get(0);
    // Once the reveal can be forced, a pick may be no guess.
    settle(series, mines, isLate(series, Instant.now()) ? 0 : tile);
    return mines;
  }

  synchronized GameRecord end(String player, String gameId) {
    return end(gameId, own(player, gameId));
  }

  private GameRecord end(String gameId, Series series) {
    // Duty 5: the reveal shows every mine, so the hand is settled first.
    stop(series);
    try {
      GameRecord round = house.reveal(gameId);
      close(series, requireNonNull(((SeriesRound) round.round()).reveal().results()));
      return round;
    } catch (FairdrawException e) {
      if (!isLost(e)) {
        throw e;
      }
      close(series, List.of());
      throw new Refusal(410, "This series was lost in a restore. Your settled bets stand.");
    }
  }

  /** A backup from before a series' creation does not have it at all. */
  private static boolean isLost(FairdrawException e) {
    return e.code().equals("not-found");
  }

  // A request that got no reply is settled if it is on record, and otherwise refunded.
  private void close(Series series, List<List<Long>> results) {
    if (results.size() > series.count) {
      settle(series, results.get((int) series.count), 0);
    } else if (series.open != null) {
      chips.merge(series.player, series.open.stake(), Long::sum);
      series.open = null;
    }
    series.revealed = true;
  }

  /** Duty 4: call this after the service's table has been restored. */
  synchronized void endAll() {
    for (Series series : books.values()) {
      stop(series);
      // The restore may have undone its reveal.
      series.revealed = false;
    }
    endDue(Instant.now());
  }

  /** Duty 5: call this every minute. It also retries the reveals that an outage cut short. */
  synchronized void endDue(Instant now) {
    books.forEach(
        (gameId, series) -> {
          if (!series.revealed && (series.stopped || isLate(series, now))) {
            try {
              end(gameId, series);
            } catch (FairdrawException | Refusal e) {
              System.err.println("Cannot reveal " + gameId + ": " + e.getMessage());
            }
          }
        });
  }

  private static boolean isLate(Series series, Instant now) {
    return now.getEpochSecond() >= series.revealBy - MARGIN_SECONDS;
  }

  private void stop(Series series) {
    series.stopped = true;
    if (series.reply != null) {
      settle(series, series.reply.results().get(0), 0);
    }
  }

  private void settle(Series series, List<Long> results, long tile) {
    if (series.open != null) {
      chips.merge(series.player, series.open.payout(results, tile), Long::sum);
      series.open = null;
    }
  }

  private Series own(String player, String gameId) {
    Series series = books.get(gameId);
    if (series == null || !series.player.equals(player)) {
      throw new Refusal(404, "You have no such series.");
    }
    return series;
  }
}
