package dev.fairdraw.platform.store;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.Json;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A joint game on record.
 *
 * @param seeds the players' seeds that are in, by seat; no response shows them before the end
 * @param closesAt from when no new seed is taken, if the game closes; nothing signs it
 */
public record JointGame(
    JointReceipt receipt,
    String requestHash,
    State state,
    Map<Integer, String> seeds,
    @Nullable String beaconSignature,
    @Nullable Long closesAt)
    implements Game {
  public JointGame {
    seeds = Map.copyOf(seeds);
    // Built only for its checks of each input's shape and seat.
    var unused = new JointRound(receipt, new JointReveal(null, seeds, beaconSignature, null, null));
  }

  static JointGame of(Item item, JointReceipt receipt) {
    return new JointGame(
        receipt,
        item.requestHash(),
        item.state(Joint.SECRET_BYTES),
        item.seeds(),
        item.beaconSignature(),
        item.closesAt());
  }

  public boolean isClosed(long now) {
    return closesAt != null && now >= closesAt;
  }

  /** The seats with no seed yet. */
  public List<Integer> awaiting() {
    return IntStream.range(0, receipt.setup().playerHashes().size())
        .filter(seat -> !seeds.containsKey(seat))
        .boxed()
        .toList();
  }

  @Override
  public Status status() {
    return hasEnded() && !awaiting().isEmpty() ? Status.VOID : Game.super.status();
  }

  public JointGame withBeacon(String signature) {
    return new JointGame(receipt, requestHash, state, seeds, signature, closesAt);
  }

  @Override
  public JointGame endedWith(Secret secret) {
    return new JointGame(receipt, requestHash, new Ended(secret), seeds, beaconSignature, closesAt);
  }

  @Override
  public SignedRound publicRound() {
    if (state instanceof Ended ended) {
      return Joint.reveal(receipt, ended.secret(), seeds, beaconSignature);
    }
    String houseSeed =
        state instanceof Open open ? HexFormat.of().formatHex(open.secret().expose()) : null;
    return new JointRound(
        receipt, new JointReveal(houseSeed, Map.of(), beaconSignature, null, null));
  }

  @Override
  public Map<String, Object> unsignedFields() {
    return Json.object("closesAt", closesAt, "awaiting", awaiting());
  }

  @Override
  public long format() {
    List<Draw> draws = receipt.setup().draws();
    boolean fitsFormat1 =
        closesAt == null
            && draws.stream()
                .allMatch(draw -> List.of("integer", "sample", "weighted").contains(draw.type()))
            && draws.stream().mapToLong(Draw::count).sum() <= 10_000;
    return fitsFormat1 ? 1 : 2;
  }

  @Override
  public Item toItem() {
    return Item.of(this, closesAt, seeds, beaconSignature, null);
  }

  @Override
  public String toString() {
    return "JointGame[" + id() + ", " + status() + "]";
  }
}
