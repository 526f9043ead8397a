package dev.fairdraw.commit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.DrawJson;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.Shapes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request for a new game, within every limit and with its defaults filled in. */
record CreateRequest(
    @Nullable String gameId, String terms, List<String> bets, long revealWithin, Plan plan) {
  /** The fields that belong to one scheme. */
  sealed interface Plan {}

  record ClassicPlan(int chambers) implements Plan {}

  record JointPlan(
      List<Draw> draws,
      List<String> playerHashes,
      @Nullable Long drawAt,
      @Nullable Long drawIn,
      @Nullable Long closeWithin,
      boolean open)
      implements Plan {}

  static final long YEAR = 366 * 86_400;

  // Long enough for a player to check the receipt while the beacon is still to come.
  static final long LEAST_NOTICE = 10;

  private static final List<String> CLASSIC_FIELDS =
      List.of("scheme", "gameId", "terms", "bets", "revealWithin", "chambers");
  private static final List<String> JOINT_FIELDS =
      Stream.concat(
              CLASSIC_FIELDS.stream(),
              Stream.of("draws", "playerHashes", "drawAt", "drawIn", "closeWithin", "open"))
          .toList();

  /**
   * Names are exact and none is ignored: dropping one could hand out a weaker game than was asked
   * for.
   */
  static CreateRequest read(String body) {
    return Json.whenInvalid(
        () -> {
          Fields request = Fields.parse(body, Fields.Names.EXACT);
          Scheme scheme = Scheme.named(request.optional("scheme", Shapes::text, "classic"));
          boolean classic = scheme == Scheme.CLASSIC;
          request.allowOnly("a " + scheme + " game", classic ? CLASSIC_FIELDS : JOINT_FIELDS);
          Plan plan = classic ? new ClassicPlan(chambers(request)) : joint(request);
          List<String> bets = request.optional("bets", Shapes.listOf(Shapes::digits), List.of());
          return new CreateRequest(
              request.optional(
                  "gameId", (field, value) -> Limits.gameId(Shapes.text(field, value))),
              Limits.terms(request.optional("terms", Shapes::text, "")),
              classic ? Limits.classicBets(bets) : Limits.bets(bets),
              Limits.range(
                  "revealWithin",
                  request.optional("revealWithin", Shapes::whole, 86_400L),
                  1,
                  YEAR),
              plan);
        });
  }

  private static int chambers(Fields request) {
    return Limits.chambers(request.required("chambers", Shapes::whole));
  }

  private static JointPlan joint(Fields request) {
    if (request.has("chambers") && request.has("draws")) {
      throw new InvalidFieldException(
          "chambers", "stands in for draws, so give only one of the two");
    }
    List<Draw> draws =
        request.has("chambers")
            ? List.of(new Draw.Integers(0, chambers(request) - 1L, 1))
            : Limits.draws(request.required("draws", DrawJson.draws(Fields.Names.EXACT)));
    List<String> players =
        Limits.playerHashes(
            request.optional("playerHashes", Shapes.listOf(Shapes::hex), List.of()));
    Long drawAt = request.optional("drawAt", Shapes::whole);
    Long drawIn = request.optional("drawIn", Shapes.between(LEAST_NOTICE, YEAR));
    if (drawAt != null && drawIn != null) {
      throw new InvalidFieldException(
          "drawIn", "stands in for drawAt, so give only one of the two");
    }
    boolean hasBeacon = drawAt != null || drawIn != null;
    boolean open = request.optional("open", Shapes::bool, false);
    if (open && (!hasBeacon || !players.isEmpty())) {
      throw new InvalidFieldException("open", "needs drawAt or drawIn, and no playerHashes");
    }
    if (!hasBeacon && players.isEmpty()) {
      throw new InvalidFieldException(
          "playerHashes", "must have at least one hash in a joint game with no drawAt or drawIn");
    }
    Long closeWithin = request.optional("closeWithin", Shapes::whole);
    if (closeWithin != null && players.isEmpty()) {
      throw new InvalidFieldException(
          "closeWithin", "needs playerHashes, since it is when their seeds stop being taken");
    }
    if (closeWithin != null && closeWithin < 1) {
      throw new InvalidFieldException("closeWithin", "must be at least 1");
    }
    return new JointPlan(draws, players, drawAt, drawIn, closeWithin, open);
  }

  /** Equal for requests that ask for the same game. It is stored, so its form must never change. */
  String hash() {
    String common = Sha256.hex(terms) + " " + String.join(",", bets) + " " + revealWithin;
    if (plan instanceof JointPlan joint) {
      return Sha256.hex(
          String.join(
                  " ",
                  "joint",
                  common,
                  joint.draws().stream().map(Draw::text).collect(joining(";")),
                  String.join(",", joint.playerHashes()),
                  joint.drawIn() == null
                      ? Objects.toString(joint.drawAt(), "-")
                      : "+" + joint.drawIn(),
                  Boolean.toString(joint.open()))
              + (joint.closeWithin() == null ? "" : " " + joint.closeWithin()));
    }
    return Sha256.hex("classic " + common + " " + ((ClassicPlan) plan).chambers());
  }
}
