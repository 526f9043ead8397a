package dev.fairdraw.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.Transport;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The five duties, tried by a player who wants to cheat, over HTTP and on the real service. */
class GameServerTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Play DICE = bet(Bet.Offer.DICE, 100);
  private static final Play MINES = bet(Bet.Offer.MINES, 100);
  private static Serve service;

  private final AtomicBoolean losesReplies = new AtomicBoolean();
  private House house;
  private Casino casino;
  private GameServer server;
  private String player;
  private String series;

  @BeforeAll
  static void startTheService(@TempDir Path folder) throws IOException {
    service = new Serve(folder);
  }

  @AfterAll
  static void stopTheService() {
    service.close();
  }

  @BeforeEach
  void join() throws IOException {
    house = new House(service.url, Serve.KEY);
    Transport http = Transport.over(HTTP);
    casino =
        new Casino(
            house
                .withAttempts(2)
                .withTransport(
                    request -> {
                      Transport.Response response = http.send(request);
                      if (losesReplies.get()) {
                        throw new IOException("lost");
                      }
                      return response;
                    }));
    server = new GameServer(casino, Serve.KEY, 0);
    player = post("", "/players", "").body();
    series = newSeries();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aWagerThatIsNotOnOfferIsRefused() {
    for (List<Play> plays :
        List.of(
            List.of(new Play(DICE.draw(), "100 on under 99.00, pays 2 for 1")),
            List.of(new Play(DICE.draw(), DICE.wager() + "000")),
            List.of(new Play(DICE.draw(), "-" + DICE.wager())),
            List.of(new Play(new Draw.Integers(0, 1, 1), DICE.wager())),
            List.of(new Play(new CasinoDraw(CasinoDraw.Kind.MINES, 1), MINES.wager())),
            List.of(DICE, DICE),
            List.of(bet(Bet.Offer.DICE, 1001)))) {
      assertEquals(400, play(0, plays.toArray(Play[]::new)).statusCode(), plays.toString());
    }
    assertEquals(1000, chips());
    player = post("", "/players", "").body();
    assertEquals(404, play(0, DICE).statusCode());
    assertEquals(0, ((SeriesRound) house.record(series).round()).playCount());
  }

  @Test
  void aReplayedRequestIsPaidOnce() {
    String reply = play(0, DICE).body();
    long after = chips();
    assertEquals(reply, play(0, DICE).body());
    assertEquals(409, play(0, bet(Bet.Offer.DICE, 900)).statusCode());
    assertEquals(409, play(2, DICE).statusCode());
    assertEquals(after, chips());

    assertEquals(200, play(1, DICE).statusCode());
    assertEquals(409, play(0, DICE).statusCode());
    List<List<Long>> rolls = end();
    assertEquals(1000 + dice(rolls.get(0)) + dice(rolls.get(1)), chips());
  }

  @Test
  void aPlayWhoseReplyWasLostIsSettledOnceByItsRepeatOrByTheReveal() {
    for (int nonce = 0; nonce < 2; nonce++) {
      losesReplies.set(true);
      assertEquals(503, play(nonce, DICE).statusCode());
      losesReplies.set(false);
      assertEquals(409, play(nonce, bet(Bet.Offer.DICE, 1)).statusCode());
      if (nonce == 0) {
        assertEquals(200, play(0, DICE).statusCode());
      }
    }
    end();
    List<List<Long>> rolls = end();
    assertEquals(409, play(1, DICE).statusCode());
    assertEquals(1000 + dice(rolls.get(0)) + dice(rolls.get(1)), chips());
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "FAIRDRAW_THOROUGH", matches = ".*")
  void aRolledBackTableStopsTheSeries() throws IOException {
    String rolledBack = series;
    String ended = newSeries();
    String untouched = newSeries();
    service.backUp();
    assertEquals(200, play(0, DICE).statusCode());
    long after = chips();
    series = ended;
    end();
    service.restore();

    // The player has this one's seed, and the service has forgotten that.
    assertEquals("committed", house.record(ended).status());
    assertEquals(409, play(0, DICE).statusCode());

    series = rolledBack;
    assertTrue(play(1, DICE).body().contains("stopped (wrong-nonce)"));
    assertEquals(409, play(0, bet(Bet.Offer.DICE, 900)).statusCode());
    assertEquals(after, chips());
    assertEquals(List.of(), end());
    assertEquals("revealed", house.record(untouched).status());
    assertEquals("revealed", house.record(ended).status());
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "FAIRDRAW_THOROUGH", matches = ".*")
  void aSeriesThatARestoreLostReturnsItsStake() throws IOException {
    String older = series;
    service.backUp();
    series = newSeries();
    service.restore();
    assertEquals(409, play(0, DICE).statusCode());
    assertEquals(1000, chips());
    assertEquals("revealed", house.record(older).status());
  }

  @Test
  void onlyTheOperatorCanSayThatTheTableWasRestored() {
    assertEquals(401, post(player, "/restored", "").statusCode());
    assertEquals("committed", house.record(series).status());
    assertEquals(200, post(Serve.KEY, "/restored", "").statusCode());
    assertEquals("revealed", house.record(series).status());
  }

  @Test
  void aHandKeepsItsMinesUntilItsOnePick() {
    assertFalse(play(0, MINES).body().contains("results"));
    assertFalse(play(0, MINES).body().contains("results"));
    assertEquals(409, play(1, DICE).statusCode());
    String mines = pick(7).body();
    IntStream.range(0, 14).forEach(this::pick);
    List<Long> drawn = end().get(0);
    assertEquals(drawn.toString(), mines);
    assertEquals(drawn.contains(7L) ? 900 : 1100, chips());
  }

  @Test
  void anOpenHandIsSettledBeforeAnyoneCanForceTheReveal() {
    play(0, MINES);
    long revealBy = house.record(series).round().receipt().header().revealBy();
    casino.endDue(Instant.ofEpochSecond(revealBy - 3000));
    assertEquals("committed", house.record(series).status());
    casino.endDue(Instant.ofEpochSecond(revealBy - 200));

    List<Long> mines = ((SeriesRound) house.record(series).round()).reveal().results().get(0);
    pick(LongStream.range(1, 25).filter(tile -> !mines.contains(tile)).findFirst().orElseThrow());
    assertEquals(mines.contains(0L) ? 900 : 1100, chips());
  }

  private static Play bet(Bet.Offer offer, long stake) {
    return new Play(offer.draw, stake + " " + offer.rule);
  }

  private static long dice(List<Long> roll) {
    return roll.get(0) < 4950 ? 100 : -100;
  }

  private String newSeries() {
    return ((SeriesRound) FairdrawJson.readRound(post(player, "/series", "").body()))
        .receipt()
        .header()
        .gameId();
  }

  private HttpResponse<String> play(long nonce, Play... plays) {
    return post(
        player,
        "/series/" + series + "/plays",
        new PlaysRequest(nonce, "lucky otter", List.of(plays)).toJson());
  }

  private HttpResponse<String> pick(long tile) {
    return post(player, "/series/" + series + "/pick", "" + tile);
  }

  /** The results, as the player recomputes them. */
  private List<List<Long>> end() {
    Verdict verdict =
        Verifier.trusting(Set.of(house.keys().get(0).key().keyId()))
            .verify(FairdrawJson.readRound(post(player, "/series/" + series + "/end", "").body()));
    assertEquals(Verdict.Kind.VERIFIED, verdict.kind());
    return verdict.results();
  }

  private long chips() {
    return Long.parseLong(send(player, "GET", "/chips", "").body());
  }

  private HttpResponse<String> post(String token, String path, String body) {
    return send(token, "POST", path, body);
  }

  private HttpResponse<String> send(String token, String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.url() + path))
            .header("Authorization", "Bearer " + token)
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }
}
