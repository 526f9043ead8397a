package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.platform.Download;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Fetches beacons from drand relays, in order. None is trusted: a signature must prove itself. */
final class Relays {
  // With the time allowed for each, more would not fit the function's time-out.
  private static final int MOST = 4;
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int LONGEST_REPLY = 4096;

  private final List<String> urls;
  private final Chain chain;

  Relays(Settings settings, Chain chain) {
    this.urls =
        settings.list(Settings.RELAYS).stream()
            .map(url -> Settings.httpUrl("Each relay in " + Settings.RELAYS + " or --relay", url))
            .toList();
    this.chain = chain;
    if (urls.size() > MOST) {
      throw new SetupException(
          Settings.RELAYS + " and --relay may name at most " + MOST + " relays.");
    }
  }

  boolean isEmpty() {
    return urls.isEmpty();
  }

  String fetch(long round) {
    for (String url : urls) {
      Optional<String> signature =
          ask(url + "/" + chain.hash() + "/public/" + round, round)
              .filter(claimed -> chain.signs(round, claimed));
      if (signature.isPresent()) {
        return signature.get();
      }
    }
    throw new UnavailableException(
        UnavailableException.Source.OTHER,
        "No relay gave a valid beacon for round "
            + round
            + ". Try again, or post its signature to this game's /beacon.");
  }

  private static Optional<String> ask(String url, long round) {
    try {
      Fields beacon = Fields.parse(Download.text(url, LONGEST_REPLY, PATIENCE), Fields.Names.EXACT);
      return beacon.required("round", Shapes::whole) == round
          ? Optional.of(beacon.required("signature", Shapes::hex))
          : Optional.empty();
    } catch (IOException | UnreadableException | InvalidFieldException badRelay) {
      return Optional.empty();
    }
  }
}
