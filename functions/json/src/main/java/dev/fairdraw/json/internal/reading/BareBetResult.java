package dev.fairdraw.json.internal.reading;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a site showed for a bet: the draw's own numbers, or plinko's slot. */
record BareBetResult(@Nullable List<Long> numbers, @Nullable Long slot) {
  static final BareBetResult NONE = new BareBetResult(null, null);

  private static final Pattern DECIMAL = Pattern.compile("([0-9]{1,13})(?:\\.([0-9]+))? ?[xX×]?");
  private static final Pattern PATH = Pattern.compile("(?i)[LR][LR ,]{0,95}");

  static Fields.Shape<BareBetResult> of(CasinoDraw.Kind kind, Site site) {
    return (field, value) -> {
      if (value instanceof JsonValue.Arr) {
        return new BareBetResult(
            Shapes.listOf(kind == CasinoDraw.Kind.PLINKO ? BareBetResult::turn : Shapes.RESULT)
                .read(field, value),
            null);
      }
      return switch (kind) {
        case DICE -> new BareBetResult(List.of(roll(field, value, site.places(kind))), null);
        case LIMBO -> new BareBetResult(List.of(multiplier(field, value)), null);
        case PLINKO ->
            PATH.matcher(Shapes.written(value)).matches()
                ? new BareBetResult(
                    Shapes.written(value)
                        .toUpperCase(Locale.ROOT)
                        .chars()
                        .filter(Character::isLetter)
                        .mapToObj(side -> side == 'R' ? 1L : 0L)
                        .toList(),
                    null)
                : new BareBetResult(null, Shapes.RESULT.read(field, value));
        default -> new BareBetResult(List.of(Shapes.RESULT.read(field, value)), null);
      };
    };
  }

  /** The shape without its limit on places, so that a roll with too many is not passed over. */
  static Fields.Shape<BareBetResult> shape(CasinoDraw.Kind kind) {
    return of(kind == CasinoDraw.Kind.DICE ? CasinoDraw.Kind.LIMBO : kind, Site.STAKE);
  }

  /** Whether it is a number that can only be what was won, such as {@code 1.4} or {@code 2x}. */
  static boolean isPayout(JsonValue value) {
    String text = Shapes.written(value);
    return DECIMAL.matcher(text).matches() && !text.matches("[0-9]+");
  }

  private static long turn(String field, JsonValue value) {
    return switch (Shapes.written(value)) {
      case "L", "l" -> 0;
      case "R", "r" -> 1;
      default -> Shapes.RESULT.read(field, value);
    };
  }

  /** In hundredths, with the rest cut off. */
  static long multiplier(String field, JsonValue value) {
    return decimal(field, value).movePointRight(2).longValue();
  }

  private static long roll(String field, JsonValue value, int places) {
    BigDecimal units = decimal(field, value).movePointRight(places);
    if (units.stripTrailingZeros().scale() > 0) {
      throw new InvalidFieldException(
          field,
          switch (places) {
            case 0 -> "must be a whole number, such as 5967";
            case 2 -> "must be a number with at most two decimal places, such as 59.67";
            default -> "must be a number with at most " + places + " decimal places";
          });
    }
    return units.longValue();
  }

  // From its digits, since 4.39 times 100 is not 439 in a double.
  private static BigDecimal decimal(String field, JsonValue value) {
    Matcher decimal = DECIMAL.matcher(Shapes.written(value));
    if (!decimal.matches()) {
      throw new InvalidFieldException(
          field,
          "must be a plain number with a point and two decimal places, such as 59.67 or 1234.00");
    }
    // Rounding to nine places takes off a float's tail, as in 28.43999999999999.
    String tenPlaces = (requireNonNullElse(decimal.group(2), "") + "0".repeat(10)).substring(0, 10);
    return new BigDecimal(decimal.group(1) + "." + tenPlaces).setScale(9, RoundingMode.HALF_UP);
  }
}
