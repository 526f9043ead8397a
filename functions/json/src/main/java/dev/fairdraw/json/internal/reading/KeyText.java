package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Public keys and signatures, in the forms that people paste. */
public final class KeyText {
  private static final Pattern BASE64 = Pattern.compile("([A-Za-z0-9+/_-]+)={0,2}");
  private static final Pattern HEX = Pattern.compile("[0-9a-f]{2,400}");
  private static final int REMEMBERED = 1024;
  private static final int LONGEST_REMEMBERED = 512;
  private static final Map<String, VerifyingKey> PARSED = new ConcurrentHashMap<>();

  private KeyText() {}

  /**
   * A PEM with any line breaks or none, bare base64, or either as Python prints bytes; DER or a
   * point in hex; or the reply of {@code aws kms get-public-key}.
   */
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
    return key(
        value instanceof JsonValue.Obj reply ? inKmsReply(reply) : Shapes.text(field, value));
  }

  /** The other key that a point could be: it is read as on secp256k1, but may lie on P-256 too. */
  static Optional<VerifyingKey> otherKey(String field, JsonValue value) {
    boolean isShort = value instanceof JsonValue.Str text && !text.text().contains("-----");
    byte[] point = isShort ? hexBytes(Shapes.text(field, value)) : new byte[0];
    List<VerifyingKey> keys = point.length == 33 ? VerifyingKey.withPoint(point) : List.of();
    return keys.stream().skip(1).findFirst();
  }

  // A round has a key too, and must not vouch for itself by passing for this reply.
  private static String inKmsReply(JsonValue.Obj reply) {
    String key =
        Fields.nested(Fields.Names.EXACT).read("", reply).optional("PublicKey", Shapes::text);
    if (key == null || Wrapper.holdsRound(reply)) {
      throw new InvalidFieldException(
          "publicKey", "must be text, in quotes, or the reply of aws kms get-public-key");
    }
    return key;
  }

  private static VerifyingKey parse(String pasted) {
    if (pasted.contains("PRIVATE KEY")) {
      throw new InvalidFieldException(
          "publicKey", "is a private key; keep that secret and give the public one");
    }
    if (Limits.trim(pasted).startsWith("{") && Json.parse(pasted) instanceof JsonValue.Obj reply) {
      return VerifyingKey.fromDer(base64(Text.withoutSpaces(inKmsReply(reply))));
    }
    byte[] bytes = hexBytes(pasted);
    if (bytes.length > 0) {
      return fromHex(bytes);
    }
    String body =
        Text.withoutSpaces(PythonBytes.inside(Limits.trim(pasted)).orElse(pasted))
            .replace("\\r", "")
            .replace("\\n", "")
            .replace("-----BEGINPUBLICKEY-----", "")
            .replace("-----ENDPUBLICKEY-----", "");
    return VerifyingKey.fromDer(base64(body));
  }

  private static VerifyingKey fromHex(byte[] bytes) {
    if (bytes.length == 32) {
      throw new InvalidFieldException(
          "publicKey",
          "has 64 hex digits, as a key's id or a private key has; give the public key");
    }
    // Python's ecdsa writes the two coordinates alone, and so an even number of bytes.
    byte[] point =
        bytes.length % 2 == 0
            ? ByteBuffer.allocate(1 + bytes.length).put((byte) 4).put(bytes).array()
            : bytes;
    return VerifyingKey.withPoint(point).stream()
        .findFirst()
        .orElseGet(() -> VerifyingKey.fromDer(bytes));
  }

  /** No bytes at all if the text is not hex, which OpenSSL prints with colons. */
  private static byte[] hexBytes(String pasted) {
    String hex = Shapes.hex(Text.withoutSpaces(pasted).replace(":", ""));
    return HEX.matcher(hex).matches() && hex.length() % 2 == 0
        ? HexFormat.of().parseHex(hex)
        : new byte[0];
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
