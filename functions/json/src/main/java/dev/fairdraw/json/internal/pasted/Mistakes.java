package dev.fairdraw.json.internal.pasted;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names what was given instead of a round, and what to do next. */
final class Mistakes {
  private record Mistake(Pattern sign, String advice) {
    Mistake(String sign, String advice) {
      this(Pattern.compile(sign), advice);
    }
  }

  private static final int LOOKED_AT = 1 << 12;

  private static final String VERDICT =
      "This is a verdict, not a round: anyone can write one. Check the game's own record, or its"
          + " link.";
  private static final String KEY =
      "This is a key, not a round. Give the game's record here, and keys to fairdraw verify --key.";
  private static final String AMID_TEXT =
      "This has JSON inside other text, or only part of it. Copy one round at a time, from its"
          + " first { to its last }.";
  private static final Pattern OBJECT = Pattern.compile("[^\\p{L}\\p{N}{]*+\\{");
  private static final Mistake CRASH =
      new Mistake(
          "(?i)\\b(game.?hash|terminating.?hash|hash.?chain|crash.?point|busted.?at)\\b",
          "This looks like a crash game, but its hash is not named. Give site, gameHash, salt and"
              + " result, or label them Site, Game hash, Salt and Crash point. Any other bet needs"
              + " serverSeed, clientSeed, nonce and game.");

  private static final List<Mistake> FILES =
      List.of(
          new Mistake(
              "^\\x1f[\\x00\\ufffd]",
              "This is compressed with gzip, which only the page and fairdraw verify read, and only"
                  + " as a whole file. Unpack it first."),
          new Mistake(
              "^PK\\x03\\x04|\\x00ustar",
              "This is a workbook or an archive. Save the sheet as CSV, or unpack it."),
          new Mistake(
              "^(%PDF-|\\{\\\\rtf|.PNG\\r?\\n)|JFIF\\x00|Exif\\x00",
              "This is a document or a picture. Copy the values as text instead."),
          new Mistake(
              "(?i)^<(!doctype|html|head|body|\\?xml)",
              "This is a web page, not a round. Open the game's link, or download its record."));

  private static final List<Mistake> TEXTS =
      List.of(
          new Mistake("^(VERIFIED|CONSISTENT|PENDING|VOID|FAILED)\\b", VERDICT),
          CRASH,
          new Mistake("\\{\\s*+\\\\?\"|^\"\\w+\"\\s*+:", AMID_TEXT),
          new Mistake(
              "PRIVATE KEY",
              "This is a private key. Keep it secret, and give the game's record instead."),
          new Mistake("PUBLIC KEY", KEY),
          new Mistake(
              "(?i)https?://",
              "This holds a link, not a round. Open it in a browser, or give the link itself to"
                  + " fairdraw verify."),
          new Mistake(
              "(?i)^(\\w+ ?[:=])?[\\s\"]*+(0x)?[0-9a-f]{32}[0-9a-fx\\s\",]*+$",
              "This is a lone hash, seed or id, which cannot be checked by itself. Give the game's"
                  + " whole record or its link, or a bet's server seed, client seed, nonce and"
                  + " game."));

  private Mistakes() {}

  /** Refuses a kind of file that holds no round as text, JSON amid other text, or a table. */
  static void refuseOtherFormats(String text) {
    adviceFor(start(text), FILES)
        .ifPresent(
            advice -> {
              throw Json.malformed(advice);
            });
    // Labelled values beside it must not be read in its place.
    if (text.lines().anyMatch(line -> OBJECT.matcher(line).lookingAt())) {
      throw Json.malformed(AMID_TEXT);
    }
    if (Label.isTable(text)) {
      throw Json.malformed(
          "This is a table in CSV or TSV, which is not read here. Give the file to the page or to"
              + " fairdraw verify, or send one round as JSON.");
    }
  }

  /** For text that is neither JSON nor labelled. */
  static UnreadableException inText(String text) {
    if (text.indexOf(Text.UNDECODABLE) >= 0) {
      return Json.notText();
    }
    return Json.malformed(
        adviceFor(start(text), TEXTS)
            .orElse(
                "This is not a round: it is not one valid JSON value, a table with a header, or a"
                    + " bet's labelled values. Give the game's whole record, or lines such as"
                    + " \"Server seed: ...\"."));
  }

  /** For an object that holds no round. Empty if it is one with a part missing. */
  static Optional<String> inObject(JsonValue.Obj object) {
    Fields fields = Fields.nested(Fields.Names.AS_PASTED).read("", object);
    if (fields.has("verdict")) {
      return Optional.of(VERDICT);
    }
    if (fields.has("publicKey")
        && Stream.of("gameId", "chambers", "alpha", "draws").anyMatch(fields::has)) {
      return Optional.empty();
    }
    if (fields.has("publicKey") || fields.has("keys")) {
      return Optional.of(KEY);
    }
    if (object.members().stream()
            .anyMatch(member -> CRASH.sign().matcher(start(member.getKey())).find())
        || (fields.has("hash")
            && Stream.of("salt", "multiplier", "crash", "bust").anyMatch(fields::has))) {
      return Optional.of(CRASH.advice());
    }
    if (Stream.of("code", "error", "errors", "message", "errorMessage").anyMatch(fields::has)) {
      return Optional.of(
          "This is an error reply"
              + code(object)
              + ", not a round. Check the game's link, and fetch it again.");
    }
    if (fields.has("games")) {
      return Optional.of(
          "This lists no game's whole record. Give each game's link, or the output of fairdraw"
              + " export.");
    }
    return Optional.of(
        fields.has("gameId")
            ? "This names a game but has no publicKey or signature, so it is not the whole round."
                + " Give the game's link, or its record from GET /games/{id}."
            : "publicKey is missing, and so is serverSeed, so this holds no round and no bet. Give"
                + " the game's whole record, or a bet's serverSeed, clientSeed, nonce and game.");
  }

  // Only a word in the form of the API's codes, so that no secret is echoed.
  private static String code(JsonValue.Obj problem) {
    return problem.members().stream()
        .filter(member -> member.getKey().equals("code"))
        .map(member -> Shapes.written(member.getValue()))
        .filter(code -> code.matches("[A-Za-z_-]{1,24}"))
        .findFirst()
        .map(code -> " (" + code + ")")
        .orElse("");
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), LOOKED_AT));
  }

  private static Optional<String> adviceFor(String text, List<Mistake> mistakes) {
    return mistakes.stream()
        .filter(mistake -> mistake.sign().matcher(text).find())
        .map(Mistake::advice)
        .findFirst();
  }
}
