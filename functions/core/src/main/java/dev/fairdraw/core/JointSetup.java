package dev.fairdraw.core;

import java.util.List;

/**
 * What a joint game draws, and who besides the house supplies its randomness.
 *
 * @param playerHashes the hash of each seat's seed, in seat order
 * @param beaconRound the drand round that enters the outcome, or 0 for none
 */
public record JointSetup(List<Draw> draws, List<String> playerHashes, long beaconRound) {
  public JointSetup {
    draws = Limits.draws(draws);
    playerHashes = Limits.playerHashes(playerHashes);
    Limits.range("beaconRound", beaconRound, 0, Limits.MAX);
    Limits.require(
        !playerHashes.isEmpty() || beaconRound != 0,
        "playerHashes",
        "must have at least one hash in a joint game with no beacon");
  }

  public boolean hasBeacon() {
    return beaconRound != 0;
  }
}
