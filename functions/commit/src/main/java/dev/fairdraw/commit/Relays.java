package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.Download;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.http.LogEntry;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Fetches beacons from drand relays, in turn. None is trusted: a signature must prove itself. */
final class Relays {
  // With the time allowed for each, more would not fit the function's time-out.
  private static final int MOST = 4;
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int LONGEST_REPLY = 4096;
  private static final String EACH = "Each relay in " + Settings.RELAYS + " or --relay";

  private final List<String> urls;
  private final Chain chain;

  private final Consumer<String> log;
  // Asked first, so that a relay that hangs delays one game and not each that is due.
  private volatile int lastGood;

  Relays(Settings settings, Chain chain, Consumer<String> log) {
    this.log = log;
    this.urls =
        settings.list(Settings.RELAYS).stream()
            .map(url -> root(Settings.httpUrl(EACH, url), chain))
            .toList();
    this.chain = chain;
    if (urls.size() > MOST) {
      throw new SetupException(
          Settings.RELAYS + " and --relay may name at most " + MOST + " relays.");
    }
  }

  /** People copy a relay's address with the path of one of its pages. */
  private static String root(String url, Chain chain) {
    String root =
        url.replaceFirst(
            "(?i)(/v2(/beacons(/quicknet)?|/chains(/"
                + chain.hash()
                + ")?)?|/"
                + chain.hash()
                + ")(/info|/(public|rounds)(/\\w+)?)?$",
            "");
    if (URI.create(root).getPath().matches("(?i).*/(v2|public|[0-9a-f]{64})(/.*)?")) {
      throw new SetupException(
          EACH
              + " must be a relay's own address, such as https://api.drand.sh, and not that of"
              + " another chain.");
    }
    return root;
  }

  boolean isEmpty() {
    return urls.isEmpty();
  }

  String fetch(long round) {
    int first = lastGood;
    for (int turn = 0; turn < urls.size(); turn++) {
      int relay = (first + turn) % urls.size();
      String url = urls.get(relay);
      try {
        String signature = ask(url, round);
        lastGood = relay;
        return signature;
      } catch (IOException | UnreadableException | InvalidFieldException e) {
        // Its path may hold a token.
        log.accept(
            LogEntry.warning(
                "The relay "
                    + URI.create(url).getAuthority()
                    + " gave no beacon for round "
                    + round
                    + ": "
                    + e.getMessage()));
      }
    }
    throw new UnavailableException(
        UnavailableException.Source.OTHER,
        "No relay gave a valid beacon for round "
            + round
            + ". Try again, or post its signature to this game's /beacon.");
  }

  private String ask(String url, long round) throws IOException {
    Fields beacon =
        Fields.parse(
            Download.text(url + "/" + chain.hash() + "/public/" + round, LONGEST_REPLY, PATIENCE),
            Fields.Names.EXACT);
    String signature = beacon.required("signature", Shapes::hex);
    if (beacon.required("round", Shapes::whole) != round || !chain.signs(round, signature)) {
      throw new IOException("its signature is not that round's");
    }
    return signature;
  }
}
