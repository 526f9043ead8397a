package dev.fairdraw.local.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.http.Problems;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.verify.Site;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The game server behind the playable table: who may call it, and its routes. It holds the operator
 * key, which a browser must never have.
 */
public final class Table {

  private final Gateway gateway;
  private final String operatorKey;
  // Behind a reverse proxy every caller seems local, so only this tells the operator from a
  // stranger.
  private final String token = random();

  private final RevolverTable revolver = new RevolverTable();
  private final DiceTable dice = new DiceTable();

  public Table(Gateway gateway, String operatorKey) {
    this.gateway = gateway;
    this.operatorKey = operatorKey;
  }

  private static String random() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** The path and query that open the table. */
  public String link() {
    return "/table?token=" + token;
  }

  /** {@code headers} have lower-case names. */
  public Response call(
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
    if (request.matches("(GET|HEAD) /table")) {
      return Site.table();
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
    try {
      // A reply may hold the ticket of a series.
      return route(
              gateway.house(host, operatorKey),
              request,
              headers.getOrDefault("x-ticket", ""),
              Text.decode(body))
          .secret();
    } catch (RefusedException refused) {
      return Problems.of(refused);
    } catch (UnreadableException unreadable) {
      return Problems.of(unreadable);
    } catch (FairdrawException e) {
      return Response.json(
          e.status() < 400 ? 400 : e.status(),
          Json.object("code", e.code(), "detail", e.detail(), "field", e.field()));
    }
  }

  private Response route(House house, String request, String ticket, String body) {
    return switch (request) {
      case "POST /table/games" -> revolver.open(house, body);
      case "POST /table/series" -> dice.start(house, random());
      case "POST /table/series/plays" -> dice.play(house, ticket, PlaysRequest.fromJson(body));
      case "POST /table/series/end" -> dice.end(house, ticket);
      default ->
          revolver.reveal(
              house, Gateway.match("POST /table/games/{id}/reveal", request).orElse(""));
    };
  }
}
