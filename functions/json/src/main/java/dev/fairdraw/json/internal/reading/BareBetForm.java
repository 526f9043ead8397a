package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The fields of one bet from another site. Any other field is that site's own, and is ignored. */
final class BareBetForm {
  // A seed is any text, but under another name a word or a flag says that it is still hidden.
  private static final Pattern REVEALED = Pattern.compile("[0-9A-Za-z]{16,}");

  private BareBetForm() {}

  static boolean isOne(Fields round) {
    return !round.has("signature")
        && !round.has("proof")
        && (round.has("serverSeed") || round.has("serverSeedHash"));
  }

  static BareBet read(Fields bet) {
    adopt(bet, "clientSeed", BareBetForm::asGiven);
    String clientSeed = bet.required("clientSeed", BareBetForm::clientSeed);
    long nonce = bet.required("nonce", Shapes::whole);
    CasinoDraw.Kind kind = kind(bet);
    adopt(bet, "result", BareBetResult.shape(kind));
    adopt(bet, "serverSeed", BareBetForm::revealed);
    adopt(bet, "serverSeedHash", BareBetForm::hash);
    Vocabulary.SIZES.forEach(
        (name, size) -> {
          if (size.game().equals(kind.toString())) {
            bet.adopt(size.field(), key -> Vocabulary.fieldInJson(key).equals(name), Shapes::whole);
          }
        });
    BareBetResult stated = bet.optional("result", BareBetResult.of(kind), BareBetResult.NONE);
    List<Long> numbers = stated.numbers();
    return new BareBet(
        bet.optional("serverSeed", BareBetForm::serverSeed),
        bet.optional("serverSeedHash", Shapes::hex),
        clientSeed,
        nonce,
        DrawJson.casino(kind, bet, numbers == null ? kind.defaultCount() : numbers.size()),
        numbers,
        stated.slot(),
        bet.ifShaped("results", Shapes.listOf(Shapes.listOf(Shapes::whole))),
        bet.ifShaped("bulletIndex", Shapes::whole),
        stated.slot() != null && !bet.has("count"));
  }

  private static void adopt(Fields bet, String field, Fields.Shape<?> shape) {
    bet.adopt(field, key -> Vocabulary.inABet(Vocabulary.fieldInJson(key)).equals(field), shape);
  }

  // A seed of digits alone is often pasted without its quotes.
  private static String asGiven(String field, JsonValue value) {
    return value instanceof JsonValue.Num number && number.text().matches("[0-9]+")
        ? number.text()
        : Shapes.text(field, value);
  }

  private static String serverSeed(String field, JsonValue value) {
    return Limits.trim(asGiven(field, value));
  }

  // White space that would put it over the limit cannot be part of it.
  private static String clientSeed(String field, JsonValue value) {
    String seed = asGiven(field, value);
    return seed.codePointCount(0, seed.length()) > 256 ? Limits.trim(seed) : seed;
  }

  private static String revealed(String field, JsonValue value) {
    String seed = serverSeed(field, value);
    if (!REVEALED.matcher(seed).matches()) {
      throw new InvalidFieldException(field, "is no seed");
    }
    return seed;
  }

  private static String hash(String field, JsonValue value) {
    return Limits.hex(field, Shapes.hex(field, value), 64);
  }

  private static CasinoDraw.Kind kind(Fields bet) {
    adopt(bet, "game", BareBetForm::game);
    CasinoDraw.Kind game = bet.optional("game", BareBetForm::game);
    if (game == null) {
      if (bet.has("type")) {
        return bet.required("type", (field, value) -> game("game", value));
      }
      // So that an unknown game is refused as one, under any name.
      adopt(bet, "game", Shapes::text);
      return bet.required("game", BareBetForm::game);
    }
    // A site's type is as often "casino" or "single".
    CasinoDraw.Kind type = bet.ifShaped("type", BareBetForm::game);
    if (type != null && type != game) {
      throw new InvalidFieldException("game", "is also given as type, with a different value");
    }
    return game;
  }

  private static CasinoDraw.Kind game(String field, JsonValue value) {
    return CasinoDraw.Kind.named(Fields.Names.AS_PASTED.word(field, value))
        .orElseThrow(
            () -> new InvalidFieldException(field, "must be one of " + DrawJson.CASINO_TYPES));
  }

  static Map<String, Object> write(BareBet bet) {
    Map<String, Object> json =
        Json.object(
            "serverSeed",
            bet.serverSeed(),
            "serverSeedHash",
            bet.serverSeedHash(),
            "clientSeed",
            bet.clientSeed(),
            "nonce",
            bet.nonce());
    DrawJson.write(bet.draw())
        .forEach((name, value) -> json.put(name.equals("type") ? "game" : name, value));
    if (bet.rowsAssumed()) {
      json.remove("count");
    }
    json.putAll(
        Json.object(
            "result",
            bet.result() == null ? bet.slot() : bet.result(),
            "results",
            bet.results(),
            "bulletIndex",
            bet.bulletIndex()));
    return json;
  }
}
