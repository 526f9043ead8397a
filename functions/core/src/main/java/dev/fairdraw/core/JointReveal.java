package dev.fairdraw.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and results of a joint game, as far as a round shows them.
 *
 * @param playerSeeds the seeds that are present, by seat from 0
 * @param bulletIndex the outcome, if the round also claims it under the classic scheme's name
 * @param winners the names that the round claims its raffle gave, and likewise {@code spares}
 */
public record JointReveal(
    @Nullable String houseSeed,
    Map<Integer, String> playerSeeds,
    @Nullable String beaconSignature,
    @Nullable String beta,
    @Nullable List<List<Long>> results,
    @Nullable Long bulletIndex,
    @Nullable List<String> winners,
    @Nullable List<String> spares) {
  /** Nothing revealed yet. */
  public static final JointReveal NONE = new JointReveal(null, Map.of(), null, null, null);

  public JointReveal {
    Limits.optionalHex("houseSeed", houseSeed, 64);
    new TreeMap<>(playerSeeds)
        .forEach((seat, seed) -> Limits.hex("playerSeeds[" + seat + "]", seed, 64));
    playerSeeds = Map.copyOf(playerSeeds);
    Limits.optionalHex("beaconSignature", beaconSignature, 96);
    Limits.optionalHex("beta", beta, 64);
    results = results == null ? null : results.stream().map(List::copyOf).toList();
    winners = winners == null ? null : List.copyOf(winners);
    spares = spares == null ? null : List.copyOf(spares);
  }

  public JointReveal(
      @Nullable String houseSeed,
      Map<Integer, String> playerSeeds,
      @Nullable String beaconSignature,
      @Nullable String beta,
      @Nullable List<List<Long>> results) {
    this(houseSeed, playerSeeds, beaconSignature, beta, results, null, null, null);
  }

  @Override
  public String toString() {
    return "JointReveal[hidden]";
  }
}
