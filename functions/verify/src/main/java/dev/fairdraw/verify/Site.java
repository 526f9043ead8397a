package dev.fairdraw.verify;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.Resources;
import dev.fairdraw.platform.http.Response;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The files that the verify function serves. The web module builds them. */
public final class Site {
  private static final String FOLDER = "/dev/fairdraw/web/";
  private static final Map<String, SiteFile> FILES = new ConcurrentHashMap<>();
  private static final AtomicReference<@Nullable Keyed> VERIFIER = new AtomicReference<>();

  private record Keyed(String keys, SiteFile page) {}

  private Site() {}

  /** The verifier's page, with the trusted keys inside it so that a saved copy works offline. */
  static SiteFile verifierPage(Map<String, Object> trusted) {
    String keys = Json.write(trusted);
    Keyed last = VERIFIER.get();
    if (last == null || !last.keys().equals(keys)) {
      last = new Keyed(keys, page("verify", file("verify.html").replace("\"TRUSTED_KEYS\"", keys)));
      VERIFIER.set(last);
    }
    return last.page();
  }

  /** The playable table of {@code serve}. Its link holds a token, so no cache may keep it. */
  public static Response table() {
    return page("table").response();
  }

  static SiteFile page(String name) {
    return FILES.computeIfAbsent(name, known -> page(name, file(name + ".html")));
  }

  /** Under the policy that the build wrote for it, which admits only its own scripts and style. */
  private static SiteFile page(String name, String html) {
    return SiteFile.of(
        Response.of(200, "text/html; charset=utf-8", "")
            .with("content-security-policy", file(name + ".csp") + "; frame-ancestors 'none'")
            // Or a site could walk one pop-up through many raffles, so that a browser sees each in
            // time.
            .with("cross-origin-opener-policy", "same-origin")
            .with("referrer-policy", "no-referrer"),
        html);
  }

  static SiteFile asset(String name, String contentType) {
    return FILES.computeIfAbsent(
        name, known -> SiteFile.of(Response.of(200, contentType, ""), file(name)));
  }

  private static String file(String name) {
    return Resources.text(Site.class, FOLDER + name);
  }
}
