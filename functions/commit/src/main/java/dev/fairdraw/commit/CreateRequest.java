package dev.fairdraw.commit;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.InvalidFieldException;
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

/**
 * A request for a new game, within every limit and with its defaults filled in.
 *
 * @param organiser only for a game that is to be registered
 */
record CreateRequest(
    @Nullable String gameId,
    String terms,
    List<String> bets,
    long revealWithin,
    Life.Plan plan,
    boolean register,
    @Nullable String organiser) {
  static final long YEAR = 366 * 86_400;
  static final List<String> COMMON_FIELDS =
      List.of("scheme", "gameId", "terms", "bets", "revealWithin");

  CreateRequest {
    if (register && (!plan.isOpen() || gameId == null)) {
      throw new InvalidFieldException(
          "register", "needs an open game, and a gameId so that a retry is no second try");
    }
    if (organiser != null && !(register && organiser.matches(Organiser.NAME))) {
      throw new InvalidFieldException(
          "organiser", "needs register, and must be 2 to 20 lower-case letters or digits");
    }
    if (organiser != null
        && gameId != null
        && !gameId.startsWith(new Organiser(organiser).idPrefix())) {
      throw new InvalidFieldException(
          "gameId", "must begin with the organiser's name and a hyphen");
    }
  }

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
              plan,
              request.optional("register", Shapes::bool, false),
              request.optional("organiser", Shapes::text));
        });
  }

  /**
   * The request as that organiser's. An open game's secret is public from the start, so its maker
   * learns nothing before others.
   */
  CreateRequest by(Organiser caller) {
    if (!plan.isOpen()) {
      throw new RefusedException(
          RefusedException.Code.FORBIDDEN,
          "open",
          "An organiser's key can create only open games, such as raffles.");
    }
    if (gameId != null && !gameId.startsWith(caller.idPrefix())) {
      throw new RefusedException(
          RefusedException.Code.FORBIDDEN,
          "gameId",
          "With this organiser's key, gameId must begin with "
              + caller.idPrefix()
              + " or be left out.");
    }
    // Any organiser in the request is the one that its id names, and so the caller.
    return register
        ? new CreateRequest(gameId, terms, bets, revealWithin, plan, true, caller.name())
        : this;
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
        plan.identity(Sha256.hex(terms) + " " + String.join(",", bets) + " " + revealWithin)
            + (register ? " register " + requireNonNullElse(organiser, "-") : ""));
  }
}
