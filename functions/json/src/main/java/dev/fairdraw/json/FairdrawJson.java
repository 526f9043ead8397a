package dev.fairdraw.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Round;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.json.internal.reading.VerdictJson;

/** Reads and writes the JSON of Fairdraw's API, page and command line. */
public final class FairdrawJson {
  private FairdrawJson() {}

  /**
   * Reads one round or receipt, in any of the forms that people paste. It checks the round's shape
   * and limits; only {@link Verifier} checks its claims.
   *
   * @throws UnreadableException with the cause, if it is no round
   */
  public static Round readRound(String text) {
    return Pasted.round(withinLimit(text));
  }

  /** As {@link #readRound(String)}, from a file's bytes in UTF-8 or UTF-16. */
  public static Round readRound(byte[] bytes) {
    return Pasted.round(Text.decode(bytes, Json.MAX_ROUND));
  }

  /**
   * Reads what a player saved, to compare a round with. Unlike {@link #readRound}, it refuses a
   * series' receipt whose {@code shown} is damaged, since that would leave results uncompared.
   */
  public static Round readSavedReceipt(String text) {
    return Pasted.savedReceipt(withinLimit(text));
  }

  private static String withinLimit(String text) {
    if (text.length() > Json.MAX_ROUND || text.getBytes(UTF_8).length > Json.MAX_ROUND) {
      throw Json.tooLarge(Json.MAX_ROUND);
    }
    return text;
  }

  /**
   * One line, in ASCII up to 1 MiB, which reads back as the same round. It shows every secret in
   * the round.
   */
  public static String write(Round round) {
    return Json.write(RoundWriter.round(round));
  }

  /** One line, as {@code POST /verify} answers. */
  public static String write(Verdict verdict) {
    return Json.write(VerdictJson.of(verdict));
  }
}
