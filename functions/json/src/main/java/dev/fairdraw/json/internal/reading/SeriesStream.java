package dev.fairdraw.json.internal.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A finished series just as the service writes it, read with no tree of its thousands of plays. It
 * refuses nothing itself: whatever is at all unusual is left to the lenient reader.
 */
final class SeriesStream {
  private static final String START = "{\"version\":1,\"gameId\":";
  private static final Set<String> PLAIN =
      Set.of(
          "version",
          "gameId",
          "scheme",
          "timestamp",
          "revealBy",
          "terms",
          "serverSeedHash",
          "slipKey",
          "publicKey",
          "signature",
          "status",
          "alpha",
          "keyId",
          "closesAt",
          "playCount",
          "clientSeed",
          "head",
          "slip",
          "serverSeed",
          "verifyUrl");

  private static final class UnusualException extends Exception {
    UnusualException() {
      super(null, null, false, false);
    }
  }

  private final JsonParser parser;
  private final Map<String, JsonValue> plain = new LinkedHashMap<>();
  private @Nullable List<Play> plays;
  private @Nullable List<List<Long>> results;

  private SeriesStream(JsonParser parser) {
    this.parser = parser;
  }

  static Optional<Round> read(String text) {
    // The scheme follows the id, which is short.
    if (!text.startsWith(START) || text.lastIndexOf(",\"scheme\":\"series\",", 128) < 0) {
      return Optional.empty();
    }
    try (JsonParser parser = Json.tokens(text)) {
      return Optional.of(new SeriesStream(parser).round());
    } catch (IOException | UnusualException | InvalidFieldException | UnreadableException unusual) {
      return Optional.empty();
    }
  }

  private Round round() throws IOException, UnusualException {
    expect(JsonToken.START_OBJECT);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      member(parser.currentName());
    }
    require(parser.nextToken() == null && plays != null && results != null);
    require(new JsonValue.Str("series").equals(plain.get("scheme")));
    Fields fields =
        Fields.nested(Fields.Names.AS_PASTED)
            .read("", new JsonValue.Obj(List.copyOf(plain.entrySet())));
    return SeriesForm.read(fields, () -> plays, () -> results);
  }

  private void member(String name) throws IOException, UnusualException {
    if (name.equals("plays") && plays == null) {
      plays = plays();
    } else if (name.equals("results") && results == null) {
      results = results();
    } else {
      require(PLAIN.contains(name) || name.equals("bets"));
      require(plain.put(name, name.equals("bets") ? bets() : scalar()) == null);
    }
  }

  private JsonValue scalar() throws IOException, UnusualException {
    return parser.nextToken() == JsonToken.VALUE_STRING
        ? new JsonValue.Str(parser.getText())
        : new JsonValue.Num(Long.toString(whole()));
  }

  private JsonValue bets() throws IOException, UnusualException {
    expect(JsonToken.START_ARRAY);
    expect(JsonToken.END_ARRAY);
    return new JsonValue.Arr(List.of());
  }

  private List<Play> plays() throws IOException, UnusualException {
    expect(JsonToken.START_ARRAY);
    List<Play> read = new ArrayList<>();
    Draw last = null;
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      require("type".equals(parser.nextFieldName()));
      expect(JsonToken.VALUE_STRING);
      String type = parser.getText();
      require("count".equals(parser.nextFieldName()));
      parser.nextToken();
      long count = whole();
      if (last == null || last.count() != count || !last.type().equals(type)) {
        last =
            new CasinoDraw(CasinoDraw.Kind.named(type).orElseThrow(UnusualException::new), count);
      }
      String wager = "";
      if ("wager".equals(parser.nextFieldName())) {
        expect(JsonToken.VALUE_STRING);
        wager = parser.getText();
        parser.nextToken();
      }
      require(
          parser.currentToken() == JsonToken.END_OBJECT && read.size() < SeriesSize.MOST.plays());
      read.add(new Play(last, wager));
    }
    require(parser.currentToken() == JsonToken.END_ARRAY);
    return read;
  }

  private List<List<Long>> results() throws IOException, UnusualException {
    expect(JsonToken.START_ARRAY);
    List<List<Long>> read = new ArrayList<>();
    List<Long> numbers = new ArrayList<>();
    long all = 0;
    while (parser.nextToken() == JsonToken.START_ARRAY) {
      for (numbers.clear(); parser.nextToken() != JsonToken.END_ARRAY; ) {
        require(++all <= SeriesSize.MOST.results());
        numbers.add(whole());
      }
      require(read.size() < SeriesSize.MOST.plays());
      read.add(numbers.size() == 1 ? List.of(numbers.get(0)) : List.copyOf(numbers));
    }
    require(parser.currentToken() == JsonToken.END_ARRAY);
    return read;
  }

  /** The present token. Fifteen digits are within the limit on a result. */
  private long whole() throws IOException, UnusualException {
    require(parser.currentToken() == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() <= 15);
    long number = parser.getLongValue();
    require(number > 0 || parser.getTextLength() == 1);
    return number;
  }

  private void expect(JsonToken next) throws IOException, UnusualException {
    require(parser.nextToken() == next);
  }

  private static void require(boolean usual) throws UnusualException {
    if (!usual) {
      throw new UnusualException();
    }
  }
}
