package dev.fairdraw.json.internal;

import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.ClassicReveal;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.SeedHashAlgorithm;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.UnreadableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a round in any of the forms that people paste. */
public final class RoundReader {
  private static final Fields.Shape<List<String>> BETS = Shapes.listOf(Shapes::digits);

  private RoundReader() {}

  /** Throws a {@link UnreadableException} that names the cause if the round is unreadable. */
  public static Round read(String text) {
    return Json.whenInvalid(() -> read(Fields.parse(text, Fields.Names.AS_PASTED)));
  }

  private static Round read(Fields round) {
    if (round.optional("version", Shapes::whole, 1L) != Receipt.VERSION) {
      throw new InvalidFieldException(
          "version", "must be 1; a later version needs a newer verifier");
    }
    Scheme scheme = Scheme.named(round.optional("scheme", Fields.Names.AS_PASTED::word, "classic"));
    VerifyingKey key = round.required("publicKey", KeyText::key);
    if (scheme == Scheme.JOINT) {
      return joint(round, key);
    }
    String proof = round.required("proof", KeyText.signatureBy(key));
    int chambers = Limits.chambers(round.required("chambers", Shapes::whole));
    String commitment = round.required("bulletIndexHash", Shapes::hex);
    String alphaHex = AlphaReader.classic(round, key, proof);
    if (round.has("signature")) {
      var receipt =
          new ClassicReceipt(
              header(round),
              key,
              chambers,
              proof,
              commitment,
              round.required("signature", KeyText.signatureBy(key)));
      return new ClassicRound(
          receipt, round.optional("keyId", Shapes::hex), alphaHex, classicReveal(round));
    }
    if (alphaHex == null) {
      throw new InvalidFieldException("alpha", "is missing");
    }
    return new BareRound(
        key, alphaHex, proof, chambers, commitment, classicReveal(round), labels(round));
  }

  private static Header header(Fields round) {
    return new Header(
        round.required("gameId", Shapes::text),
        round.required("timestamp", Shapes::whole),
        round.required("revealBy", Shapes::whole),
        round.optional("terms", Shapes::text, ""),
        round.optional("bets", BETS, List.of()));
  }

  private static BareRound.Labels labels(Fields round) {
    return new BareRound.Labels(
        round.optional("gameId", Shapes::text),
        round.optional("keyId", Shapes::hex),
        round.optional("timestamp", Shapes::whole),
        round.optional("revealBy", Shapes::whole),
        round.optional("terms", Shapes::text),
        round.optional("bets", BETS));
  }

  private static ClassicReveal classicReveal(Fields round) {
    return new ClassicReveal(
        round.optional("seed", Shapes::hex),
        round.optional("salt", Shapes::hex),
        round.optional("seedHash", Shapes::hex),
        SeedHashAlgorithm.named(
            round.optional("seedHashAlgorithm", Fields.Names.AS_PASTED::word, "sha512")),
        round.optional("beta", Shapes::hex),
        round.optional("bulletIndex", RoundReader::result),
        round.ifShaped("results", Shapes.listOf(Shapes.listOf(Shapes::whole))));
  }

  private static JointRound joint(Fields round, VerifyingKey key) {
    var setup =
        new JointSetup(
            round.required("draws", DrawJson.draws(Fields.Names.AS_PASTED)),
            round.optional("playerHashes", Shapes.listOf(Shapes::hex), List.of()),
            round.optional("beaconRound", Shapes::whole, 0L));
    var receipt =
        new JointReceipt(
            header(round),
            key,
            setup,
            round.required("houseHash", Shapes::hex),
            round.required("signature", KeyText.signatureBy(key)));
    var reveal =
        new JointReveal(
            round.optional("houseSeed", Shapes::hex),
            round.optional("playerSeeds", seeds(setup.playerHashes().size()), Map.of()),
            round.optional("beaconSignature", Shapes::hex),
            round.optional("beta", Shapes::hex),
            round.optional("results", Shapes.listOf(Shapes.listOf(RoundReader::result))),
            round.ifShaped("bulletIndex", Shapes::whole));
    return new JointRound(
        receipt,
        round.optional("keyId", Shapes::hex),
        round.optional("alpha", AlphaReader::joint),
        reveal);
  }

  private static Fields.Shape<Map<Integer, String>> seeds(int seats) {
    return (field, value) -> {
      if (!(value instanceof JsonValue.Arr list) || list.items().size() != seats) {
        throw new InvalidFieldException(
            field, "must be a list as long as playerHashes, with null for a missing seed");
      }
      Map<Integer, String> seeds = new HashMap<>();
      for (int seat = 0; seat < seats; seat++) {
        if (list.items().get(seat) != JsonValue.Literal.NULL) {
          seeds.put(seat, Shapes.hex(field + "[" + seat + "]", list.items().get(seat)));
        }
      }
      return seeds;
    };
  }

  private static long result(String field, JsonValue value) {
    return Limits.range(field, Shapes.whole(field, value), -Limits.MAX, Limits.MAX);
  }
}
