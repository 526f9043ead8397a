package dev.fairdraw.core;

/**
 * One bet of a series.
 *
 * @param wager free text that says what is staked on what, and by which pay table; may be empty
 */
public record Play(Draw draw, String wager) {
  public Play {
    Limits.require(
        Limits.weights(draw) <= Limits.WEIGHTS, "weights", "must have at most 10000 weights");
    Limits.require(!Limits.isRaffle(draw), "type", "may be raffle only in a joint game");
    Limits.line("wager", wager, 200);
  }
}
