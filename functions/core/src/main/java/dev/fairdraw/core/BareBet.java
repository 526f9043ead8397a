package dev.fairdraw.core;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One bet from another site. Nothing signs it.
 *
 * @param serverSeed any text; null until the site has revealed it
 * @param clientSeed as it was given; white space at an end may or may not belong to it
 * @param result what the site showed, as the draw's own numbers
 * @param slot what the site showed for plinko, if it gave only the sum of the rows
 * @param results the outcome, if the bet also claims it under a series' name
 * @param bulletIndex the outcome, if the bet also claims it under the classic scheme's name
 * @param rowsAssumed whether the bet gave a plinko slot and no number of rows, so that {@code draw}
 *     has the usual 16. It is then refused unless they give that slot.
 * @param site null if it names no listed site, and so is checked as Stake's
 * @param tried the other sites whose formulas it was found not to fit
 */
public record BareBet(
    @Nullable String serverSeed,
    @Nullable String serverSeedHash,
    String clientSeed,
    long nonce,
    CasinoDraw draw,
    @Nullable List<Long> result,
    @Nullable Long slot,
    @Nullable List<List<Long>> results,
    @Nullable Long bulletIndex,
    boolean rowsAssumed,
    @Nullable Site site,
    List<Site> tried)
    implements Round {
  public BareBet {
    Limits.require(serverSeed != null || serverSeedHash != null, "serverSeed", "is missing");
    if (serverSeed != null) {
      Limits.require(!serverSeed.isEmpty(), "serverSeed", "must have at least one character");
      seed("serverSeed", serverSeed);
    }
    Limits.optionalHex("serverSeedHash", serverSeedHash, 64);
    seed("clientSeed", clientSeed);
    Limits.range("nonce", nonce, 0, Limits.MAX);
    result = result == null ? null : List.copyOf(result);
    results = results == null ? null : results.stream().map(List::copyOf).toList();
    Limits.require(
        slot == null || (result == null && draw.kind() == CasinoDraw.Kind.PLINKO),
        "result",
        "may be a slot only for plinko");
    tried = List.copyOf(tried);
    Site by = requireNonNullElse(site, Site.STAKE);
    requireOffered(by, draw, serverSeed);
    if (rowsAssumed) {
      Limits.require(
          slot != null && draw.count() == draw.kind().defaultCount(),
          "count",
          "may be assumed only for a plinko slot, and only as 16");
      // On a guess, another slot would accuse a site whose board had other rows.
      Limits.require(
          serverSeed == null
              || BareBetRules.isItsHash(serverSeed, serverSeedHash)
              || BareBetRules.givesSlot(by, serverSeed, clientSeed, nonce, draw, slot),
          "count",
          "is missing, and the usual 16 rows do not give this slot; give the number of rows, and"
              + " the slot if this is a payout");
    }
  }

  /** A bet that names no site. */
  public BareBet(
      @Nullable String serverSeed,
      @Nullable String serverSeedHash,
      String clientSeed,
      long nonce,
      CasinoDraw draw,
      @Nullable List<Long> result,
      @Nullable Long slot,
      @Nullable List<List<Long>> results,
      @Nullable Long bulletIndex,
      boolean rowsAssumed) {
    this(
        serverSeed,
        serverSeedHash,
        clientSeed,
        nonce,
        draw,
        result,
        slot,
        results,
        bulletIndex,
        rowsAssumed,
        null,
        List.of());
  }

  /** A bet whose draw assumes nothing. */
  public BareBet(
      @Nullable String serverSeed,
      @Nullable String serverSeedHash,
      String clientSeed,
      long nonce,
      CasinoDraw draw,
      @Nullable List<Long> result,
      @Nullable Long slot,
      @Nullable List<List<Long>> results,
      @Nullable Long bulletIndex) {
    this(
        serverSeed,
        serverSeedHash,
        clientSeed,
        nonce,
        draw,
        result,
        slot,
        results,
        bulletIndex,
        false);
  }

  private static void requireOffered(Site site, CasinoDraw draw, @Nullable String serverSeed) {
    if (site == Site.STAKE) {
      return;
    }
    if (!site.games().contains(draw.kind())) {
      throw site.hasNoSuchGame();
    }
    Limits.range(
        "count",
        draw.count(),
        1,
        draw.kind() == CasinoDraw.Kind.PLINKO ? SiteFormulas.MOST_PLINKO_ROWS : 1);
    Limits.require(
        serverSeed == null || site.hashOf(serverSeed).isPresent(),
        "serverSeed",
        "must be hex in a bet of " + site);
  }

  /** The same bet, known not to fit these sites either. */
  public BareBet afterTrying(List<Site> others) {
    return new BareBet(
        serverSeed,
        serverSeedHash,
        clientSeed,
        nonce,
        draw,
        result,
        slot,
        results,
        bulletIndex,
        rowsAssumed,
        site,
        others);
  }

  private static void seed(String field, String seed) {
    Limits.require(
        seed.codePointCount(0, seed.length()) <= 256, field, "must have at most 256 characters");
    Limits.wellFormed(field, seed);
  }

  @Override
  public Scheme scheme() {
    return Scheme.SERIES;
  }

  @Override
  public @Nullable VerifyingKey key() {
    return null;
  }

  @Override
  public String toString() {
    return "BareBet[hidden]";
  }
}
