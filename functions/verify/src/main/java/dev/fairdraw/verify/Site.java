package dev.fairdraw.verify;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.Resources;
import dev.fairdraw.platform.http.Response;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that the verify function serves. The web module builds them. */
public final class Site {
  private static final String FOLDER = "/dev/fairdraw/web/";
  private static final Map<String, String> FILES = new ConcurrentHashMap<>();

  private Site() {}

  /** The verifier's page, with the trusted keys inside it so that a saved copy works offline. */
  static Response verifierPage(Map<String, Object> keys) {
    Response page = page("verify");
    return new Response(
        200, page.headers(), page.body().replace("\"TRUSTED_KEYS\"", Json.write(keys)));
  }

  /**
   * A page under the policy that the build wrote for it, which admits only its own script and
   * style.
   */
  public static Response page(String name) {
    return Response.of(200, "text/html; charset=utf-8", file(name + ".html"))
        .with("content-security-policy", file(name + ".csp") + "; frame-ancestors 'none'")
        // Or a site could walk one pop-up through many raffles, so that a browser sees each in
        // time.
        .with("cross-origin-opener-policy", "same-origin")
        .with("referrer-policy", "no-referrer");
  }

  public static Response asset(String name, String contentType) {
    return Response.of(200, contentType, file(name)).with("cache-control", "public, max-age=300");
  }

  private static String file(String name) {
    return FILES.computeIfAbsent(name, known -> Resources.text(Site.class, FOLDER + known));
  }
}
