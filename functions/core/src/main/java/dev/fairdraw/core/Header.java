package dev.fairdraw.core;

import java.util.List;

/**
 * What the statements of all schemes begin with.
 *
 * @param timestamp when the house says it committed, in Unix seconds
 * @param revealBy from when anyone may force the reveal, in Unix seconds
 * @param terms free text that binds what the results mean; empty for none
 * @param bets whole amounts in the smallest unit, without leading zeros
 */
public record Header(
    String gameId, long timestamp, long revealBy, String terms, List<String> bets) {
  public Header {
    Limits.gameId(gameId);
    Limits.range("timestamp", timestamp, 0, Limits.MAX);
    Limits.range("revealBy", revealBy, 0, Limits.MAX);
    Limits.terms(terms);
    bets = Limits.bets(bets);
  }
}
