package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.register.EarlierDraws;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.platform.SetupException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A game's link, and the site behind it. Only the record, the keys and the register are fetched,
 * never a verdict.
 */
final class GameLink {
  private static final Pattern LINK =
      Pattern.compile("((?i:https?)://[^?#]+)/(?:verify|games)/([^/?#]+)/?(?:[?#].*)?");
  private static final int PATIENCE_SECONDS = 15;

  private static final int ATTEMPTS = 3;

  private final String url;
  private final House site;
  private final String gameId;

  GameLink(String link) {
    Matcher parts = LINK.matcher(link);
    if (!parts.matches() || !Limits.isGameId(parts.group(2))) {
      throw new SetupException("A game's link ends in /verify/ and the game's id.");
    }
    url = parts.group(1);
    site = site(url);
    gameId = parts.group(2);
  }

  static House site(String url) {
    return new House(url, null)
        .withTimeout(Duration.ofSeconds(PATIENCE_SECONDS))
        .withAttempts(ATTEMPTS);
  }

  GameRecord record() {
    return site.record(gameId);
  }

  List<NoteKey> witnesses() {
    return site.witnesses();
  }

  List<String> earlierDraws(SignedRound round) {
    return EarlierDraws.of(site, url, round);
  }

  List<String> keyIds() {
    return site.keys().stream().map(listed -> listed.key().keyId()).toList();
  }
}
