package dev.fairdraw.commit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.DrawJson;
import dev.fairdraw.json.internal.reading.GameSize;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.JointGame;
import dev.fairdraw.platform.store.RaffleParts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request for a joint game. */
record JointPlan(
    Backend backend,
    List<Draw> draws,
    List<String> playerHashes,
    @Nullable Long drawAt,
    @Nullable Long drawIn,
    @Nullable Long closeWithin,
    boolean open)
    implements Life.Plan {
  static final List<String> FIELDS =
      List.of(
          "chambers",
          "draws",
          "playerHashes",
          "drawAt",
          "drawIn",
          "closeWithin",
          "open",
          "register",
          "organiser");

  // Long enough for a player to check the receipt while the beacon is still to come.
  private static final long LEAST_NOTICE = 10;

  static JointPlan read(Fields request, Backend backend) {
    if (request.has("chambers") && request.has("draws")) {
      throw new InvalidFieldException(
          "chambers", "stands in for draws, so give only one of the two");
    }
    List<Draw> draws =
        request.has("chambers")
            ? List.of(
                new Draw.Integers(
                    0, Limits.chambers(request.required("chambers", Shapes::whole)) - 1L, 1))
            : GameSize.require(
                Limits.draws(request.required("draws", DrawJson.draws(Fields.Names.EXACT))));
    List<String> players =
        Limits.playerHashes(
            request.optional("playerHashes", Shapes.listOf(Shapes::hex), List.of()));
    Long drawAt = request.optional("drawAt", Shapes::whole);
    Long drawIn = request.optional("drawIn", Shapes.between(LEAST_NOTICE, CreateRequest.YEAR));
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
    if (request.has("closeWithin") && players.isEmpty()) {
      throw new InvalidFieldException(
          "closeWithin", "needs playerHashes, since it is when their seeds stop being taken");
    }
    return new JointPlan(backend, draws, players, drawAt, drawIn, Closing.read(request), open);
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public String identity(String commonFields) {
    return String.join(
            " ",
            "joint",
            commonFields,
            draws.stream().map(Draw::text).collect(joining(";")),
            String.join(",", playerHashes),
            drawIn == null ? Objects.toString(drawAt, "-") : "+" + drawIn,
            Boolean.toString(open))
        + (closeWithin == null ? "" : " " + closeWithin);
  }

  @Override
  public Game commit(CreateRequest request, String gameId, long now) {
    int listParts = parts(gameId).size();
    var setup =
        new JointSetup(
            listParts == 0 ? draws : RaffleParts.unlisted(draws), playerHashes, beaconRound(now));
    Header header =
        request.header(gameId, now, setup.hasBeacon() ? Chain.dueAt(setup.beaconRound()) : now);
    Long closesAt = closeWithin == null ? null : Closing.at(header, closeWithin);
    Sealer.Drawn drawn = backend.sealer().draw(header, Joint.SECRET_BYTES);
    return new JointGame(
        Joint.commit(header, setup, drawn.secret(), backend.signer()),
        request.hash(),
        open ? new Game.Open(drawn.secret()) : new Game.Sealed(drawn.ciphertext()),
        Map.of(),
        null,
        closesAt,
        listParts,
        null);
  }

  @Override
  public Map<String, String> parts(String gameId) {
    return RaffleParts.of(gameId, draws);
  }

  // Checked here and not on reading, because a retry must succeed even after drawAt has passed.
  private long beaconRound(long now) {
    if (drawAt == null) {
      return drawIn == null ? 0 : Chain.firstRoundFrom(now + drawIn);
    }
    if (drawAt < now + LEAST_NOTICE || drawAt > now + CreateRequest.YEAR) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "drawAt",
          "drawAt must be in Unix seconds, from 10 seconds to 366 days ahead; it is now "
              + now
              + ".");
    }
    return Chain.firstRoundFrom(drawAt);
  }
}
