package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.core.Slip;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.PlayJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a series' item holds of its plays: the last slip, and a short tail. So that a play costs the
 * same however many came before, a full tail moves to the next part.
 *
 * @param parts how many parts come before the tail
 * @param tailFrom the head before the tail, which with the slip's head authenticates the tail
 * @param latest how many of the tail's plays the latest request brought
 */
public record SeriesProgress(
    Slip slip, SeriesSize size, int parts, String tailFrom, List<Play> tail, int latest) {
  // With short terms the item then stays within one read unit, and averages three write units.
  private static final int FULL_TAIL = 2000;

  public SeriesProgress {
    tail = List.copyOf(tail);
    Limits.range("latest", latest, 1, tail.size());
    Limits.range("parts", parts, 0, slip.playCount() - tail.size());
    // A table's writer could alter the tail and leave the slip alone.
    if (!Series.head(tailFrom, tail).equals(slip.head())) {
      throw new IllegalArgumentException("The tail does not lead to the head");
    }
  }

  public static SeriesProgress first(Slip slip, List<Play> plays) {
    return new SeriesProgress(
        slip, SeriesSize.of(plays), 0, Series.FIRST_HEAD, plays, plays.size());
  }

  /**
   * The text of part number {@link #parts}, if it must be stored before any more plays. It holds
   * only plays that are on record, so rivals for the next nonce all write the same part.
   */
  public Optional<String> duePart() {
    return Optional.of(Json.write(PlayJson.write(tail))).filter(text -> text.length() >= FULL_TAIL);
  }

  /** After more plays, and once any {@link #duePart} is stored. */
  public SeriesProgress then(Slip next, List<Play> plays) {
    SeriesSize total = size.plus(SeriesSize.of(plays));
    return duePart().isPresent()
        ? new SeriesProgress(
            next, total, parts + 1, requireNonNull(slip.head()), plays, plays.size())
        : new SeriesProgress(
            next,
            total,
            parts,
            tailFrom,
            Stream.concat(tail.stream(), plays.stream()).toList(),
            plays.size());
  }

  public List<Play> latestPlays() {
    return tail.subList(tail.size() - latest, tail.size());
  }

  /** Every play, given the parts' texts; empty unless they lead to the slip's head. */
  Optional<List<Play>> after(List<String> partTexts) {
    List<Play> plays = new ArrayList<>();
    try {
      partTexts.forEach(
          text -> plays.addAll(PlayJson.plays(Fields.Names.EXACT).read("part", Json.parse(text))));
    } catch (UnreadableException | InvalidFieldException damaged) {
      return Optional.empty();
    }
    boolean whole =
        plays.size() + tail.size() == slip.playCount()
            && Series.head(Series.FIRST_HEAD, plays).equals(tailFrom);
    plays.addAll(tail);
    return whole ? Optional.of(plays) : Optional.empty();
  }

  /** A write is conditional on this text, so within a format it must never change. */
  static String write(@Nullable SeriesProgress progress) {
    if (progress == null) {
      return "{}";
    }
    Slip slip = progress.slip;
    return Json.write(
        Json.object(
            "clientSeed",
            slip.clientSeed(),
            "playCount",
            slip.playCount(),
            "head",
            slip.head(),
            "slip",
            slip.signature(),
            "resultCount",
            progress.size.results(),
            "bytes",
            progress.size.bytes(),
            "parts",
            progress.parts,
            "tailFrom",
            progress.tailFrom,
            "tail",
            PlayJson.write(progress.tail),
            "latest",
            progress.latest));
  }

  /** Null for a series with no plays. */
  static @Nullable SeriesProgress read(String text) {
    if (text.equals(write(null))) {
      return null;
    }
    Fields fields = Fields.parse(text, Fields.Names.EXACT);
    Fields.Shape<Long> count = Shapes.between(0, Integer.MAX_VALUE);
    var slip =
        new Slip(
            fields.required("clientSeed", Shapes::text), fields.required("playCount", count),
            fields.required("head", Shapes::text), fields.required("slip", Shapes::text));
    return new SeriesProgress(
        slip,
        new SeriesSize(
            slip.playCount(),
            fields.required("resultCount", count),
            fields.required("bytes", count)),
        fields.required("parts", count).intValue(),
        fields.required("tailFrom", Shapes::text),
        fields.required("tail", PlayJson.plays(Fields.Names.EXACT)),
        fields.required("latest", count).intValue());
  }
}
