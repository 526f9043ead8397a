package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.fields.Json;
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
 * @param listParts how many parts hold its raffle's list; 0 if the receipt has it, or has no raffle
 * @param enrolment null unless it was made to be registered
 */
public record JointGame(
    JointReceipt receipt,
    String requestHash,
    State state,
    Map<Integer, String> seeds,
    @Nullable String beaconSignature,
    @Nullable Long closesAt,
    int listParts,
    @Nullable Enrolment enrolment)
    implements Game {
  public JointGame {
    seeds = Map.copyOf(seeds);
    boolean unlisted = receipt.setup().draws().stream().anyMatch(Raffle.Unlisted.class::isInstance);
    Limits.range("parts", listParts, unlisted ? 1 : 0, unlisted ? RaffleParts.MOST : 0);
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
        item.unsigned("closesAt"),
        Math.toIntExact(requireNonNullElse(item.unsigned("parts"), 0L)),
        Enrolment.of(item));
  }

  public boolean isClosed(long now) {
    return closesAt != null && now >= closesAt;
  }

  // A stale seed would mislead its player, and so would a record from just before its registration.
  @Override
  public boolean isWatched() {
    return state instanceof Open && (enrolment == null || enrolment.proof() != null);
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
    return new JointGame(
        receipt, requestHash, state, seeds, signature, closesAt, listParts, enrolment);
  }

  public JointGame with(Enrolment changed) {
    return new JointGame(
        receipt, requestHash, state, seeds, beaconSignature, closesAt, listParts, changed);
  }

  @Override
  public int secretBytes() {
    return Joint.SECRET_BYTES;
  }

  @Override
  public JointGame endedWith(Secret secret) {
    return new JointGame(
        receipt,
        requestHash,
        new Ended(secret),
        seeds,
        beaconSignature,
        closesAt,
        listParts,
        enrolment);
  }

  @Override
  public SignedRound publicRound() {
    return inputs(receipt);
  }

  @Override
  public SignedRound wholeRound(Parts parts) {
    JointSetup setup = receipt.setup();
    JointReceipt whole =
        listParts == 0
            ? receipt
            : new JointReceipt(
                receipt.header(),
                receipt.key(),
                new JointSetup(
                    RaffleParts.listed(id(), setup.draws(), listParts, parts),
                    setup.playerHashes(),
                    setup.beaconRound()),
                receipt.houseHash(),
                receipt.signature());
    return state instanceof Ended ended
        ? Joint.reveal(whole, ended.secret(), seeds, beaconSignature)
            .withRegistration(registration())
        : inputs(whole);
  }

  /** The inputs that are public now, with nothing drawn from them. */
  private JointRound inputs(JointReceipt shown) {
    Secret known = state.known();
    String houseSeed = known == null ? null : HexFormat.of().formatHex(known.expose());
    return new JointRound(
            shown,
            new JointReveal(houseSeed, hasEnded() ? seeds : Map.of(), beaconSignature, null, null))
        .withRegistration(registration());
  }

  private @Nullable Registration registration() {
    return enrolment == null ? null : enrolment.registration();
  }

  @Override
  public Map<String, Object> unsignedFields() {
    return Json.object("closesAt", closesAt, "awaiting", awaiting());
  }

  @Override
  public Due due() {
    if (state instanceof Open) {
      return new Due(
          Due.Lane.PROMISED,
          Math.min(Chain.dueAt(receipt.setup().beaconRound()), Limits.MAX),
          id());
    }
    return closesAt == null
        ? Game.super.due()
        : new Due(Due.Lane.PROMISED, receipt.header().revealBy(), id());
  }

  @Override
  public long format() {
    if (enrolment != null) {
      return Item.REGISTERED;
    }
    List<Draw> draws = receipt.setup().draws();
    for (Draw draw : RaffleParts.unlisted(draws)) {
      if (draw instanceof Raffle.Unlisted raffle) {
        return raffle.prizes().isEmpty() ? Item.WITH_RAFFLE : Item.WITH_PRIZES;
      }
    }
    boolean fitsFormat1 =
        closesAt == null
            && draws.stream()
                .allMatch(draw -> List.of("integer", "sample", "weighted").contains(draw.type()))
            && draws.stream().mapToLong(Draw::count).sum() <= 10_000;
    return fitsFormat1 ? 1 : 2;
  }

  @Override
  public Item toItem() {
    return Item.of(
        this,
        Json.object(
            "closesAt",
            closesAt,
            "parts",
            listParts == 0 ? null : listParts,
            "enrolment",
            enrolment == null ? null : enrolment.fixed()),
        seeds,
        beaconSignature,
        enrolment == null ? null : enrolment.progress());
  }

  @Override
  public String toString() {
    return "JointGame[" + id() + ", " + status() + "]";
  }
}
