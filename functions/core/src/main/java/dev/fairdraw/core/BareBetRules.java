package dev.fairdraw.core;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks and summary of one bet from another site. */
record BareBetRules(BareBet bet) implements Rules {
  static final String FAILED =
      "A check failed, so these values do not belong together. Compare each with what the site"
          + " shows.";

  private record Candidate(String how, List<Long> results) {}

  static boolean isItsHash(String serverSeed, @Nullable String hash) {
    return hash != null
        && (serverSeed.equalsIgnoreCase(hash) || serverSeed.equalsIgnoreCase("0x" + hash));
  }

  static boolean givesSlot(
      Site site,
      String serverSeed,
      String clientSeed,
      long nonce,
      CasinoDraw draw,
      @Nullable Long slot) {
    return readings(clientSeed).stream()
        .flatMap(seed -> byFormula(site, serverSeed, seed, nonce, draw).stream())
        .anyMatch(each -> Long.valueOf(sum(each.results())).equals(slot));
  }

  // White space at an end mostly comes from copying, but a site may have kept what was typed.
  private static List<String> readings(String clientSeed) {
    String trimmed = Limits.trim(clientSeed);
    return trimmed.equals(clientSeed) ? List.of(clientSeed) : List.of(trimmed, clientSeed);
  }

