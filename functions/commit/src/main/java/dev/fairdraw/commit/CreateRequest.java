package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request for a new game, within every limit and with its defaults filled in. */
record CreateRequest(
    @Nullable String gameId, String terms, List<String> bets, long revealWithin, Life.Plan plan) {
  static final long YEAR = 366 * 86_400;
  static final List<String> COMMON_FIELDS =
      List.of("scheme", "gameId", "terms", "bets", "revealWithin");

  /**
   * Names are exact and none is ignored: dropping one could hand out a weaker game than was asked
   * for.
   */
  static CreateRequest read(String body, Lives lives) {
    return Json.whenInvalid(
        () -> {
          Fields request = Fields.parse(body, Fields.Names.EXACT);
          Scheme scheme = Scheme.named(request.optional("scheme", Shapes::text, "classic"));
          Life life = lives.of(scheme);
          request.allowOnly(
              "a " + scheme + " game",
              Stream.concat(COMMON_FIELDS.stream(), life.fields().stream()).toList());
          Life.Plan plan = life.plan(request);
          List<String> bets = request.optional("bets", Shapes.listOf(Shapes::amount), List.of());
          return new CreateRequest(
              request.optional(
                  "gameId", (field, value) -> Limits.gameId(Shapes.text(field, value))),
              Limits.terms(request.optional("terms", Shapes::text, "")),
              life.bets(bets),
              request.optional("revealWithin", Shapes.between(1, YEAR), 86_400L),
              plan);
        });
  }

  /** An open game's secret is public from the start, so its maker learns nothing before others. */
  void requireAllowedFor(Organiser organiser) {
    if (!plan.isOpen()) {
      throw new RefusedException(
          RefusedException.Code.FORBIDDEN,
          "open",
          "An organiser's key can create only open games, such as raffles.");
    }
    if (gameId != null && !gameId.startsWith(organiser.idPrefix())) {
      throw new RefusedException(
          RefusedException.Code.FORBIDDEN,
          "gameId",
          "With this organiser's key, gameId must begin with "
              + organiser.idPrefix()
              + " or be left out.");
    }
  }

  Game commit(String id, long now) {
    return plan.commit(this, id, now);
  }

  Header header(String id, long now, long playableFrom) {
    return new Header(id, now, playableFrom + revealWithin, terms, bets);
  }

  /** Equal for requests that ask for the same game. It is stored, so its form must never change. */
  String hash() {
    return Sha256.hex(
        plan.identity(Sha256.hex(terms) + " " + String.join(",", bets) + " " + revealWithin));
  }
}
