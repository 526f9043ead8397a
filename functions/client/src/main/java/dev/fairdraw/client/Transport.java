package dev.fairdraw.client;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;

/** One attempt at a call. An implementation must never follow a redirect, or log the headers. */
@FunctionalInterface
public interface Transport {
  /** A GET has an empty body. {@code timeout} covers the reply's body too. */
  record Request(
      String method, URI uri, Map<String, String> headers, String body, Duration timeout) {
    @Override
    public String toString() {
      return method + " " + uri;
    }
  }

  /**
   * Header names are in lower case. The body is read as UTF-8, or as ISO 8859-1 if the request
   * accepts only {@code application/octet-stream}.
   */
  record Response(int status, Map<String, String> headers, String body) {}

  /** Throws an {@link IOException} if no whole answer came in time. */
  Response send(Request request) throws IOException, InterruptedException;

  /** On a client of your own, for a proxy or a trust store. It must not follow redirects. */
  static Transport over(HttpClient client) {
    return new JdkTransport(client);
  }
}
