package dev.fairdraw.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.Organiser;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The API, for a game server. Each call is retried through outages, and otherwise throws a {@link
 * FairdrawException}. Immutable and thread-safe.
 */
public final class House {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int ATTEMPTS = 5;

  private final Connection to;

  /**
   * @param url the service's address, such as {@code https://games.example.com}
   * @param operatorKey needed to create games, play, read outcomes and reveal early. An organiser's
   *     key in its place creates only open games.
   */
  public House(String url, @Nullable String operatorKey) {
    this(
        url, operatorKey, request -> JdkTransport.Shared.INSTANCE.send(request), TIMEOUT, ATTEMPTS);
  }

  private House(
      String url, @Nullable String key, Transport transport, Duration timeout, int attempts) {
    to = checked(() -> new Connection(url, key, transport, timeout, attempts));
  }

  /** For each attempt, the reply's body included; 20 seconds by default. */
  public House withTimeout(Duration timeout) {
    return new House(to.url(), to.key(), to.transport(), timeout, to.attempts());
  }

  /** How often a call is tried in all; 5 by default. */
  public House withAttempts(int attempts) {
    return new House(to.url(), to.key(), to.transport(), to.timeout(), attempts);
  }

  public House withTransport(Transport transport) {
    return new House(to.url(), to.key(), transport, to.timeout(), to.attempts());
  }

  /**
   * Commits to a game, and gives the players' receipt. One that is not signed, or is not the game
   * that was asked for, is a {@code bad-reply}.
   */
  public GameRecord create(CreateRequest<?> request) {
    Optional<Organiser> caller = Optional.ofNullable(to.key()).flatMap(Organiser::namedIn);
    // With an id, a repeat finds the first attempt's game and makes no second one.
    String gameId =
        request.fields.get("gameId") instanceof String given
            ? given
            : Organiser.newGameId(
                request.fields.get("organiser") instanceof String name
                    ? Optional.of(new Organiser(name))
                    : caller);
    String body = request.gameId(gameId).toJson();
    return to.exchange(
        new Connection.Call("/games", body, true, gameId),
        reply -> {
          GameRecord record = Replies.record(reply, gameId);
          ReceiptCheck.require(request, body, record, caller);
          return record;
        });
  }

  /** Takes a series' next plays. The service signs any wager, so check the request first. */
  public PlaysReply plays(String gameId, PlaysRequest request) {
    return to.call(
        game(gameId, "/plays", request.toJson(), true),
        json -> Replies.plays(json, gameId, request));
  }

  public Outcome outcome(String gameId) {
    return to.call(game(gameId, "/outcome", null, true), json -> Replies.outcome(json, gameId));
  }

  /** Ends a game, and gives the round. */
  public GameRecord reveal(String gameId) {
    return record(game(gameId, "/reveal", "{}", true));
  }

  public GameRecord record(String gameId) {
    return record(game(gameId, "", null, false));
  }

  private GameRecord record(Connection.Call call) {
    return to.exchange(call, reply -> Replies.record(reply, requireNonNull(call.gameId())));
  }

  /** Adds a player's seed to the seat that has its hash. */
  public GameRecord seed(String gameId, String seed) {
    return record(game(gameId, "/seeds", Json.write(Map.of("seed", seed)), false));
  }

  /** Adds drand's signature for the game's beacon round. */
  public GameRecord beacon(String gameId, String signature) {
    return record(game(gameId, "/beacon", Json.write(Map.of("signature", signature)), false));
  }

  /**
   * The service's verdict on a round's text. {@link Verifier} gives one that needs no trust in it.
   */
  public Verdict verify(String round) {
    return to.call(
        new Connection.Call("/verify", round, false, null),
        json -> Replies.verdict(Fields.parse(json, Fields.Names.EXACT)));
  }

  /** The service's verdict on a game that it has stored. */
  public Verdict verdict(String gameId) {
    return to.call(
        new Connection.Call("/verify/" + segment(gameId), null, false, gameId),
        json -> Replies.verdict(Replies.about(json, gameId)));
  }

  /**
   * Up to {@code limit} unfinished games, from the start or from the {@code cursor} of the page
   * before.
   */
  public GamesPage games(int limit, @Nullable String cursor) {
    String query =
        "?limit=" + limit + (cursor == null ? "" : "&cursor=" + URLEncoder.encode(cursor, UTF_8));
    return to.call(new Connection.Call("/games" + query, null, true, null), Replies::games);
  }

  /** Returns only if the service can reach its store and its key. */
  public void health() {
    var unused =
        to.call(
            new Connection.Call("/health", null, false, null),
            json -> Fields.parse(json, Fields.Names.EXACT));
  }

  public List<HouseKey> keys() {
    return to.call(new Connection.Call("/keys", null, false, null), Replies::keys);
  }

  /** Those that the house asks to cosign its register. Its word is no reason to trust them. */
  public List<NoteKey> witnesses() {
    return to.call(new Connection.Call("/keys", null, false, null), Replies::witnesses);
  }

  /** The keys of the house's registers, the current one last. */
  public List<NoteKey> registers() {
    return to.call(new Connection.Call("/register", null, false, null), Replies::registers);
  }

  /**
   * Starts a register if there is none, or {@code another} in any case, and gives {@link
   * #registers}. Asking for another is never retried, since each try could start one.
   */
  public List<NoteKey> startRegister(boolean another) {
    return (another ? withAttempts(1) : this)
        .to.call(
            new Connection.Call("/register", Json.write(Map.of("new", another)), true, null),
            Replies::registers);
  }

  /** A register's latest checkpoint. One that its key did not sign is a {@code bad-reply}. */
  public Checkpoint checkpoint(NoteKey register) {
    return to.call(
        new Connection.Call(
            "/register/" + Registration.idOf(register) + "/checkpoint",
            null,
            false,
            null,
            "text/plain"),
        text -> Replies.checkpoint(text, register));
  }

  /** A tile's bytes as the house gives them. {@link Tiles} holds them to a checkpoint. */
  public byte[] tile(NoteKey register, Tile tile) {
    return to.call(
        new Connection.Call(
            "/register/" + Registration.idOf(register) + "/tile/" + tile,
            null,
            false,
            null,
            JdkTransport.BINARY),
        text -> text.getBytes(ISO_8859_1));
  }

  /** The API's description, as JSON. */
  public String openapi() {
    return to.call(new Connection.Call("/openapi.json", null, false, null), json -> json);
  }

  private static Connection.Call game(
      String gameId, String action, @Nullable String body, boolean asOperator) {
    return new Connection.Call("/games/" + segment(gameId) + action, body, asOperator, gameId);
  }

  // An id may come from a player, and must not steer the operator's call to another route.
  private static String segment(String gameId) {
    return checked(() -> Limits.gameId(gameId));
  }

  private static <T> T checked(Supplier<T> check) {
    try {
      return check.get();
    } catch (InvalidFieldException e) {
      throw FairdrawException.invalid(e);
    }
  }
}
