package dev.fairdraw.verify;

import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.http.Caching;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.RegisterHead;
import dev.fairdraw.platform.store.Registers;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Serves the registers as tlog-tiles says. It checks nothing: their readers do. */
final class RegisterRoutes {
  private final Registers registers;
  // A tile never changes, so the head that was last read serves any that it has. That spares the
  // one item which every registered create needs too.
  private final Map<String, RegisterHead> lastRead = new ConcurrentHashMap<>();

  RegisterRoutes(Registers registers) {
    this.registers = registers;
  }

  Map<String, Function<Request, Response>> byKey() {
    return Map.of(
        "GET /register",
        this::list,
        "GET /register/{id}/checkpoint",
        this::checkpoint,
        "GET /register/{id}/tile/" + Events.REST,
        this::tile);
  }

  private Response list(Request request) {
    return (request.wantsHtml()
            ? Site.page("register").answer(request)
            : Caching.A_SECOND.of(Response.json(200, registers.json())))
        .varying("accept");
  }

  private Response checkpoint(Request request) {
    return Caching.A_SECOND.of(
        Response.of(200, "text/plain; charset=utf-8", head(request.id()).checkpoint().toString()));
  }

  private Response tile(Request request) {
    Tile tile = Tile.parse(request.rest()).orElseThrow(() -> notFound("tile"));
    RegisterHead head =
        Optional.ofNullable(lastRead.get(request.id()))
            .filter(known -> tile.isIn(known.checkpoint().size()))
            .orElseGet(() -> head(request.id()));
    if (!tile.isIn(head.checkpoint().size())) {
      throw notFound("tile");
    }
    try {
      return Caching.FOR_GOOD.of(Response.binary(registers.tile(request.id(), head, tile)));
    } catch (BadLogException e) {
      throw damaged(request.id());
    }
  }

  private RegisterHead head(String id) {
    if (!id.matches("[0-9a-f]{8}")) {
      throw notFound("register");
    }
    RegisterHead head =
        registers
            .head(id)
            .orElseThrow(() -> registers.isListed(id) ? damaged(id) : notFound("register"))
            .value();
    lastRead.put(id, head);
    return head;
  }

  private static RuntimeException notFound(String what) {
    return new RefusedException(
        RefusedException.Code.NOT_FOUND, "There is no such " + what + ". See /register.");
  }

  private static RuntimeException damaged(String id) {
    return new SetupException(
        "An item of the register " + id + " is missing or damaged. Restore it from a backup.");
  }
}
