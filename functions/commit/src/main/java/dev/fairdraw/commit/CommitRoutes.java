package dev.fairdraw.commit;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.json.internal.reading.VerdictJson;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.http.Metric;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.http.Router;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameStore;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.RecordJson;
import dev.fairdraw.platform.store.Registers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The commit function's routes: who may call each, and what it reads and answers. */
final class CommitRoutes {
  static final String READ_LIST = "POST /lists";

  private final Callers callers;
  private final Creation creation;
  private final Registrar registrar;
  private final Enrolling enrolling;
  private final GameStore store;
  private final Parts parts;
  private final Lives lives;
  private final Ending ending;

  private final Sweep sweep;
  private final Backend backend;
  private final boolean hasRelay;

  private CommitRoutes(Backend backend, Settings settings, Callers callers, Consumer<String> log) {
    this.backend = backend;
    this.callers = callers;
    store = backend.store();
    parts = new Parts(store);
    var custody = new Custody(backend, new TrustedKeys(backend.signer()::key, settings));
    lives = new Lives(backend, settings, custody, log);
    registrar = new Registrar(backend);
    enrolling = new Enrolling(backend, custody, parts, registrar, new Witnesses(settings, log));
    creation = new Creation(backend, enrolling);
    ending = new Ending(backend, custody, parts, lives);
    sweep = new Sweep(backend, ending, settings);
    hasRelay = !settings.list(Settings.RELAYS).isEmpty();
  }

  static Router router(Backend backend, Settings settings, Consumer<String> log) {
    return router(backend, settings, new Callers(settings), log);
  }

  static Router router(Backend backend, Settings settings, Callers callers, Consumer<String> log) {
    var routes = new CommitRoutes(backend, settings, callers, log);
    return new Router(
        Map.of(
            Router.SCHEDULE,
            routes::sweep,
            "GET /games",
            routes::list,
            "POST /games",
            routes::create,
            "POST /register",
            routes::startRegister,
            READ_LIST,
            routes::readList,
            "GET /games/{id}/outcome",
            routes::outcome,
            "POST /games/{id}/seeds",
            routes::seed,
            "POST /games/{id}/beacon",
            routes::beacon,
            "POST /games/{id}/plays",
            routes::plays,
            "POST /games/{id}/reveal",
            routes::reveal),
        settings,
        log);
  }

  private Response create(Request request) {
    Optional<Organiser> organiser = callers.requireKey(request);
    CreateRequest asked = CreateRequest.read(request.body(Json.MAX_GAME_BODY), lives);
    request.log().game(asked.gameId());
    Change created =
        creation.create(organiser.map(asked::by).orElse(asked), organiser, request::baseUrl);
    request.log().game(created.game().id());
    if (created.made()) {
      request.log().count(Metric.GAMES_CREATED);
    }
    Game game = asked.register() ? enrolling.finish(created.game()) : created.game();
    String basePath = request.baseUrl().replaceFirst("https?://[^/]*", "");
    return record(created.made() ? 201 : 200, game, request)
        .with("location", basePath + "/games/" + created.game().id());
  }

  private Response startRegister(Request request) {
    callers.requireOperator(request);
    String body = Limits.trim(request.body());
    boolean another =
        Json.whenInvalid(
            () -> {
              Fields asked = Fields.parse(body.isEmpty() ? "{}" : body, Fields.Names.EXACT);
              asked.allowOnly("this request", List.of("new"));
              return asked.optional("new", Shapes::bool, false);
            });
    var unused = registrar.start(request.baseUrl(), another);
    return Response.json(200, new Registers(store).json());
  }

  private Response readList(Request request) {
    var unused = callers.requireKey(request);
    return ListReading.answer(request, hasRelay).secret();
  }

  private Response sweep(Request event) {
    Stream.of(Scheme.values()).forEach(scheme -> lives.of(scheme).tidy(backend.now()));
    return sweep.run(event);
  }

  private Response list(Request request) {
    callers.requireOperator(request);
    // Whoever knows an id can read its game.
    return Response.json(200, Listing.page(store, request)).secret();
  }

  private Response outcome(Request request) {
    callers.requireOperator(request);
    Ending.Outcome outcome = ending.outcome(request.id());
    Verdict verdict = outcome.verdict();
    Map<String, Object> json = Json.object("gameId", verdict.gameId());
    json.putAll(VerdictJson.outcome(verdict));
    json.putAll(Json.object("revealBy", outcome.revealBy(), "secretFor", outcome.secretFor()));
    return Response.json(200, json).secret();
  }

  private Response seed(Request request) {
    String seed = hexField(request, "seed", 64);
    Game game = store.get(request.id());
    return record(200, lives.of(game).addSeed(game, seed), request);
  }

  private Response beacon(Request request) {
    String signature = hexField(request, "signature", 96);
    Game game = store.get(request.id());
    return record(200, lives.of(game).addBeacon(game, signature), request);
  }

  private Response plays(Request request) {
    callers.requireOperator(request);
    PlaysRequest plays = PlaysRequest.read(request.body());
    Game game = store.get(request.id());
    return Response.json(200, lives.of(game).play(game, plays).json()).secret();
  }

  private Response reveal(Request request) {
    // The body means nothing here, but the limit on its size holds for every POST.
    request.body();
    Change revealed = ending.reveal(request.id(), () -> callers.admitOperator(request));
    revealed.countEnding(request.log());
    return record(200, revealed.game(), request);
  }

  // Other fields are ignored, so a relay's reply can be posted as it is.
  private static String hexField(Request request, String name, int digits) {
    String body = request.body();
    return Json.whenInvalid(
        () ->
            Limits.hex(
                name, Fields.parse(body, Fields.Names.EXACT).required(name, Shapes::hex), digits));
  }

  private Response record(int status, Game game, Request request) {
    return Response.json(status, RecordJson.record(game, parts, Optional.of(request.baseUrl())));
  }
}
