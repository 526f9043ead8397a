package dev.fairdraw.cli.commands;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.HttpHead;
import dev.fairdraw.json.internal.reading.KeyText;
import dev.fairdraw.json.internal.reading.Wrapper;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What {@code --key} names: a key's id, the key itself, or a file with either. */
final class KeyOption {
  private static final String FORMS =
      "--key needs a key id of 64 hex digits, a public key in hex, or a file with one in PEM or"
          + " DER, a saved /keys, or the reply of aws kms get-public-key";
  // The key in that reply's text, table or YAML form: the base64 of a DER key on secp256k1.
  private static final Pattern IN_KMS_TEXT =
      Pattern.compile("MFYwEAYHKoZIzj0CAQYFK4EEAAoDQgAE[A-Za-z0-9+/]{86}==");
  // However its names are spelt, a round with a key has a hash, unless JSON's escapes hide that.
  private static final Pattern HASH = Pattern.compile("\\p{XDigit}{64}|\\\\u00");
  private static final Pattern MARK = Pattern.compile("(?i)proof|signature");

  private KeyOption() {}

  static List<String> keyIds(String key) throws IOException {
    boolean isFile = !isId(key) && key.length() < 4096 && Files.exists(Path.of(key));
    if (!isFile
        && !key.matches(
            "(?s)\\s*+(0[xX])?[0-9a-fA-F:]{64}.*|.*(PUBLIC KEY|PRIVATE"
                + " KEY|PublicKey|MFYwEAYH).*")) {
      throw new SetupException(FORMS + ".");
    }
    try {
      return isFile ? inFile(Path.of(key)) : inText(key);
    } catch (InvalidFieldException | UnreadableException e) {
      throw new SetupException(FORMS + "; " + (isFile ? "in " + key + ", " : "") + e.getMessage());
    }
  }

  private static boolean isId(String text) {
    return Shapes.hex(text).matches("[0-9a-f]{64}");
  }

  private static List<String> inFile(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Input.open(file)) {
      bytes = in.readNBytes(Json.MAX_BYTES + 1);
    }
    // A SEQUENCE in a SEQUENCE. As text that is "0", any letter, "0" and a control character.
    boolean isDer =
        bytes.length > 4
            && bytes[0] == 0x30
            && (bytes[1] < 0 || (bytes[2] == 0x30 && bytes[3] > 0 && bytes[3] < ' '));
    return isDer ? List.of(VerifyingKey.fromDer(bytes).keyId()) : inText(Text.decode(bytes));
  }

  private static List<String> inText(String saved) {
    String text = HttpHead.body(Text.withoutFence(Limits.trim(saved)));
    if (isId(text)) {
      return List.of(Shapes.hex(text));
    }
    JsonValue json = text.startsWith("{") ? Json.parse(text) : null;
    boolean fromKms = text.contains("ECC_SECG_P256K1");
    // Any other text is taken only if all of it is a key.
    if (json != null ? holdsRound(json) : fromKms && mayHoldRound(text)) {
      throw new InvalidFieldException(
          "publicKey", "is a round's own, which cannot vouch for that round");
    }
    Fields fields = json == null ? null : Fields.nested(Fields.Names.EXACT).read("", json);
    if (fields != null && fields.has("keys")) {
      return listed(fields);
    }
    List<String> inReply =
        fromKms
            ? IN_KMS_TEXT.matcher(text).results().map(found -> found.group()).toList()
            : List.of();
    if (inReply.size() == 1) {
      return List.of(KeyText.key(inReply.get(0)).keyId());
    }
    // With --query PublicKey, the reply is the key in quotes.
    VerifyingKey key =
        json != null ? KeyText.key("publicKey", json) : KeyText.key(text.replaceAll("^\"|\"$", ""));
    return List.of(key.keyId());
  }

  private static boolean holdsRound(JsonValue json) {
    return Wrapper.holdsRound(json) || quotesRound(json);
  }

  /** Whether a text inside it is itself a round's JSON, as a log or a gateway's reply keeps one. */
  private static boolean quotesRound(JsonValue json) {
    if (json instanceof JsonValue.Obj object) {
      return object.members().stream().anyMatch(member -> quotesRound(member.getValue()));
    }
    return json instanceof JsonValue.Arr list
        ? list.items().stream().anyMatch(KeyOption::quotesRound)
        : json instanceof JsonValue.Str string
            && string.text().contains("{")
            && mayHoldRound(string.text());
  }

  private static boolean mayHoldRound(String text) {
    String rest = IN_KMS_TEXT.matcher(text).replaceAll("");
    return HASH.matcher(rest).find() || MARK.matcher(rest.replaceAll("[\\s_-]", "")).find();
  }

  /** The ids of the keys in a saved {@code /keys}, recomputed from the keys themselves. */
  private static List<String> listed(Fields reply) {
    return reply.required("keys", Shapes.listOf(Fields.nested(Fields.Names.EXACT))).stream()
        .map(key -> key.required("publicKey", KeyText::key).keyId())
        .toList();
  }
}
