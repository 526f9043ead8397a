package dev.fairdraw.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.json.internal.Text;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.http.Problems;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.verify.Site;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The game server behind the playable table. It holds the operator key, which a browser must never
 * have, and does the two things that need it: opening a game and revealing it.
 */
public final class Table {
  private static final int MOST_GAMES = 100_000;
  private static final String TERMS =
      "Fairdraw's example table, for play money. The player pulls chamber 0 and loses the bet if it"
          + " is loaded.";

  private final Gateway gateway;
  private final String operatorKey;
  // Behind a reverse proxy every caller seems local, so only this tells the operator from a
  // stranger.
  private final String token = HexFormat.of().formatHex(random());
  // It reveals only games that it opened, or it would reveal the operator's other games to anyone.
  private final Set<String> opened = ConcurrentHashMap.newKeySet();

  public Table(Gateway gateway, String operatorKey) {
    this.gateway = gateway;
    this.operatorKey = operatorKey;
  }

  private static byte[] random() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return bytes;
  }

  /** The path and query that open the table. */
  public String link() {
    return "/table?token=" + token;
  }

  Response call(
      String method, String path, String query, Map<String, String> headers, byte[] body) {
    byte[] wanted = ("token=" + token).getBytes(UTF_8);
    if (Stream.of(query.split("&", -1))
        .noneMatch(given -> MessageDigest.isEqual(wanted, given.getBytes(UTF_8)))) {
      return Problems.of(
          new RefusedException(
              RefusedException.Code.UNAUTHORIZED,
              "Open the table by the link that serve printed when it started. Each start makes a"
                  + " new one."));
    }
    String request = method + " " + path;
    if (request.equals("GET /table")) {
      return Site.page("table");
    }
    String host = headers.getOrDefault("host", "");
    // Another site can neither send this content type without a preflight nor have this host name.
    if (!host.matches("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?")
        || !headers.getOrDefault("content-type", "").startsWith("application/json")) {
      return Problems.of(
          new RefusedException(
              RefusedException.Code.UNAUTHORIZED,
              "The table takes JSON from its own page on this machine."));
    }
    var operator = new Operator(gateway, operatorKey, host);
    try {
      if (request.equals("POST /table/games")) {
        return open(operator, Fields.parse(Text.decode(body), Fields.Names.EXACT));
      }
      String gameId =
          Gateway.match("POST /table/games/{id}/reveal", request)
              .filter(opened::contains)
              .orElseThrow(
                  () ->
                      new RefusedException(
                          RefusedException.Code.NOT_FOUND, "This table did not open such a game."));
      return operator.call("POST", "/games/" + gameId + "/reveal", Map.of());
    } catch (RefusedException refused) {
      return Problems.of(refused);
    } catch (UnreadableException unreadable) {
      return Problems.of(unreadable);
    }
  }

  private Response open(Operator operator, Fields player) {
    String bet = Json.whenInvalid(() -> player.required("bet", Shapes::digits));
    String hash = Json.whenInvalid(() -> player.required("hash", Shapes::hex));
    Response created =
        operator.call(
            "POST",
            "/games",
            Json.object(
                "scheme",
                "joint",
                "chambers",
                6,
                "terms",
                TERMS,
                "revealWithin",
                60,
                "bets",
                List.of(bet),
                "playerHashes",
                List.of(hash)));
    if (created.status() == 201) {
      if (opened.size() >= MOST_GAMES) {
        opened.clear();
      }
      opened.add(Operator.fields(created).required("gameId", Shapes::text));
    }
    return created;
  }
}
