package dev.fairdraw.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.platform.http.Caching;
import dev.fairdraw.platform.http.Content;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;

/** A reply that is the same for every caller, so that it is hashed and compressed once. */
record SiteFile(Response response, String etag) {
  /** With the headers of {@code kind}. */
  static SiteFile of(Response kind, String text) {
    return new SiteFile(
        new Response(200, kind.headers(), Content.lasting(text.getBytes(UTF_8))),
        Revalidation.etag(text));
  }

  Response answer(Request request) {
    return Revalidation.of(request, etag, Caching.A_MINUTE_IN_BROWSERS_TOO, () -> response);
  }
}
