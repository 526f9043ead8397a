package dev.fairdraw.cli.sources;

import dev.fairdraw.core.Round;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.Hints;
import dev.fairdraw.json.internal.reading.Reading;
import dev.fairdraw.json.internal.reading.Wrapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The text of one round, or of whatever stands in its place.
 *
 * @param line where it starts, from 1
 * @param defect why there is no text to read, if there is none
 */
public record Piece(long line, String text, @Nullable UnreadableException defect) {
  public static Piece unreadable(long line, String why) {
    return new Piece(line, "", Json.malformed(why));
  }

  static Piece of(long line, Supplier<String> text) {
    try {
      return new Piece(line, text.get(), null);
    } catch (UnreadableException defect) {
      return new Piece(line, "", defect);
    }
  }

  public Round read() {
    return Pasted.round(wholeText());
  }

  public Reading reading() {
    return Pasted.reading(wholeText());
  }

  public Reading reading(Hints hints) {
    return Pasted.reading(wholeText(), hints);
  }

  public String wholeText() {
    if (defect != null) {
      throw defect;
    }
    return text;
  }

  /** Whether it is whole JSON with a round in it, sound or not. */
  boolean holdsRound() {
    try {
      return text.startsWith("{") && Wrapper.holdsRound(Json.parse(text));
    } catch (UnreadableException damaged) {
      return false;
    }
  }
}
