package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Classic;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Commits to new games. A receipt leaves here only once it is the one on record for its id. */
final class Creation {

  private final Backend backend;

  Creation(Backend backend) {
    this.backend = backend;
  }

  Change create(CreateRequest request) {
    String chosenId = request.gameId();
    Optional<Game> earlier = chosenId == null ? Optional.empty() : backend.store().find(chosenId);
    if (earlier.isPresent()) {
      return retryOf(earlier.get(), request);
    }
    Game game = commit(request, chosenId == null ? randomId() : chosenId);
    if (backend.store().insert(game)) {
      return new Change(game, true);
    }
    Game stored = backend.store().find(game.id()).orElseThrow();
    if (stored.receipt().equals(game.receipt())) {
      // Our own write got through, and only its reply was lost.
      return new Change(stored, true);
    }
    if (chosenId == null) {
      throw new UnavailableException(
          UnavailableException.Source.OTHER, "The random id was taken. Try again.");
    }
    return retryOf(stored, request);
  }

  private static Change retryOf(Game stored, CreateRequest request) {
    if (!stored.requestHash().equals(request.hash())) {
      throw new RefusedException(
          RefusedException.Code.GAME_EXISTS,
          "gameId",
          "A different game already has this gameId. Choose another id, or repeat that game's"
              + " request exactly.");
    }
    return new Change(stored, false);
  }

  private Game commit(CreateRequest request, String gameId) {
    long now = backend.now();
    if (request.plan() instanceof CreateRequest.JointPlan plan) {
      var setup =
          new JointSetup(
              plan.draws(),
              plan.playerHashes(),
              beaconRound(
                  plan.drawIn() == null ? plan.drawAt() : Long.valueOf(now + plan.drawIn()), now));
      Header header =
          header(request, gameId, now, setup.hasBeacon() ? Chain.dueAt(setup.beaconRound()) : now);
      Long closesAt = plan.closeWithin() == null ? null : closesAt(header, plan.closeWithin());
      Sealer.Drawn drawn = backend.sealer().draw(header, Joint.SECRET_BYTES);
      Game.State state =
          plan.open() ? new Game.Open(drawn.secret()) : new Game.Sealed(drawn.ciphertext());
      return new Game(
          Joint.commit(header, setup, drawn.secret(), backend.signer()),
          request.hash(),
          state,
          Map.of(),
          null,
          closesAt);
    }
    int chambers = ((CreateRequest.ClassicPlan) request.plan()).chambers();
    Header header = header(request, gameId, now, now);
    Sealer.Drawn drawn = backend.sealer().draw(header, Classic.SECRET_BYTES);
    return new Game(
        Classic.commit(header, chambers, drawn.secret(), backend.signer()),
        request.hash(),
        new Game.Sealed(drawn.ciphertext()),
        Map.of(),
        null);
  }

  private static Header header(CreateRequest request, String gameId, long now, long playableFrom) {
    return new Header(
        gameId, now, playableFrom + request.revealWithin(), request.terms(), request.bets());
  }

  private static long closesAt(Header header, long closeWithin) {
    long untilReveal = header.revealBy() - header.timestamp();
    if (closeWithin >= untilReveal) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "closeWithin",
          "closeWithin must end before revealBy, which is "
              + untilReveal
              + " seconds away. Lower it, or raise revealWithin.");
    }
    return header.timestamp() + closeWithin;
  }

  // Checked here and not on reading, because a retry must succeed even after drawAt has passed.
  private static long beaconRound(@Nullable Long drawAt, long now) {
    if (drawAt == null) {
      return 0;
    }
    if (drawAt < now + CreateRequest.LEAST_NOTICE || drawAt > now + CreateRequest.YEAR) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "drawAt",
          "drawAt must be in Unix seconds, from 10 seconds to 366 days ahead; it is now "
              + now
              + ".");
    }
    return Chain.firstRoundFrom(drawAt);
  }

  // An id is no secret, and the conditional write catches a repeat, so this needs no call to KMS.
  private static String randomId() {
    byte[] id = new byte[16];
    new SecureRandom().nextBytes(id);
    return HexFormat.of().formatHex(id);
  }
}
