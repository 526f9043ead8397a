package dev.fairdraw.json.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.BareRound;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.ClassicReveal;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SeedHashAlgorithm;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a classic round, signed or bare. */
final class ClassicForm implements Form {
  @Override
  public Round read(Fields round) {
    VerifyingKey key = round.required("publicKey", KeyText::key);
    String proof = round.required("proof", KeyText.signatureBy(key));
    int chambers = Limits.chambers(round.required("chambers", Shapes::whole));
    String commitment = round.required("bulletIndexHash", Shapes::hex);
    if (!round.has("signature")) {
      key =
          round
              .required("publicKey", KeyText::otherKey)
              .filter(other -> AlphaReader.isSigned(round, other, proof))
              .orElse(key);
    }
    String alphaHex = AlphaReader.classic(round, key, proof);
    if (round.has("signature")) {
      var receipt =
          new ClassicReceipt(
              HeaderJson.read(round),
              key,
              chambers,
              proof,
              commitment,
              round.required("signature", KeyText.signatureBy(key)));
      return new ClassicRound(
          receipt, round.optional("keyId", Shapes::hex), alphaHex, reveal(round));
    }
    if (alphaHex == null) {
      throw new InvalidFieldException("alpha", "is missing");
    }
    return new BareRound(key, alphaHex, proof, chambers, commitment, reveal(round), labels(round));
  }

  private static BareRound.Labels labels(Fields round) {
    return new BareRound.Labels(
        round.optional("gameId", HeaderJson.GAME_ID),
        round.optional("keyId", Shapes::hex),
        round.optional("timestamp", Shapes::whole),
        round.optional("revealBy", Shapes::whole),
        round.optional("terms", Shapes::text),
        round.optional("bets", HeaderJson.BETS));
  }

  private static ClassicReveal reveal(Fields round) {
    return new ClassicReveal(
        round.optional("seed", Shapes::hex),
        round.optional("salt", Shapes::hex),
        round.optional("seedHash", Shapes::hex),
        SeedHashAlgorithm.named(
            round.optional("seedHashAlgorithm", Fields.Names.AS_PASTED::word, "sha512")),
        round.optional("beta", Shapes::hex),
        round.optional("bulletIndex", Shapes.RESULT),
        round.ifShaped("results", Shapes.listOf(Shapes.listOf(Shapes::whole))));
  }

  @Override
  public Map<String, Object> committed(Receipt receipt) {
    var classic = (ClassicReceipt) receipt;
    return commitment(classic.chambers(), classic.proof(), classic.bulletIndexHash());
  }

  private static Map<String, Object> commitment(int chambers, String proof, String hash) {
    return Json.object("chambers", chambers, "proof", proof, "bulletIndexHash", hash);
  }

  @Override
  public Map<String, Object> stated(Round round) {
    if (round instanceof SignedRound signed) {
      var classic = (ClassicRound) signed;
      return stated(classic.alphaHex(), classic.reveal());
    }
    var bare = (BareRound) round;
    BareRound.Labels labels = bare.labels();
    Map<String, Object> json =
        Json.object(
            "gameId",
            labels.gameId(),
            "keyId",
            labels.keyId(),
            "timestamp",
            labels.timestamp(),
            "revealBy",
            labels.revealBy(),
            "terms",
            labels.terms(),
            "bets",
            labels.bets(),
            "publicKey",
            bare.key().pem());
    json.putAll(commitment(bare.chambers(), bare.proof(), bare.bulletIndexHash()));
    json.putAll(stated(bare.alphaHex(), bare.reveal()));
    return json;
  }

  private static Map<String, Object> stated(@Nullable String alphaHex, ClassicReveal reveal) {
    String alpha = alphaHex == null ? "" : new String(HexFormat.of().parseHex(alphaHex), UTF_8);
    // Only the usual alpha, all digits, is sure to be read back as the same bytes.
    boolean digits = !alpha.isEmpty() && alpha.chars().allMatch(c -> c >= '0' && c <= '9');
    SeedHashAlgorithm algorithm = reveal.seedHashAlgorithm();
    return Json.object(
        digits ? "alpha" : "alphaHex",
        digits ? alpha : alphaHex,
        "seed",
        reveal.seed(),
        "salt",
        reveal.salt(),
        "seedHash",
        reveal.seedHash(),
        "seedHashAlgorithm",
        algorithm == SeedHashAlgorithm.SHA512 ? null : algorithm.name().toLowerCase(Locale.ROOT),
        "beta",
        reveal.beta(),
        "bulletIndex",
        reveal.bulletIndex(),
        "results",
        reveal.results());
  }
}
