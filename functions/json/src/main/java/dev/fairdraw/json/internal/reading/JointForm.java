package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a joint round. */
final class JointForm implements Form {
  @Override
  public Round read(Fields round) {
    return read(round, DrawJson.draws(Fields.Names.AS_PASTED));
  }

  @Override
  public Round readStored(Fields receipt) {
    return read(receipt, DrawJson.storedDraws());
  }

  private static Round read(Fields round, Fields.Shape<List<Draw>> draws) {
    VerifyingKey key = round.required("publicKey", KeyText::key);
    var setup =
        new JointSetup(
            round.required("draws", draws),
            round.optional("playerHashes", Shapes.listOf(Shapes::hex), List.of()),
            round.optional("beaconRound", Shapes::whole, 0L));
    var receipt =
        new JointReceipt(
            HeaderJson.read(round),
            key,
            setup,
            round.required("houseHash", Shapes::hex),
            round.required("signature", KeyText.signatureBy(key)));
    // Any other game may use these two names for data of its own.
    boolean hasRaffle = Raffle.among(setup.draws()).isPresent();
    var reveal =
        new JointReveal(
            round.optional("houseSeed", Shapes::hex),
            round.optional("playerSeeds", seeds(setup.playerHashes().size()), Map.of()),
            round.optional("beaconSignature", Shapes::hex),
            round.optional("beta", Shapes::hex),
            round.optional("results", Shapes.listOf(Shapes.listOf(Shapes.RESULT))),
            round.ifShaped("bulletIndex", Shapes::whole),
            hasRaffle ? round.optional("winners", Shapes.listOf(Shapes::text)) : null,
            hasRaffle ? round.optional("spares", Shapes.listOf(Shapes::text)) : null);
    return new JointRound(
        receipt,
        round.optional("keyId", Shapes::hex),
        round.optional("alpha", AlphaReader::statement),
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

  @Override
  public Map<String, Object> committed(Receipt receipt) {
    var joint = (JointReceipt) receipt;
    JointSetup setup = joint.setup();
    return Json.object(
        "draws", setup.draws().stream().map(DrawJson::write).toList(),
        "houseHash", joint.houseHash(),
        "playerHashes", setup.playerHashes(),
        "beaconRound", setup.hasBeacon() ? setup.beaconRound() : null);
  }

  @Override
  public Map<String, Object> stated(Round round) {
    var joint = (JointRound) round;
    JointReveal reveal = joint.reveal();
    List<@Nullable String> seeds = new ArrayList<>();
    for (int seat = 0; seat < joint.receipt().setup().playerHashes().size(); seat++) {
      seeds.add(reveal.playerSeeds().get(seat));
    }
    // An open game shows its house seed from the start, so with no seats only beta marks the end.
    boolean ended = (seeds.isEmpty() ? reveal.beta() : reveal.houseSeed()) != null;
    return Json.object(
        "alpha",
        joint.alpha(),
        "beaconSignature",
        reveal.beaconSignature(),
        "houseSeed",
        reveal.houseSeed(),
        "playerSeeds",
        ended || !reveal.playerSeeds().isEmpty() ? seeds : null,
        "beta",
        reveal.beta(),
        "results",
        reveal.results(),
        "winners",
        reveal.winners(),
        "spares",
        reveal.spares(),
        "bulletIndex",
        reveal.bulletIndex());
  }
}
