package dev.fairdraw.cli.sources;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.pasted.Cells;
import dev.fairdraw.json.internal.pasted.Label;
import dev.fairdraw.json.internal.reading.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's header: which field each column holds. Any other column is its owner's own. */
final class Columns {
  private static final Pattern SPREAD =
      Pattern.compile(
          "(?i)(bets|draws|results|plays|winners|spares|player.?(hashes|seeds))[./_\\[]++[0-9]");
  // Quotes after a space, and the formula by which an export keeps Excel from rounding.
  private static final Pattern WRAPPED = Pattern.compile("(?:=| +)\"([^\"]*+)\" *+");

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?\\b.{0,24}|sum:?");
  private static final Set<String> OF_A_BET =
      Set.of("serverSeed", "serverSeedHash", "seedHash", "clientSeed", "nonce", "gameHash");
  private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{16}");

  private final List<String> headings;
  private final List<@Nullable Label> labels;
  private final BitSet likeAResult = new BitSet();
  private final int needed;
  private final boolean isOfBets;

  Columns(List<String> headings) {
    this.headings = headings;
    Set<String> fields = new HashSet<>();
    labels = Label.ofHeadings(headings);
    int last = 0;
    for (int i = 0; i < headings.size(); i++) {
      String heading = headings.get(i);
      if (SPREAD.matcher(Limits.trim(heading)).lookingAt()) {
        throw Json.malformed(
            "The table spreads a list over several columns. Keep each list in one cell, as JSON, or"
                + " export the rounds as JSON.");
      }
      Label label = labels.get(i);
      likeAResult.set(i, Vocabulary.isLikeAResult(Limits.trim(heading)));
      if (label != null) {
        fields.add(label.field());
        last = i + 1;
      }
    }
    needed = last;
    Cells.requireNeeded(fields);
    isOfBets = Cells.isBet(fields);
  }

  int count() {
    return headings.size();
  }

  String json(List<String> row) {
    boolean tooLong = row.stream().skip(count()).anyMatch(cell -> !Limits.trim(cell).isEmpty());
    Optional<String> other = isOfBets && !tooLong ? nameOfNoBet(row) : Optional.empty();
    if (other.isPresent()) {
      return Json.write(Map.of("game", other.get()));
    }
    boolean spills =
        tooLong
            || IntStream.range(1, Math.min(count(), row.size()))
                .anyMatch(i -> isDecimalsOfResult(row, i));
    if (spills || row.size() < needed) {
      throw Json.malformed(
          "The row has "
              + (spills ? "more" : "fewer")
              + " cells than the header, so it is unclear which is which. "
              + (spills
                  ? "Put quotes around a cell that holds the separator."
                  : "Give every cell, even an empty one."));
    }
    List<Cells.Cell> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(count(), row.size()); i++) {
      Label label = labels.get(i);
      if (label != null) {
        Matcher wrapped = WRAPPED.matcher(row.get(i));
        String cell = wrapped.matches() ? wrapped.group(1) : row.get(i);
        // The spaces around signed text or a client seed may be part of it, unless the heading
        // shows them to be padding.
        boolean exact =
            (label.field().matches("terms|alpha")
                    || (label.field().equals("clientSeed") && !Limits.trim(cell).isEmpty()))
                && headings.get(i).equals(Limits.trim(headings.get(i)));
        cells.add(new Cells.Cell(label, headings.get(i), exact ? cell : Limits.trim(cell)));
      } else if (likeAResult.get(i)) {
        cells.add(Cells.Cell.unread(Limits.trim(headings.get(i)), Limits.trim(row.get(i))));
      }
    }
    return Cells.json(cells);
  }

  // After a decimal comma without quotes, what spills over may be only an empty cell.
  private boolean isDecimalsOfResult(List<String> row, int i) {
    Label before = labels.get(i - 1);
    return before != null
        && before.field().matches("result|crashPoint")
        && (row.size() > count() || headings.get(i).isEmpty())
        && (row.get(i - 1) + "," + row.get(i)).matches("[0-9]+,[0-9]+");
  }

  /** For a row of totals, or one with no seed, nonce or hash: what it is instead. */
  private Optional<String> nameOfNoBet(List<String> row) {
    String first =
        row.stream().map(Limits::trim).filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (TOTAL.matcher(first).matches()
        && row.stream().noneMatch(cell -> HEX.matcher(cell).find())) {
      return Optional.of("totals");
    }
    String game = "";
    for (int i = 0; i < needed; i++) {
      Label label = labels.get(i);
      String field = label == null ? "" : label.field();
      if (i >= row.size()
          || (OF_A_BET.contains(field) && !Cells.isPlaceholder(Limits.trim(row.get(i))))) {
        return Optional.empty();
      }
      game =
          field.equals("game") || (field.equals("type") && game.isEmpty())
              ? Limits.trim(row.get(i))
              : game;
    }
    return Optional.of(game)
        .filter(
            name -> !name.isEmpty() && Vocabulary.drawOf(name.toLowerCase(Locale.ROOT)).isEmpty());
  }
}
