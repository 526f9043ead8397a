package dev.fairdraw.verify;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignatureCheck;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.VerdictJson;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Priming;
import dev.fairdraw.platform.http.Caching;
import dev.fairdraw.platform.http.Metric;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.http.Router;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameReader;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.Registers;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The verify function's routes. Anyone may call them, and each reads at most one game. */
final class VerifyRoutes {
  private final GameReader games;
  private final Parts parts;
  private final TrustedKeys keys;
  private final Verifier verifier;

  private VerifyRoutes(GameReader games, TrustedKeys keys, Verifier verifier) {
    this.games = games;
    this.parts = new Parts(games);
    this.keys = keys;
    this.verifier = verifier;
  }

  static Router router(
      GameReader games,
      TrustedKeys keys,
      Chain chain,
      Clock clock,
      SignatureCheck signatures,
      Settings settings,
      Consumer<String> log) {
    var routes =
        new VerifyRoutes(
            games,
            keys,
            Verifier.trusting(keys::contains)
                .withWitnesses(keys.witnesses())
                .withChain(chain)
                .withSignatureCheck(signatures));
    Map<String, Function<Request, Response>> byKey =
        new HashMap<>(new RegisterRoutes(new Registers(games)).byKey());
    byKey.putAll(
        Map.of(
            // Being called is all that it is for: Lambda deletes a snapshot after 14 idle days.
            Router.SCHEDULE,
            event -> Response.json(200, Map.of()),
            "GET /health",
            request -> routes.health(),
            "GET /games/{id}",
            new Records(games, routes.parts, clock)::answer,
            "POST /verify",
            routes::verifyPosted,
            "GET /verify/{id}",
            routes::link,
            "GET /keys",
            routes::keys,
            "GET /",
            request -> Site.verifierPage(keys.json()).answer(request),
            "GET /new",
            request -> Site.page("new").answer(request),
            "GET /fairdraw.js",
            request -> Site.asset("fairdraw.js", "text/javascript; charset=utf-8").answer(request),
            "GET /openapi.json",
            request -> Site.asset("openapi.json", "application/json").answer(request)));
    return new Router(byKey, settings, log);
  }

  /** Either call throws if what a verdict needs is out of reach. */
  private Response health() {
    var unused = games.find(Priming.NO_GAME);
    keys.json();
    return Response.json(200, Map.of("status", "ok"));
  }

  private Response keys(Request request) {
    Response listed = Response.json(200, keys.json());
    return Revalidation.of(
        request, Revalidation.etag(listed.body()), Caching.A_MINUTE, () -> listed);
  }

  private Response verifyPosted(Request request) {
    Round round = Pasted.round(request.body(Json.MAX_GAME_BODY));
    return answer(
        request, verifier.withStore(gameId -> findIfInReach(gameId, request)).verify(round));
  }

  // A round proves itself, so an outage or a damaged item only skips the comparison with it.
  private Optional<SignedRound> findIfInReach(String gameId, Request request) {
    try {
      return games.find(gameId).map(Game::publicRound);
    } catch (UnavailableException outage) {
      request.log().outage(outage);
    } catch (SetupException damaged) {
      request.log().fault(damaged);
    }
    return Optional.empty();
  }

  private Response link(Request request) {
    if (request.wantsHtml()) {
      return Site.verifierPage(keys.jsonUnhurried()).answer(request).varying("accept");
    }
    Game game = games.get(request.id());
    String trusted = "trusted " + keys.contains(game.receipt().key().keyId());
    return Revalidation.of(
            request,
            Revalidation.etag(game, trusted),
            // A verdict lasts no longer than the trust in its key.
            Revalidation.caching(game, Caching.A_MINUTE),
            () -> {
              SignedRound round = game.wholeRound(parts);
              return answer(
                  request, verifier.withStore(gameId -> Optional.of(round)).verify(round));
            })
        .varying("accept");
  }

  private static Response answer(Request request, Verdict verdict) {
    request.log().game(verdict.gameId());
    if (verdict.kind() == Verdict.Kind.FAILED) {
      request.log().count(Metric.FAILED_VERDICTS);
    }
    return Response.json(200, VerdictJson.of(verdict));
  }
}
