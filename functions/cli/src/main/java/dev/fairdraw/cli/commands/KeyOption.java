package dev.fairdraw.cli.commands;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.HttpHead;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.KeyText;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.json.internal.Text;
import dev.fairdraw.json.internal.Wrapper;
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
    String text = HttpHead.body(Limits.trim(saved));
    if (isId(text)) {
      return List.of(Shapes.hex(text));
    }
    if (text.startsWith("{") && Fields.parse(text, Fields.Names.EXACT).has("keys")) {
      return listed(Fields.parse(text, Fields.Names.EXACT));
    }
    if (text.startsWith("{") && Wrapper.holdsRound(Json.parse(text))) {
      throw new InvalidFieldException(
          "publicKey", "is a round's own, which cannot vouch for that round");
    }
    List<String> inReply =
        text.contains("ECC_SECG_P256K1") && !text.matches("(?is).*(proof|signature).*")
            ? IN_KMS_TEXT.matcher(text).results().map(found -> found.group()).toList()
            : List.of();
    // With --query PublicKey, the reply is the key in quotes.
    return List.of(
        KeyText.key(inReply.size() == 1 ? inReply.get(0) : text.replaceAll("^\"|\"$", "")).keyId());
  }

  /** The ids of the keys in a saved {@code /keys}, recomputed from the keys themselves. */
  private static List<String> listed(Fields reply) {
    return reply.required("keys", Shapes.listOf(Fields.nested(Fields.Names.EXACT))).stream()
        .map(key -> key.required("publicKey", KeyText::key).keyId())
        .toList();
  }
}
