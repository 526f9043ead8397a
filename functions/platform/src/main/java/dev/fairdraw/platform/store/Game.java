package dev.fairdraw.platform.store;

import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.ClassicReveal;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A game on record.
 *
 * @param requestHash tells a retry of the request that made it from a different request
 * @param seeds the players' seeds that are in, by seat; no response shows them before the end
 * @param closesAt from when no new seed is taken, if the game closes; nothing signs it
 */
public record Game(
    Receipt receipt,
    String requestHash,
    State state,
    Map<Integer, String> seeds,
    @Nullable String beaconSignature,
    @Nullable Long closesAt) {
  /** Where the house's secret is. A game that must keep it has no field for it in the clear. */
  public sealed interface State {}

  /** Committed, with the secret's ciphertext in base64. */
  public record Sealed(String ciphertext) implements State {}

  /** Committed, with a secret that is public from the start. */
  public record Open(Secret secret) implements State {}

  /** Revealed or void, and never changed again. */
  public record Ended(Secret secret) implements State {}

  /** Each prints as its name in the API. */
  public enum Status {
    COMMITTED,
    REVEALED,
    VOID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Game {
    seeds = Map.copyOf(seeds);
    if (receipt instanceof JointReceipt joint) {
      // Built only for its checks of each input's shape and seat.
      var unused = new JointRound(joint, new JointReveal(null, seeds, beaconSignature, null, null));
    }
  }

  /** A game that never closes. */
  public Game(
      Receipt receipt,
      String requestHash,
      State state,
      Map<Integer, String> seeds,
      @Nullable String beaconSignature) {
    this(receipt, requestHash, state, seeds, beaconSignature, null);
  }

  public String id() {
    return receipt.header().gameId();
  }

  public boolean hasEnded() {
    return state instanceof Ended;
  }

  public boolean isClosed(long now) {
    return closesAt != null && now >= closesAt;
  }

  public Status status() {
    if (!hasEnded()) {
      return Status.COMMITTED;
    }
    return awaiting().isEmpty() ? Status.REVEALED : Status.VOID;
  }

  public List<String> playerHashes() {
    return receipt instanceof JointReceipt joint ? joint.setup().playerHashes() : List.of();
  }

  /** The game's drand round, or 0 for none. */
  public long beaconRound() {
    return receipt instanceof JointReceipt joint ? joint.setup().beaconRound() : 0;
  }

  /** The seats with no seed yet. */
  public List<Integer> awaiting() {
    return IntStream.range(0, playerHashes().size())
        .filter(seat -> !seeds.containsKey(seat))
        .boxed()
        .toList();
  }

  public Game withBeacon(String signature) {
    return new Game(receipt, requestHash, state, seeds, signature, closesAt);
  }

  public Game endedWith(Secret secret) {
    return new Game(receipt, requestHash, new Ended(secret), seeds, beaconSignature, closesAt);
  }

  /** What anyone may see of the game now. */
  public SignedRound publicRound() {
    if (receipt instanceof JointReceipt joint) {
      if (state instanceof Ended ended) {
        return Joint.reveal(joint, ended.secret(), seeds, beaconSignature);
      }
      String houseSeed =
          state instanceof Open open ? HexFormat.of().formatHex(open.secret().expose()) : null;
      return new JointRound(
          joint, new JointReveal(houseSeed, Map.of(), beaconSignature, null, null));
    }
    ClassicReceipt classic = (ClassicReceipt) receipt;
    return state instanceof Ended ended
        ? Classic.reveal(classic, ended.secret())
        : new ClassicRound(classic, ClassicReveal.NONE);
  }

  @Override
  public String toString() {
    return "Game[" + id() + ", " + status() + "]";
  }
}
