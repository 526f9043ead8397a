package dev.fairdraw.json.internal;

import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.VerifyingKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Public keys and signatures, in the forms that people paste. */
public final class KeyText {
  private static final Pattern BASE64 = Pattern.compile("([A-Za-z0-9+/_-]+)={0,2}");
  private static final int REMEMBERED = 1024;
  private static final int LONGEST_REMEMBERED = 512;
  private static final Map<String, VerifyingKey> PARSED = new ConcurrentHashMap<>();

  private KeyText() {}

  /** A PEM with any line breaks or none, bare base64, or either as Python prints bytes. */
  public static VerifyingKey key(String pasted) {
    VerifyingKey key = PARSED.get(pasted);
    if (key == null) {
      key = parse(pasted);
      if (PARSED.size() >= REMEMBERED) {
        PARSED.clear();
      }
      if (pasted.length() <= LONGEST_REMEMBERED) {
        PARSED.put(pasted, key);
      }
    }
    return key;
  }

  public static VerifyingKey key(String field, JsonValue value) {
    return key(Shapes.text(field, value));
  }

  private static VerifyingKey parse(String pasted) {
    if (pasted.contains("PRIVATE KEY")) {
      throw new InvalidFieldException(
          "publicKey", "is a private key; keep that secret and give the public one");
    }
    String body =
        Text.withoutSpaces(PythonBytes.inside(Limits.trim(pasted)).orElse(pasted))
            .replace("\\r", "")
            .replace("\\n", "")
            .replace("-----BEGINPUBLICKEY-----", "")
            .replace("-----ENDPUBLICKEY-----", "");
    return VerifyingKey.fromDer(base64(body));
  }

  /** A signature by {@code key}, raw or DER, in hex or base64, read as raw hex. */
  static Fields.Shape<String> signatureBy(VerifyingKey key) {
    return (field, value) -> {
      String pasted = Shapes.text(field, value);
      String hex = Shapes.hex(pasted);
      // Hex digits are base64 digits too, so hex that was cut short must not get a second reading.
      byte[] bytes =
          !hex.chars().allMatch(HexFormat::isHexDigit)
              ? base64(Text.withoutSpaces(pasted))
              : hex.length() % 2 == 0 ? HexFormat.of().parseHex(hex) : new byte[0];
      return HexFormat.of()
          .formatHex(
              Ecdsa.toRaw(key, bytes)
                  .orElseThrow(
                      () ->
                          new InvalidFieldException(
                              field,
                              "must be a whole ECDSA signature on the key's curve (128 hex digits"
                                  + " on secp256k1), raw or DER, in hex or base64")));
    };
  }

  /** No bytes at all if the text is not base64, which no key or signature then matches. */
  private static byte[] base64(String text) {
    Matcher matcher = BASE64.matcher(text);
    if (!matcher.matches() || matcher.group(1).length() % 4 == 1) {
      return new byte[0];
    }
    return Base64.getDecoder().decode(matcher.group(1).replace('-', '+').replace('_', '/'));
  }
}
