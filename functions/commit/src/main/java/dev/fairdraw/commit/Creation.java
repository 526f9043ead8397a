package dev.fairdraw.commit;

import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Parts;
import java.util.Optional;
import java.util.function.Supplier;

/** Commits to new games. A receipt leaves here only once it is the one on record for its id. */
final class Creation {

  private final Backend backend;
  private final Enrolling enrolling;

  Creation(Backend backend, Enrolling enrolling) {
    this.enrolling = enrolling;
    this.backend = backend;
  }

  Change create(CreateRequest request, Optional<Organiser> organiser, Supplier<String> baseUrl) {
    String chosenId = request.gameId();
    Optional<Game> earlier = chosenId == null ? Optional.empty() : backend.store().find(chosenId);
    if (earlier.isPresent()) {
      return retryOf(earlier.get(), request);
    }
    NoteKey register = request.register() ? enrolling.register(baseUrl.get()) : null;
    // An id is no secret, and the conditional write catches a repeat, so it needs no call to KMS.
    Game game =
        request.commit(chosenId == null ? Organiser.newGameId(organiser) : chosenId, backend.now());
    request
        .plan()
        .parts(game.id())
        .forEach((key, text) -> Parts.write(backend.store(), game.id(), key, text));
    Game signed = register == null ? game : enrolling.sign(game, request.organiser(), register);
    if (backend.store().insert(signed)) {
      return new Change(signed, true);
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
}
