package dev.fairdraw.verify;

import dev.fairdraw.platform.Latest;
import dev.fairdraw.platform.http.Caching;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameReader;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.RecordJson;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Serves games' records. A crowd asks for one and the same, so the latest that a cache may keep are
 * kept here too, drawn and compressed. One that has ended then needs no read of the table.
 */
final class Records {
  private static final int MOST_BYTES = 8 << 20;
  // An ended game never changes, but an operator may repair its item.
  private static final Duration UNREAD = Duration.ofMinutes(1);

  private record Key(String gameId, String baseUrl) {}

  private record Kept(String etag, Caching caching, Response whole, Instant readAt) {}

  private final GameReader games;
  private final Parts parts;
  private final Clock clock;
  private final Latest<Key, Kept> kept =
      new Latest<>(MOST_BYTES, record -> record.whole().bytes().length);

  Records(GameReader games, Parts parts, Clock clock) {
    this.games = games;
    this.parts = parts;
    this.clock = clock;
  }

  Response answer(Request request) {
    Response reply = answer(request, new Key(request.id(), request.baseUrl()));
    // Or one caller's headers could put a link of their choice in everyone's record.
    return request.isAddressConfigured() ? reply : reply.varying("host, x-forwarded-proto");
  }

  private Response answer(Request request, Key key) {
    Instant now = clock.instant();
    Kept last = kept.get(key);
    if (last != null
        && last.caching() == Caching.AN_HOUR
        && Duration.between(last.readAt(), now).abs().compareTo(UNREAD) < 0) {
      return Revalidation.of(request, last.etag(), last.caching(), last::whole);
    }
    Game game = games.get(key.gameId());
    String etag = Revalidation.etag(game, key.baseUrl());
    Caching caching = Revalidation.caching(game, Caching.AN_HOUR);
    if (last != null && last.etag().equals(etag)) {
      kept.put(key, new Kept(etag, caching, last.whole(), now));
      return Revalidation.of(request, etag, caching, last::whole);
    }
    return Revalidation.of(
        request,
        etag,
        caching,
        () -> {
          Response whole =
              Response.json(200, RecordJson.record(game, parts, Optional.of(key.baseUrl())));
          if (caching != Caching.NEVER) {
            kept.put(key, new Kept(etag, caching, whole, now));
          }
          return whole;
        });
  }
}
