package dev.fairdraw.json.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code alpha}. A classic one may be any bytes, so white space or {@code b'…'} around it
 * could be meant literally; the reading that the proof signs is the one taken.
 */
final class AlphaReader {
  private AlphaReader() {}

  /** A classic alpha's bytes in hex, or null if the round gives none. */
  static @Nullable String classic(Fields round, VerifyingKey key, String proof) {
    String hex = round.optional("alphaHex", Shapes::hex);
    Predicate<String> meant = hex != null ? hex::equals : reading -> signs(key, reading, proof);
    String alpha = round.optional("alpha", (field, value) -> choose(text(field, value), meant));
    if (alpha != null && hex != null && !alpha.equals(hex)) {
      throw new InvalidFieldException("alphaHex", "must be the bytes of alpha when both are given");
    }
    return alpha == null ? hex : alpha;
  }

  /** Whether {@code proof} is this key's, over some reading of the round's alpha. */
  static boolean isSigned(Fields round, VerifyingKey key, String proof) {
    String hex = classic(round, key, proof);
    return hex != null
        && hex.length() % 2 == 0
        && hex.chars().allMatch(HexFormat::isHexDigit)
        && signs(key, hex, proof);
  }

  private static boolean signs(VerifyingKey key, String hex, String proof) {
    return Ecdsa.verify(key, HexFormat.of().parseHex(hex), HexFormat.of().parseHex(proof));
  }

  /** An alpha that is a statement, which always ends in exactly one line break. */
  static String statement(String field, JsonValue value) {
    String text = Limits.trim(text(field, value));
    return Limits.trim(
            PythonBytes.inside(text)
                .map(inside -> new String(PythonBytes.unescape(inside), UTF_8))
                .orElse(text))
        + "\n";
  }

  private static String text(String field, JsonValue value) {
    return value instanceof JsonValue.Num
        ? Shapes.digits(field, value)
        : Limits.wellFormed(field, Shapes.text(field, value));
  }

  private static String choose(String text, Predicate<String> meant) {
    String trimmed = Limits.trim(text);
    String literal = HexFormat.of().formatHex(text.getBytes(UTF_8));
    Set<String> readings =
        new LinkedHashSet<>(List.of(literal, HexFormat.of().formatHex(trimmed.getBytes(UTF_8))));
    PythonBytes.inside(trimmed)
        .ifPresent(inside -> readings.add(HexFormat.of().formatHex(PythonBytes.unescape(inside))));
    boolean rounded = trimmed.contains("+") && Shapes.hasExponent(trimmed);
    if (readings.size() == 1 && !rounded) {
      return literal;
    }
    Optional<String> chosen = readings.stream().filter(meant).findFirst();
    if (chosen.isEmpty() && rounded) {
      throw Shapes.lostDigits("alpha");
    }
    return chosen.orElse(literal);
  }
}
