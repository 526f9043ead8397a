package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a player knows of their bets that the bets do not say. */
public final class Hints {
  public static final Hints NONE = new Hints(null, List.of());

  private final @Nullable Site site;
  private final List<String> seeds;
  private final Map<String, String> byHash = new HashMap<>();
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  /**
   * @param site that of bets which name no listed one
   * @param serverSeeds revealed since the bets were made
   */
  public Hints(@Nullable Site site, List<String> serverSeeds) {
    this.site = site;
    seeds = serverSeeds.stream().map(Limits::trim).distinct().toList();
    for (String seed : seeds) {
      Stream.of(Site.values())
          .flatMap(each -> each.hashOf(seed).stream())
          .forEach(hash -> byHash.put(hash, seed));
    }
  }

  /**
   * The site that a bet or a crash game names, or else the hinted one. Any other is passed over.
   */
  @Nullable Site siteOf(Fields bet) {
    Site named = bet.ifShaped("site", Hints::site);
    bet.passOver("site");
    return named == null ? site : named;
  }

  private static Site site(String field, JsonValue value) {
    return Site.named(Shapes.text(field, value))
        .orElseThrow(() -> new InvalidFieldException(field, "is not listed"));
  }

  @Nullable String seedWith(@Nullable String hash) {
    return hash == null ? null : byHash.get(hash);
  }

  void noteBetWith(@Nullable String hash) {
    Optional.ofNullable(seedWith(hash)).ifPresent(used::add);
  }

  /** The seeds whose hash no bet has had so far. */
  public List<String> unusedSeeds() {
    return seeds.stream().filter(seed -> !used.contains(seed)).toList();
  }
}
