package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Round;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.RoundReader;
import org.jspecify.annotations.Nullable;

/**
 * The text of one round, or of whatever stands in its place.
 *
 * @param line where it starts, from 1
 * @param defect why there is no text to read, if there is none
 */
record Piece(long line, String text, @Nullable UnreadableException defect) {
  Round read() {
    return RoundReader.read(wholeText());
  }

  String wholeText() {
    if (defect != null) {
      throw defect;
    }
    return text;
  }
}
