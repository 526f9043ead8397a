package dev.fairdraw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checks and summary of one bet from another site. */
record BareBetRules(BareBet bet) implements Rules {
  private record Candidate(String formula, List<Long> results) {}

  @Override
  public Findings run(SignatureCheck signatures, Chain chain) {
    String serverSeed = bet.serverSeed();
    Check house = Check.house(serverSeed, bet.serverSeedHash());
    if (serverSeed == null) {
      // This is how a bet looks until its player rotates the seed, so a result is no false claim.
      Check outcome =
          Check.skip("outcome", "The result cannot be recomputed without the server seed.");
      return new Findings(List.of(house, outcome), null, null);
    }
    List<Candidate> candidates =
        candidates(Series.blocks(serverSeed, bet.clientSeed()).apply(bet.nonce()));
    Optional<Candidate> match =
        candidates.stream().filter(candidate -> isStated(candidate.results())).findFirst();
    Candidate taken = match.orElse(candidates.get(0));
    Check outcome =
        !statesAResult()
            ? Check.skip("outcome", "The bet states no result.")
            : Check.of(
                "outcome",
                match.isPresent(),
                "The stated result is the recomputed one" + taken.formula() + ".",
                "The stated result is not the recomputed one. The site may use another formula, so"
                    + " this alone does not show that it cheated.");
    return new Findings(List.of(house, outcome), null, List.of(taken.results()));
  }

  /** The protocol's results, then for limbo those of the two other formulas that sites use. */
  private List<Candidate> candidates(Blocks blocks) {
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
      return bet.slot() == null || bet.slot() == results.stream().mapToLong(Long::longValue).sum();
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

  @Override
  public @Nullable String gameId() {
    return null;
  }

  @Override
  public boolean agreesWith(SignedRound stored) {
    return false;
  }
}
