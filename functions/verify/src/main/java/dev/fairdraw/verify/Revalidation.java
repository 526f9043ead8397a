package dev.fairdraw.verify;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.platform.http.Caching;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Game;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers {@code If-None-Match}. For a game that takes its item alone: no part, and no drawing. */
final class Revalidation {
  private Revalidation() {}

  static Response of(Request request, String etag, Caching caching, Supplier<Response> whole) {
    boolean unchanged =
        Stream.of(request.header("if-none-match").split(",", -1))
            .map(tag -> tag.strip().replaceFirst("^W/", ""))
            .anyMatch(tag -> tag.equals(etag) || tag.equals("*"));
    return caching.of(unchanged ? new Response(304, Map.of(), "") : whole.get()).with("etag", etag);
  }

  /** {@code ended} is for a game that has ended. */
  static Caching caching(Game game, Caching ended) {
    if (game.hasEnded()) {
      return ended;
    }
    return game.isWatched() ? Caching.A_SECOND : Caching.NEVER;
  }

  /**
   * Of public fields only, so that it cannot tell anything that the record does not. {@code
   * variant} is whatever the reply depends on besides the game.
   */
  static String etag(Game game, String variant) {
    List<Object> state =
        List.of(
            variant,
            game.receipt().statement(),
            game.receipt().signature(),
            game.status(),
            game.unsignedFields(),
            RoundWriter.stated(game.publicRound()));
    return etag(Json.write(state));
  }

  static String etag(String text) {
    return '"' + Sha256.hex(text).substring(0, 32) + '"';
  }
}
