package dev.fairdraw.json.internal.fields;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The plain shapes of a field's value. They tidy what was pasted; the core applies the limits. */
public final class Shapes {

  private static final Pattern EXPONENT = Pattern.compile("-?[0-9]+([.,][0-9]+)?[eE][-+]?[0-9]+");

  // A fraction, a percentage, or a small number as JavaScript prints it.
  private static final Pattern FRACTION =
      Pattern.compile("[0-9]*[.,/][0-9]+ ?%?|[0-9]+ ?%|[0-9.]+[eE]-[0-9]+");

  public static final Fields.Shape<Long> RESULT = between(-Limits.MAX, Limits.MAX);

  private Shapes() {}

  public static String text(String field, JsonValue value) {
    if (value instanceof JsonValue.Str string) {
      return string.text();
    }
    throw new InvalidFieldException(field, "must be text, in quotes");
  }

  public static boolean bool(String field, JsonValue value) {
    if (value != JsonValue.Literal.TRUE && value != JsonValue.Literal.FALSE) {
      throw new InvalidFieldException(field, "must be true or false");
    }
    return value == JsonValue.Literal.TRUE;
  }

  public static String hex(String field, JsonValue value) {
    return hex(text(field, value));
  }

  /** Lower case, without {@code 0x} or white space around it. */
  public static String hex(String pasted) {
    String hex = Limits.trim(pasted).toLowerCase(Locale.ROOT);
    return hex.startsWith("0x") ? hex.substring(2) : hex;
  }

  /** A whole number of any length, from a number or from text, without leading zeros. */
  public static String digits(String field, JsonValue value) {
    String text = written(value);
    if (!isWhole(text)) {
      throw hasExponent(text)
          ? lostDigits(field)
          : new InvalidFieldException(field, "must be a whole number, in plain digits");
    }
    boolean negative = text.startsWith("-");
    int first = negative ? 1 : 0;
    while (first < text.length() && text.charAt(first) == '0') {
      first++;
    }
    return first == text.length() ? "0" : (negative ? "-" : "") + text.substring(first);
  }

  /** A number's text, in quotes or not; empty for any other value. */
  public static String written(JsonValue value) {
    return value instanceof JsonValue.Num number
        ? number.text()
        : value instanceof JsonValue.Str string ? Limits.trim(string.text()) : "";
  }

  private static boolean isWhole(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > first;
  }

  /** A number too long for a long becomes the largest one, which every limit then refuses. */
  public static long whole(String field, JsonValue value) {
    String digits = digits(field, value);
    return digits.length() > 18 ? Long.MAX_VALUE : Long.parseLong(digits);
  }

  public static Fields.Shape<Long> between(long min, long max) {
    return (field, value) -> Limits.range(field, whole(field, value), min, max);
  }

  /** A stake, with advice for one in decimals. */
  public static String amount(String field, JsonValue value) {
    refuseFraction(
        field,
        value,
        "count in the smallest unit, so that 1.50 becomes 150 cents, and name the unit in terms");
    return digits(field, value);
  }

  /** A share of the odds, with advice for one in decimals. */
  public static <T> Fields.Shape<T> share(Fields.Shape<T> whole) {
    return (field, value) -> {
      refuseFraction(
          field,
          value,
          "only the proportions count, so scale them all alike: multiply 0.75 and 0.25 by 100 to"
              + " get 75 and 25");
      return whole.read(field, value);
    };
  }

  /** The end of a range, with advice for one in decimals. */
  public static long bound(String field, JsonValue value) {
    refuseFraction(
        field,
        value,
        "scale the range, so that 0.00 to 99.99 becomes 0 to 9999, and divide each result"
            + " likewise");
    return whole(field, value);
  }

  private static void refuseFraction(String field, JsonValue value, String advice) {
    String text = written(value);
    if (!isWhole(text) && text.length() < 64 && FRACTION.matcher(text).matches()) {
      throw new InvalidFieldException(field, "must be a whole number, in plain digits; " + advice);
    }
  }

  public static boolean hasExponent(String text) {
    return EXPONENT.matcher(text).matches();
  }

  public static InvalidFieldException lostDigits(String field) {
    return new InvalidFieldException(
        field, "has an exponent, so it may have lost digits; copy every digit from the original");
  }

  public static <T> Fields.Shape<List<T>> listOf(Fields.Shape<T> item) {
    return (field, value) -> {
      if (!(value instanceof JsonValue.Arr array)) {
        throw new InvalidFieldException(field, "must be a list, in [ and ]");
      }
      List<T> items = new ArrayList<>(array.items().size());
      for (JsonValue each : array.items()) {
        try {
          items.add(item.read(field, each));
        } catch (InvalidFieldException e) {
          // Read again to complain by the item's own name, which is too costly to build for each.
          items.add(item.read(field + "[" + items.size() + "]", each));
        }
      }
      return items;
    };
  }
}
