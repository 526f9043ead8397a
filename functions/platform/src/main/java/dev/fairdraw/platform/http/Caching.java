package dev.fairdraw.platform.http;

/**
 * How long a cache may keep a reply. Under {@code max-age=0} a browser still asks each time, and so
 * notices a game that was swapped, while a shared cache answers for the service.
 */
public enum Caching {
  NEVER("no-store"),
  /** A cache that counts whole seconds may stretch it to two. */
  A_SECOND("public, max-age=0, s-maxage=1"),
  A_MINUTE("public, max-age=0, s-maxage=60"),
  AN_HOUR("public, max-age=0, s-maxage=3600"),
  A_MINUTE_IN_BROWSERS_TOO("public, max-age=60"),
  FOR_GOOD("public, max-age=86400, immutable");

  private final String header;

  Caching(String header) {
    this.header = header;
  }

  public Response of(Response response) {
    return response.with("cache-control", header);
  }
}
