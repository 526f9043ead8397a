package dev.fairdraw.json.internal;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of one bet from another site. Any other field is that site's own, and is ignored. */
final class BareBetForm {
  private static final Pattern DECIMAL =
      Pattern.compile("([0-9]{1,13})(?:\\.([0-9]{1,2}))? ?[xX×]?");

  private BareBetForm() {}

  static boolean isOne(Fields round) {
    return !round.has("signature")
        && !round.has("proof")
        && (round.has("serverSeed") || round.has("serverSeedHash"));
  }

  static BareBet read(Fields bet) {
    String clientSeed = bet.required("clientSeed", BareBetForm::seed);
    long nonce = bet.required("nonce", Shapes::whole);
    CasinoDraw.Kind kind = kind(bet);
    Stated stated =
        bet.optional(
            "result", (field, value) -> stated(kind, field, value), new Stated(null, null));
    List<Long> numbers = stated.numbers();
    return new BareBet(
        bet.optional("serverSeed", BareBetForm::seed),
        bet.optional("serverSeedHash", Shapes::hex),
        clientSeed,
        nonce,
        DrawJson.casino(kind, bet, numbers == null ? kind.defaultCount() : numbers.size()),
        numbers,
        stated.slot(),
        bet.ifShaped("results", Shapes.listOf(Shapes.listOf(Shapes::whole))),
        bet.ifShaped("bulletIndex", Shapes::whole));
  }

  // A seed of digits alone is often pasted without its quotes.
  private static String seed(String field, JsonValue value) {
    return value instanceof JsonValue.Num number && number.text().matches("[0-9]+")
        ? number.text()
        : Limits.trim(Shapes.text(field, value));
  }

  private static CasinoDraw.Kind kind(Fields bet) {
    String type = bet.optional("type", Fields.Names.AS_PASTED::word);
    String game =
        type == null
            ? bet.required("game", Fields.Names.AS_PASTED::word)
            : bet.optional("game", Fields.Names.AS_PASTED::word, type);
    if (type != null && !type.equals(game)) {
      throw new InvalidFieldException("game", "is also given as type, with a different value");
    }
    return CasinoDraw.Kind.named(game)
        .orElseThrow(
            () -> new InvalidFieldException("game", "must be one of " + DrawJson.CASINO_TYPES));
  }

  private record Stated(@Nullable List<Long> numbers, @Nullable Long slot) {}

  private static Stated stated(CasinoDraw.Kind kind, String field, JsonValue value) {
    if (value instanceof JsonValue.Arr) {
      return new Stated(Shapes.listOf(Shapes.RESULT).read(field, value), null);
    }
    return switch (kind) {
      case DICE, LIMBO -> new Stated(List.of(hundredths(field, value)), null);
      case PLINKO -> new Stated(null, Shapes.RESULT.read(field, value));
      default -> new Stated(List.of(Shapes.RESULT.read(field, value)), null);
    };
  }

  // From its digits, since 4.39 times 100 is not 439 in a double.
  private static long hundredths(String field, JsonValue value) {
    Matcher decimal = DECIMAL.matcher(Shapes.written(value));
    if (!decimal.matches()) {
      throw new InvalidFieldException(
          field, "must be a number with at most two decimal places, such as 59.67");
    }
    return Long.parseLong(
        decimal.group(1) + (requireNonNullElse(decimal.group(2), "") + "00").substring(0, 2));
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
