package dev.fairdraw.commit;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.core.Slip;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.SeriesGame;
import dev.fairdraw.platform.store.SeriesProgress;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A series takes plays until it closes. No result leaves here before its play is on record, and
 * nothing is signed but an authentic slip, extended.
 */
final class SeriesLife implements Life {
  private final Backend backend;
  private final Custody custody;
  private final SeriesSecrets secrets = new SeriesSecrets();

  SeriesLife(Backend backend, Custody custody) {
    this.backend = backend;
    this.custody = custody;
  }

  @Override
  public List<String> fields() {
    return List.of("closeWithin");
  }

  @Override
  public Plan plan(Fields request) {
    return SeriesPlan.read(request, backend);
  }

  @Override
  public PlaysReply play(Game stored, PlaysRequest request) {
    var game = (SeriesGame) stored;
    Optional<PlaysReply> repeated = repeatOrRefuse(game, request);
    if (repeated.isPresent()) {
      return repeated.get();
    }
    SeriesSecret secret = secret(game);
    SeriesGame next =
        game.then(
            secret.extend(game.slip(), request.clientSeed(), request.plays()), request.plays());
    storeDuePart(game);
    if (backend.store().advance(game, next)) {
      return reply(next, secret.serverSeed(), request);
    }
    // A rival or the reveal came first, or else this very write did and its reply was lost. With
    // none
    // of those, the stored text is not as any release wrote it.
    return repeatOrRefuse((SeriesGame) backend.store().get(game.id()), request)
        .orElseThrow(() -> Item.damaged(game.id()));
  }

  /**
   * The latest reply again, if this is its request. Otherwise it returns only if the plays may be
   * taken.
   */
  private Optional<PlaysReply> repeatOrRefuse(SeriesGame game, PlaysRequest request) {
    long now = backend.now();
    authenticate(game, now);
    SeriesProgress progress = game.progress();
    long playCount = game.size().plays();
    if (progress != null && !progress.slip().clientSeed().equals(request.clientSeed())) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "clientSeed",
          "clientSeed must be that of this series' first play. Start a new series to change it.");
    }
    if (progress != null
        && request.nonce() == playCount - progress.latest()
        && request.plays().equals(progress.latestPlays())) {
      return Optional.of(
          reply(game, game.hasEnded() ? custody.secret(game) : secret(game).serverSeed(), request));
    }
    if (game.hasEnded()) {
      throw new RefusedException(
          RefusedException.Code.GAME_ENDED,
          "This series has ended, and its seed is public. Start another.");
    }
    if (now >= game.closesAt()) {
      throw new RefusedException(
          RefusedException.Code.GAME_CLOSED,
          "This series closed at " + game.closesAt() + ". Reveal it and start another.");
    }
    if (request.nonce() != playCount) {
      throw new RefusedException(
          RefusedException.Code.WRONG_NONCE,
          "nonce",
          "The next nonce of this series is " + playCount + ".",
          Map.of("playCount", playCount));
    }
    Optional<String> limit = game.size().plus(SeriesSize.of(request.plays())).over(SeriesSize.MOST);
    if (limit.isPresent()) {
      throw new RefusedException(
          RefusedException.Code.SERIES_FULL,
          "A series holds at most " + limit.get() + ". Reveal it and start another.");
    }
    return Optional.empty();
  }

  // A secret is kept only for a receipt that has passed, so then the slip alone is left to check.
  private void authenticate(SeriesGame game, long now) {
    if (game.hasEnded()) {
      secrets.forget(game.receipt());
    }
    SeriesSecret known = secrets.find(game.receipt(), now);
    Slip slip = game.slip();
    if (known == null || (slip != null && !known.signed(slip))) {
      custody.checked(game.publicRound());
    }
  }

  private SeriesSecret secret(SeriesGame game) {
    SeriesSecret secret = secrets.find(game.receipt(), backend.now());
    if (secret == null) {
      secret = new SeriesSecret(game.receipt(), custody.secret(game));
      secrets.keep(game.receipt(), secret, backend.now());
    }
    return secret;
  }

  private void storeDuePart(SeriesGame game) {
    SeriesProgress progress = game.progress();
    if (progress != null) {
      progress
          .duePart()
          .ifPresent(
              text ->
                  Parts.write(
                      backend.store(), game.id(), Parts.key(game.id(), progress.parts()), text));
    }
  }

  private static PlaysReply reply(SeriesGame game, Secret serverSeed, PlaysRequest request) {
    return new PlaysReply(
        game.receipt().header(),
        Series.results(serverSeed, request.clientSeed(), request.nonce(), request.plays()),
        requireNonNull(game.slip()));
  }

  @Override
  public Game addSeed(Game game, String seed) {
    throw wrongScheme("takes no seeds. Its client seed comes with its first play");
  }

  @Override
  public Game addBeacon(Game game, String signature) {
    throw wrongScheme("takes no beacon");
  }

  @Override
  public Game withEveryInput(Game game) {
    throw wrongScheme("shows a result only in answer to its play");
  }

  private static RefusedException wrongScheme(String what) {
    return new RefusedException(RefusedException.Code.WRONG_SCHEME, "A series " + what + ".");
  }

  @Override
  public Game readyToEnd(Game game) {
    secrets.forget(((SeriesGame) game).receipt());
    return game;
  }

  @Override
  public void tidy(long now) {
    secrets.expire(now);
  }

  @Override
  public void rehearse(Game sample, Secret secret) {
    var game = (SeriesGame) sample;
    PlaysRequest request =
        PlaysRequest.read(
            Json.write(
                Json.object(
                    "nonce",
                    game.size().plays(),
                    "clientSeed",
                    requireNonNull(game.slip()).clientSeed(),
                    "plays",
                    List.of(Map.of("type", "dice")))));
    Slip slip =
        new SeriesSecret(game.receipt(), secret)
            .extend(game.slip(), request.clientSeed(), request.plays());
    SeriesGame next = game.then(slip, request.plays());
    next.toItem();
    Json.write(reply(next, secret, request).json());
  }
}
