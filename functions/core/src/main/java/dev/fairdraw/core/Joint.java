package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code joint} scheme. Every source of randomness is fixed in the statement before any is
 * known to the others, and no signature of the house enters the outcome, so nobody can steer it.
 */
public final class Joint {
  /** A game's secret: the house seed. */
  public static final int SECRET_BYTES = 32;

  private Joint() {}

  /** Commits to the house seed and to the other inputs' hashes. Signs once. */
  public static JointReceipt commit(Header header, JointSetup setup, Secret secret, Signer signer) {
    // Such a game could never verify: the house may already know that beacon.
    Limits.require(
        !setup.hasBeacon() || Chain.dueAt(setup.beaconRound()) > header.timestamp(),
        "beaconRound",
        "must be due after timestamp");
    VerifyingKey key = signer.key();
    key.requireSecp256k1();
    String houseHash = Sha256.hex(secret.hex(SECRET_BYTES));
    String signature = Ecdsa.sign(signer, key, JointRules.statement(header, key, setup, houseHash));
    return new JointReceipt(header, key, setup, houseHash, signature);
  }

  /**
   * The round with the house seed shown, and with its results if every input is in. It checks none
   * of the inputs; {@link Verifier} does.
   */
  public static JointRound reveal(
      JointReceipt receipt,
      Secret secret,
      Map<Integer, String> playerSeeds,
      @Nullable String beaconSignature) {
    String houseSeed = secret.hex(SECRET_BYTES);

    String beta =
        beta(
            new JointRound(
                receipt, new JointReveal(houseSeed, playerSeeds, beaconSignature, null, null)));
    List<List<Long>> results = beta == null ? null : results(receipt.setup().draws(), beta);
    Raffle.Prizes prizes = Raffle.drawn(receipt.setup().draws(), results);
    return new JointRound(
        receipt,
        new JointReveal(
            houseSeed,
            playerSeeds,
            beaconSignature,
            beta,
            results,
            null,
            prizes == null ? null : prizes.winners(),
            prizes == null ? null : prizes.spares()));
  }

  /** Null while an input is missing. */
  static @Nullable String beta(JointRound round) {
    JointReveal inputs = round.reveal();
    String signature = inputs.beaconSignature();
    if (inputs.houseSeed() == null
        || !round.hasEverySeed()
        || (round.receipt().setup().hasBeacon() && signature == null)) {
      return null;
    }
    Collection<String> seeds = new TreeMap<>(inputs.playerSeeds()).values();
    return Sha256.hex(
        round.receipt().alpha()
            + Statement.line("houseSeed", inputs.houseSeed())
            + Statement.line("playerSeeds", seeds.isEmpty() ? "-" : String.join(",", seeds))
            + Statement.line(
                "randomness", signature == null ? "-" : Hex.of(Sha256.of(Hex.bytes(signature)))));
  }

  static List<List<Long>> results(List<Draw> draws, String beta) {
    return IntStream.range(0, draws.size())
        .mapToObj(d -> draws.get(d).results(blocks(beta, d)))
        .toList();
  }

  static Blocks blocks(String beta, int draw) {
    return c -> Sha256.of((beta + ":" + draw + ":" + c).getBytes(UTF_8));
  }
}
