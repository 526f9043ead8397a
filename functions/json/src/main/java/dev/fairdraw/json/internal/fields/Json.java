package dev.fairdraw.json.internal.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Jackson, configured once. Only its streaming layer: data binding would double a cold start. */
public final class Json {
  /** The most that a request's body may hold, but for a new game or a round. */
  public static final int MAX_BYTES = 1 << 20;

  public static final int MAX_GAME_BODY = 4 << 20;

  /** The most that one round in a file may hold, with room for it to be indented. */
  public static final int MAX_ROUND = 8 << 20;

  // Names count too. More than any round has, or 1 MiB can hold, and few enough for a small heap.
  private static final int MAX_VALUES = 600_000;

  private static final int MAX_DEPTH = 16;
  // The longest alpha, written without quotes.
  private static final int MAX_DIGITS = 65_536;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // The limits above are stricter, and are checked below with messages of our own.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(MAX_ROUND)
                  .maxNameLength(MAX_ROUND)
                  .build())
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          // ASCII output survives any transport, and gives a terminal no control characters.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private static final SparingEscapes SPARING = new SparingEscapes();

  private final JsonParser parser;
  private int values;

  private Json(JsonParser parser) {
    this.parser = parser;
  }

  /**
   * Runs a reader of a caller's input. Only there is a broken limit the caller's fault; anywhere
   * else it is ours, and must not be answered with a 400.
   */
  public static <T> T whenInvalid(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidFieldException e) {
      throw new UnreadableException(
          UnreadableException.Code.INVALID_FIELD, e.field(), requireNonNull(e.getMessage()));
    }
  }

  public static UnreadableException tooLarge(int limit) {
    return new UnreadableException(
        UnreadableException.Code.TOO_LARGE,
        "The input is over " + (limit >> 20) + " MiB. Send one round or request at a time.");
  }

  /**
   * Reads exactly one value. Errors give a position but never quote the text, which may be secret.
   */
  public static JsonValue parse(String pasted) {
    String text = Text.withoutFence(Limits.trim(pasted));
    if (text.isEmpty()) {
      throw malformed("The input is empty. Send a JSON object.");
    }
    if (text.indexOf(Text.UNDECODABLE) >= 0) {
      throw notText();
    }
    JsonValue value = null;
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      value = new Json(parser).value(1);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more than one value");
      }
      return value;
    } catch (JsonParseException e) {
      throw malformed(describe(text, e.getLocation(), value != null));
    } catch (IOException e) {
      throw malformed("The input is not valid JSON.");
    }
  }

  /** For whoever needs only the tokens' places. */
  public static JsonParser tokens(String text) throws IOException {
    return FACTORY.createParser(text);
  }

  private JsonValue value(int depth) throws IOException {
    if (++values > MAX_VALUES) {
      throw new UnreadableException(
          UnreadableException.Code.TOO_LARGE,
          "The JSON has more than " + MAX_VALUES + " names and values.");
    }
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > MAX_DEPTH) {
      throw malformed("The JSON is nested deeper than " + MAX_DEPTH + " levels.");
    }
    if (token.isNumeric() && parser.getTextLength() > MAX_DIGITS) {
      throw malformed("The JSON has a number of more than " + MAX_DIGITS + " digits.");
    }
    return switch (token) {
      case START_OBJECT -> {
        List<Map.Entry<String, JsonValue>> members = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          values++;
          members.add(Map.entry(name, value(depth + 1)));
        }
        yield new JsonValue.Obj(members);
      }
      case START_ARRAY -> {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(depth + 1));
        }
        yield new JsonValue.Arr(items);
      }
      case VALUE_STRING -> new JsonValue.Str(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonValue.Num(parser.getText());
      case VALUE_TRUE -> JsonValue.Literal.TRUE;
      case VALUE_FALSE -> JsonValue.Literal.FALSE;
      default -> JsonValue.Literal.NULL;
    };
  }

  private static String describe(String text, JsonLocation where, boolean afterAValue) {
    String hint =
        "Look there for a missing or extra quote, comma or bracket, or a line break inside quotes.";
    if (afterAValue) {
      hint = "More follows the first; send one round or request at a time.";
    } else if (text.matches("(?s)\\{\\s*['‘“].*")) {
      hint = "Names and text need straight double quotes; from Python, print it with json.dumps.";
    } else if (text.startsWith("{") && !text.endsWith("}")) {
      hint = "It does not end with }, so it may have been cut short.";
    }
    return "The input is not one valid JSON value, at its line "
        + where.getLineNr()
        + ", column "
        + where.getColumnNr()
        + ". "
        + hint;
  }

  public static UnreadableException notText() {
    return malformed("The input is not UTF-8 or UTF-16 text. Save it as UTF-8.");
  }

  public static UnreadableException malformed(String detail) {
    return new UnreadableException(UnreadableException.Code.MALFORMED_JSON, detail);
  }

  /** An object from names and values in turn, in that order. A null value leaves its name out. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        object.put((String) namesAndValues[i], value);
      }
    }
    return object;
  }

  /**
   * Writes maps, lists, text, whole numbers, booleans and enums, on one line. It is ASCII unless
   * that is over 1 MiB: escapes can triple a long list of names, whose limit is in UTF-8.
   */
  public static String write(Object value) {
    String ascii = write(value, false);
    return ascii.length() > MAX_BYTES && ascii.contains("\\u") ? write(value, true) : ascii;
  }

  /** As a document of over 1 MiB is written. */
  public static String writeCompact(Object value) {
    return write(value, true);
  }

  /** The bytes that {@code value} takes in a document of over 1 MiB. */
  public static int compactSize(Object value) {
    return write(value, true).getBytes(UTF_8).length;
  }

  private static String write(Object value, boolean compact) {
    var out = new StringWriter();
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      if (compact) {
        generator.setHighestNonEscapedChar(0).setCharacterEscapes(SPARING);
      }
      write(generator, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof String || value instanceof Enum) {
      out.writeString(value.toString());
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      // Takes null, numbers and booleans, and refuses anything else, such as a Secret.
      out.writeObject(value);
    }
  }
}
