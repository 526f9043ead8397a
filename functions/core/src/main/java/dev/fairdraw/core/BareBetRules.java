package dev.fairdraw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checks and summary of one bet from another site. */
record BareBetRules(BareBet bet) implements Rules {
  private record Candidate(String how, List<Long> results) {}

  static boolean isItsHash(String serverSeed, @Nullable String hash) {
    return hash != null
        && (serverSeed.equalsIgnoreCase(hash) || serverSeed.equalsIgnoreCase("0x" + hash));
  }

  static boolean givesSlot(
      String serverSeed, String clientSeed, long nonce, CasinoDraw draw, @Nullable Long slot) {
    return readings(clientSeed).stream()
        .map(seed -> sum(draw.results(Series.blocks(serverSeed, seed).apply(nonce))))
        .anyMatch(sum -> sum.equals(slot));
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
    Check house =
        serverSeed != null && isItsHash(serverSeed, bet.serverSeedHash())
            ? Check.fail(
                "house",
                "The hash was given as the server seed. The site shows the seed itself once you"
                    + " rotate it.")
            : Check.house(serverSeed, bet.serverSeedHash());
    if (serverSeed == null) {
      // This is how a bet looks until its player rotates the seed, so a result is no false claim.
      Check outcome =
          Check.skip("outcome", "The result cannot be recomputed without the server seed.");
      return new Findings(List.of(house, outcome), null, null);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (String clientSeed : readings(bet.clientSeed())) {
      for (Candidate each : byFormula(Series.blocks(serverSeed, clientSeed).apply(bet.nonce()))) {
        candidates.add(new Candidate(each.how() + assumed(clientSeed), each.results()));
      }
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
                "The stated result is not the recomputed one. The site may use another formula, so"
                    + " this alone does not show that it cheated.");
    return new Findings(List.of(house, outcome), null, List.of(taken.results()));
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

  /** The protocol's results, then for limbo those of the two other formulas that sites use. */
  private List<Candidate> byFormula(Blocks blocks) {
    CasinoDraw draw = bet.draw();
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
  public String summary(Verdict.Kind kind, boolean trusted) {
    if (kind == Verdict.Kind.FAILED) {
      return "A check failed, so these values do not belong together. Compare each with what the"
          + " site shows.";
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