  private static long sum(List<Long> rows) {
    return rows.stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public Findings run(SignatureCheck signatures, Chain chain) {
    String serverSeed = bet.serverSeed();
    Check house = house(serverSeed, bet.serverSeedHash());
    if (serverSeed == null) {
      // This is how a bet looks until its player rotates the seed, so a result is no false claim.
      Check outcome =
          Check.skip("outcome", "The result cannot be recomputed without the server seed.");
      return new Findings(List.of(house, outcome), null, null);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (String clientSeed : readings(bet.clientSeed())) {
      for (Candidate each : byFormula(site(), serverSeed, clientSeed, bet.nonce(), bet.draw())) {
        candidates.add(new Candidate(each.how() + assumed(clientSeed), each.results()));
      }
    }
    if (candidates.isEmpty()) {
      return new Findings(
          List.of(
              house, Check.fail("outcome", "The site's formula gives no result for these seeds.")),
          null,
          null);
    }
    Optional<Candidate> match =
        candidates.stream().filter(candidate -> isStated(candidate.results())).findFirst();
    Candidate taken = match.orElse(candidates.get(0));
    Check outcome =
        !statesAResult()
            ? Check.skip("outcome", "The bet states no result" + computed() + ".")
            : Check.of(
                "outcome",
                match.isPresent(),
                "The stated result is the recomputed one" + taken.how() + ".",
                mismatch());
    return new Findings(List.of(house, outcome), null, List.of(taken.results()));
  }

  private Site site() {
    return requireNonNullElse(bet.site(), Site.STAKE);
  }

  private Check house(@Nullable String seed, @Nullable String hash) {
    if (seed == null || hash == null) {
      return Check.house(seed, hash);
    }
    if (isItsHash(seed, hash)) {
      return Check.fail(
          "house",
          "The hash was given as the server seed. The site shows the seed itself once you rotate"
              + " it.");
    }
    return Check.of(
        "house",
        site().hashOf(seed).equals(Optional.of(hash)),
        "The house's seed is the one that it committed to.",
        bet.site() == null
            ? "The server seed does not give this hash. A site that is not listed may hash its seed"
                + " another way, so this alone does not show that it cheated."
            : "The server seed does not give this hash, in the way that "
                + site()
                + " is known to make it.");
  }

  private String mismatch() {
    boolean mayBeAPayout =
        bet.slot() != null
            || (bet.draw().kind() == CasinoDraw.Kind.WHEEL && bet.draw().count() == 1);
    String sites =
        Stream.concat(Stream.of(site()), bet.tried().stream())
            .map(String::valueOf)
            .collect(joining(", "));
    return "The stated result is not the recomputed one."
        + (mayBeAPayout ? " It was read as a slot, counted from 0, but could be a payout." : "")
        + (bet.site() == null
            ? " Formulas tried: " + sites + ". A site that is not listed may use another formula,"
            : " The formula of " + sites + " may have changed,")
        + " so this alone does not show that it cheated.";
  }

  private String assumed(String clientSeed) {
    return (bet.rowsAssumed() ? ", assuming 16 rows" : "")
        + (readings(bet.clientSeed()).size() == 1
            ? ""
            : (clientSeed.equals(bet.clientSeed()) ? ", with" : ", without")
                + " the white space around the client seed");
  }

  private String computed() {
    String assumed = assumed(Limits.trim(bet.clientSeed()));
    return assumed.isEmpty() ? "" : ". One was computed" + assumed;
  }

  private static List<Candidate> byFormula(
      Site site, String serverSeed, String clientSeed, long nonce, CasinoDraw draw) {
    if (site == Site.STAKE) {
      return byStakesFormula(draw, Series.blocks(serverSeed, clientSeed).apply(nonce));
    }
    return SiteFormulas.rows(site, draw.kind())
        .map(
            row ->
                new Candidate(
                    ", by the formula of " + site + row.how(),
                    row.formula()
                        .numbers(serverSeed, clientSeed, nonce)
                        .limit(draw.count())
                        .boxed()
                        .toList()))
        .filter(candidate -> !candidate.results().isEmpty())
        .toList();
  }

  /** The protocol's results, then for limbo those of the two other formulas that sites use. */
  private static List<Candidate> byStakesFormula(CasinoDraw draw, Blocks blocks) {
    if (draw.kind() != CasinoDraw.Kind.LIMBO) {
      return List.of(new Candidate("", draw.results(blocks)));
    }
    var words = new Words(blocks);
    List<Double> scaled =
        draw.repeat(words::next32).stream().map(word -> (word / 0x1p32) * 1e8).toList();
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(
        new Candidate(", by the formula 16777216 / ((w >> 8) + 1)", draw.results(blocks)));
    candidates.add(
        new Candidate(
            ", by the formula 1e8 / (floor(f * 1e8) + 1)",
            scaled.stream().map(x -> CasinoDraw.multiplier(1e8 / (Math.floor(x) + 1))).toList()));
    if (!scaled.contains(0.0)) {
      candidates.add(
          new Candidate(
              ", by the formula 1e8 / (f * 1e8)",
              scaled.stream().map(x -> CasinoDraw.multiplier(1e8 / x)).toList()));
    }
    return candidates;
  }

  private boolean statesAResult() {
    return bet.result() != null
        || bet.slot() != null
        || bet.results() != null
        || bet.bulletIndex() != null;
  }

  private boolean isStated(List<Long> results) {
    if (Check.outcome(bet.results(), bet.bulletIndex(), List.of(results)).result()
        == Check.Result.FAIL) {
      return false;
    }
    List<Long> stated = bet.result();
    if (stated == null) {
      return bet.slot() == null || bet.slot() == sum(results);
    }
    CasinoDraw.Kind kind = bet.draw().kind();
    return (kind == CasinoDraw.Kind.MINES || kind == CasinoDraw.Kind.KENO)
        ? stated.stream().sorted().toList().equals(results.stream().sorted().toList())
        : stated.equals(results);
  }

  @Override
  public String summary(Verdict.Kind kind, boolean trusted, Findings findings) {
    if (kind == Verdict.Kind.FAILED) {
      return FAILED;
    }
    if (kind == Verdict.Kind.PENDING) {
      return "The site has not revealed this bet's server seed, so nothing was checked. Rotate the"
          + " seed there, then check again.";
    }
    if (bet.serverSeedHash() == null) {
      return statesAResult()
          ? "The result follows from these seeds. With no hash, nothing shows that the site fixed"
              + " its seed before you bet."
          : "The result was computed from these seeds, and nothing was checked: the bet gives no"
              + " hash and no result.";
    }
    return (statesAResult()
            ? "The server seed matches its hash, and the result follows from the seeds."
            : "The server seed matches its hash. Compare the computed result with the one that you"
                + " were shown.")
        + " That counts only if you saw the hash first and then chose a fresh client seed. Nothing"
        + " signs this bet, so it proves nothing to anyone else.";
  }
}
