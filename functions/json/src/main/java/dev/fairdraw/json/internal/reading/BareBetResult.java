package dev.fairdraw.json.internal.reading;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a site showed for a bet: the draw's own numbers, or plinko's slot. */
record BareBetResult(@Nullable List<Long> numbers, @Nullable Long slot) {
  static final BareBetResult NONE = new BareBetResult(null, null);

  private static final Pattern DECIMAL = Pattern.compile("([0-9]{1,13})(?:\\.([0-9]+))? ?[xX×]?");
  private static final long IN_A_HUNDREDTH = 10_000_000;

  static Fields.Shape<BareBetResult> of(CasinoDraw.Kind kind) {
    return (field, value) -> {
      if (value instanceof JsonValue.Arr) {
        return new BareBetResult(Shapes.listOf(Shapes.RESULT).read(field, value), null);
      }
      return switch (kind) {
        case DICE, LIMBO -> new BareBetResult(List.of(hundredths(kind, field, value)), null);
        case PLINKO -> new BareBetResult(null, Shapes.RESULT.read(field, value));
        default -> new BareBetResult(List.of(Shapes.RESULT.read(field, value)), null);
      };
    };
  }

  /** The shape without its limit on places, so that a roll with too many is not passed over. */
  static Fields.Shape<BareBetResult> shape(CasinoDraw.Kind kind) {
    return of(kind == CasinoDraw.Kind.DICE ? CasinoDraw.Kind.LIMBO : kind);
  }

  // From its digits, since 4.39 times 100 is not 439 in a double.
  private static long hundredths(CasinoDraw.Kind kind, String field, JsonValue value) {
    Matcher decimal = DECIMAL.matcher(Shapes.written(value));
    if (!decimal.matches()) {
      throw new InvalidFieldException(
          field,
          "must be a plain number with a point and two decimal places, such as 59.67 or 1234.00");
    }
    // Rounding to nine places takes off a float's tail, as in 28.43999999999999.
    String tenPlaces = (requireNonNullElse(decimal.group(2), "") + "0".repeat(10)).substring(0, 10);
    long fraction = (Long.parseLong(tenPlaces) + 5) / 10;
    if (kind == CasinoDraw.Kind.DICE && fraction % IN_A_HUNDREDTH != 0) {
      throw new InvalidFieldException(
          field, "must be a number with at most two decimal places, such as 59.67");
    }
    return Long.parseLong(decimal.group(1)) * 100 + fraction / IN_A_HUNDREDTH;
  }
}
