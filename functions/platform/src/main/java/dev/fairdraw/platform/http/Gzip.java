package dev.fairdraw.platform.http;

import java.util.Locale;

/** Decides which replies are compressed. An HTTP API compresses nothing itself. */
public final class Gzip {
  private static final int LONGEST_PLAIN = 1024;

  private Gzip() {}

  /** The reply as a caller with this {@code Accept-Encoding} gets it. */
  public static Response asAccepted(Response plain, String acceptEncoding) {
    if (plain.isSecret()) {
      return plain;
    }
    Response reply = plain.varying("accept-encoding");
    if (!isAccepted(acceptEncoding)) {
      return reply;
    }
    // A strong tag names exact bytes. A 304 has no size to go by, so every tag is weakened.
    String etag = reply.headers().get("etag");
    reply = etag == null ? reply : reply.with("etag", "W/" + etag);
    int length = reply.bytes().length;
    // A tile of hashes would only grow.
    return length <= LONGEST_PLAIN || reply.content().gzipped().bytes().length >= length
        ? reply
        : new Response(reply.status(), reply.headers(), reply.content().gzipped())
            .with("content-encoding", "gzip");
  }

  private static boolean isAccepted(String header) {
    boolean any = false;
    for (String entry : header.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] parts = entry.split(";", 2);
      boolean wanted = parts.length == 1 || !parts[1].strip().matches("q=0(\\.0*)?");
      switch (parts[0].strip()) {
        case "gzip", "x-gzip" -> {
          return wanted;
        }
        case "*" -> any = wanted;
        default -> {}
      }
    }
    return any;
  }
}
