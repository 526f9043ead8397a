package dev.fairdraw.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checks and summary of one crash game from another site. */
final class CrashRules implements Rules {
  private static final String CHAIN = "chain";

  private final CrashGame game;
  private final Optional<KnownChain> known;
  private final ChainWalk walk;

  CrashRules(CrashGame game, ChainWalk walk) {
    this.game = game;
    this.known = game.known();
    this.walk = walk;
  }

  @Override
  public Findings run(SignatureCheck signatures, Chain chain) {
    Long multiplier =
        CrashFormulas.multiplier(game.site(), game.game(), game.gameHash(), salt()).orElse(null);
    return new Findings(
        List.of(chain(), outcome(multiplier)),
        null,
        multiplier == null ? null : List.of(List.of(multiplier)));
  }

  private String salt() {
    return known.map(KnownChain::salt).orElseGet(() -> requireNonNull(game.salt()));
  }

  private Check chain() {
    Long number = game.gameNumber();
    String end = known.map(KnownChain::end).orElse(game.chainEnd());
    if (number == null || end == null) {
      return Check.skip(
          CHAIN,
          number == null
              ? "The game gives no number, so its chain was not followed."
              : "The game is on no known chain and gives no chainEnd, so its chain was not"
                  + " followed.");
    }
    // A site that may choose the salt may choose the result.
    if (KnownChain.ALL.stream()
        .anyMatch(chain -> chain.end().equals(end) && !chain.salt().equals(salt()))) {
      return Check.fail(CHAIN, "This chain was published with another salt.");
    }
    long steps = number - known.map(KnownChain::before).orElse(0L);
    if (steps > ChainWalk.MOST_STEPS) {
      return Check.skip(
          CHAIN, "The chain has over 25,000,000 steps to its end, and was not followed.");
    }
    String target = known.isPresent() ? "the end that " + game.site() + " published" : "chainEnd";
    return switch (walk.walk(
        game.gameHash(), steps, known.map(KnownChain::step).orElse(ChainWalk.Step.TEXT), end)) {
      case REACHED ->
          new Check(
              CHAIN,
              Check.Result.PASS,
              "The game's hash leads to " + target + ", at step " + steps + ".");
      case MISSED ->
          Check.fail(
              CHAIN,
              "The game's hash does not lead to "
                  + target
                  + " at step "
                  + steps
                  + ". Check the game's number and its hash.");
      case TOO_LONG_HERE ->
          Check.skip(
              CHAIN,
              "The chain has over 10,000 steps to its end. The page and fairdraw verify follow"
                  + " it.");
      case INPUT_TOO_LONG ->
          Check.skip(
              CHAIN,
              "This input's chains have over 100,000,000 steps in all, so this one was not"
                  + " followed. Check the game alone.");
    };
  }

  private Check outcome(@Nullable Long multiplier) {
    if (multiplier == null) {
      return Check.fail("outcome", "The site's formula gives no result for this hash.");
    }
    if (game.result() == null) {
      return Check.skip("outcome", "The game states no result.");
    }
    return Check.of(
        "outcome",
        multiplier.equals(game.result()),
        "The stated result is the recomputed one, by the formula of " + game.site() + ".",
        "The stated result is not the recomputed one. The salt or the formula of "
            + game.site()
            + " may have changed, so this alone does not show that it cheated."
            + (known.isPresent() ? " It was checked as crash, with its known chain's salt." : ""));
  }

  @Override
  public boolean expectsAReceipt() {
    return false;
  }

  @Override
  public String summary(Verdict.Kind kind, boolean trusted, Findings findings) {
    if (kind == Verdict.Kind.FAILED) {
      return BareBetRules.FAILED;
    }
    return (game.result() == null
            ? "The result was computed from this hash. Compare it with the one that you were shown."
            : "The result follows from this hash.")
        + (!findings.passed(CHAIN)
            ? " Without the chain, nothing shows that the game was fixed in advance."
            : known.isPresent()
                ? " The hash is on the chain that the site published, so the game was fixed in"
                    + " advance."
                : " The hash leads to chainEnd, which counts only if the site published that before"
                    + " its games.")
        + (known.isPresent() ? "" : " The salt is the site's word.");
  }
}
