package dev.fairdraw.cli.commands;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.KeyText;
import dev.fairdraw.json.internal.RoundReader;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.platform.Download;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A game's link, and the site behind it. Only the record and the keys are fetched, never a verdict.
 */
final class GameLink {
  private static final Pattern LINK =
      Pattern.compile("((?i:https?)://[^?#]+)/(?:verify|games)/([^/?#]+)/?(?:[?#].*)?");
  private static final int PATIENCE_SECONDS = 15;

  private final String site;
  private final String gameId;

  GameLink(String link) {
    Matcher parts = LINK.matcher(link);
    if (!parts.matches() || !Limits.isGameId(parts.group(2))) {
      throw new SetupException("A game's link ends in /verify/ and the game's id.");
    }
    site = parts.group(1);
    gameId = parts.group(2);
  }

  String record() {
    String record = fetch(site + "/games/" + gameId);
    // A site could answer with some other game, or a list of them, that verifies perfectly well.
    if (!(RoundReader.read(record) instanceof SignedRound round)
        || !round.receipt().header().gameId().equals(gameId)) {
      throw new SetupException(
          "The site answered with a game other than " + gameId + ". Do not trust it.");
    }
    return record;
  }

  List<String> keyIds() {
    return keyIdsIn(fetch(site + "/keys"));
  }

  /** The ids of the keys in a {@code /keys} document, recomputed from the keys themselves. */
  static List<String> keyIdsIn(String json) {
    return Json.whenInvalid(
        () ->
            Fields.parse(json, Fields.Names.EXACT)
                .required("keys", Shapes.listOf(Fields.nested(Fields.Names.EXACT)))
                .stream()
                .map(key -> KeyText.key(key.required("publicKey", Shapes::text)).keyId())
                .toList());
  }

  private static String fetch(String url) {
    try {
      return Download.text(url, Json.MAX_ROUND, Duration.ofSeconds(PATIENCE_SECONDS));
    } catch (IOException e) {
      throw new SetupException("Cannot get " + url + ": " + e.getMessage());
    }
  }
}
