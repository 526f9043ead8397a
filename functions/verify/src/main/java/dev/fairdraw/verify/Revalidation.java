package dev.fairdraw.verify;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Game;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers {@code If-None-Match} from a game's item alone, with no part read and nothing drawn. */
final class Revalidation {
  private Revalidation() {}

  /** {@code variant} is whatever the reply depends on besides the game. */
  static Response of(Request request, Game game, String variant, Supplier<Response> whole) {
    String etag = etag(game, variant);
    boolean unchanged =
        Stream.of(request.header("if-none-match").split(",", -1))
            .map(tag -> tag.strip().replaceFirst("^W/", ""))
            .anyMatch(tag -> tag.equals(etag) || tag.equals("*"));
    return (unchanged ? new Response(304, Map.of(), "") : whole.get())
        .with("etag", etag)
        // No cache may hold an unfinished game, and one that holds a finished game must still ask.
        .with("cache-control", game.hasEnded() ? "no-cache" : "no-store");
  }

  // Of public fields only, so that it cannot tell anything that the record does not.
  private static String etag(Game game, String variant) {
    List<Object> state =
        List.of(
            variant,
            game.receipt().statement(),
            game.receipt().signature(),
            game.status(),
            game.unsignedFields(),
            RoundWriter.stated(game.publicRound()));
    return '"' + Sha256.hex(Json.write(state)).substring(0, 32) + '"';
  }
}
