package dev.fairdraw.cli.sources;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.pasted.Label;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of CSV or TSV, each as a round's JSON. A CSV parser cannot go on after a stray quote, so
 * it is given one row at a time.
 */
final class TableRows implements Pieces {
  private record Line(long number, String text, String lineBreak) {}

  private static final int MOST_LINES_IN_A_ROW = 1000;
  // As many as a spreadsheet has.
  private static final int MOST_CELLS = 16_384;
  private static final Pattern VALUE = Pattern.compile("[0-9a-fA-F]{16}");
  private static final Pattern HASH = Pattern.compile("[0-9a-fA-F]{64}");
  private static final Pattern NO_ROW =
      Pattern.compile("[-\\s\u00a0\ufeff,;|:\"]*+|```[A-Za-z]*+\\s*+");

  private static final Pattern IN_KEY = Pattern.compile("PUBLIC KEY-----$|^[A-Za-z0-9+/=]++$");
  private static final Pattern KEY_LINE = Pattern.compile("[A-Za-z0-9+/=]++$|-----END");
  private static final Pattern AFTER_KEY = Pattern.compile("\"?([,;|\t]|$)");

  private final Reader in;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private long number;
  private char separator;
  // Null above the first header, and under one that was refused.
  private @Nullable Columns columns;
  private long headerWithoutRows;

  TableRows(Reader in) {
    this.in = in;
  }

  @Override
  public @Nullable Piece next() throws IOException {
    for (Line line = take(); line != null; line = take()) {
      // Files are often joined with their headers, which need not agree.
      char headed =
          separator != 0 && VALUE.matcher(line.text()).find() ? 0 : Label.separatorOf(line.text());
      if (headed != 0) {
        separator = headed;
        columns = null;
        headerWithoutRows = 0;
        try {
          columns = new Columns(cells(line.text()).orElseThrow(TableRows::badQuote));
          headerWithoutRows = number;
        } catch (UnreadableException refused) {
          return new Piece(line.number(), "", refused);
        }
      } else if (columns != null && !NO_ROW.matcher(line.text()).matches()) {
        headerWithoutRows = 0;
        return row(line, columns);
      } else if (separator == 0 && HASH.matcher(line.text()).find()) {
        // Sorting a sheet can move its header down.
        return Piece.unreadable(
            line.number(),
            "This stands above the table's header, and was not checked. Put the header first.");
      }
    }
    long header = headerWithoutRows;
    headerWithoutRows = 0;
    return header == 0
        ? null
        : Piece.unreadable(header, "The table has no row under its header. Export it again.");
  }

  private Piece row(Line first, Columns columns) throws IOException {
    if (first.text().length() > Json.MAX_ROUND) {
      return new Piece(first.number(), "", Json.tooLarge(Json.MAX_ROUND));
    }
    Optional<List<String>> cells = cells(first.text());
    if (cells.isEmpty()) {
      cells = spanning(first, columns.count());
    }
    if (cells.isEmpty()) {
      passRestOfKey(first);
      return new Piece(first.number(), "", badQuote());
    }
    List<String> row = cells.get();
    return Piece.of(first.number(), () -> columns.json(row));
  }

  /** A row with line breaks inside a cell, as in a PEM key. If it is none, no line is used up. */
  private Optional<List<String>> spanning(Line first, int count) throws IOException {
    Deque<Line> taken = new ArrayDeque<>();
    var text = new StringBuilder(first.text());
    Line last = first;
    for (long quotes = quotes(first);
        quotes % 2 == 1
            && taken.size() < MOST_LINES_IN_A_ROW
            && text.length() <= Json.MAX_ROUND; ) {
      Line line = take();
      if (line == null) {
        break;
      }
      taken.push(line);
      text.append(last.lineBreak()).append(line.text());
      quotes += quotes(line);
      last = line;
    }
    Optional<List<String>> cells =
        cells(text.toString())
            .filter(row -> row.size() == count && text.length() <= Json.MAX_ROUND);
    if (cells.isEmpty()) {
      taken.forEach(ahead::push);
    }
    return cells;
  }

  /** A damaged row that stops at the top of a PEM key also owns the key's other lines. */
  private void passRestOfKey(Line first) throws IOException {
    Line last = first;
    while (last != null && IN_KEY.matcher(last.text()).find()) {
      boolean ended = last.text().endsWith("END PUBLIC KEY-----");
      last = take();
      if (last != null && !(ended ? AFTER_KEY : KEY_LINE).matcher(last.text()).lookingAt()) {
        ahead.push(last);
        return;
      }
    }
  }

  private static long quotes(Line line) {
    return line.text().chars().filter(c -> c == '"').count();
  }

  /** Empty unless the text is exactly one row. */
  private Optional<List<String>> cells(String text) {
    if (separators(text) >= MOST_CELLS) {
      return Optional.of(Collections.nCopies(MOST_CELLS, "?"));
    }
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1 ? Optional.of(records.get(0).toList()) : Optional.empty();
    } catch (IOException | UncheckedIOException strayQuote) {
      return Optional.empty();
    }
  }

  // An upper bound, so that no row can fill the heap with cells. Only a cell's start opens a quote.
  private int separators(String text) {
    int count = 0;
    boolean opens = true;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (quoted || opens)) {
        quoted = !quoted;
        opens = true;
      } else {
        opens = !quoted && (c == separator || c == '\n' || c == '\r');
        count += opens ? 1 : 0;
      }
    }
    return count;
  }

  private static UnreadableException badQuote() {
    return Json.malformed(
        "The row has a quote that is not closed where its cell ends. Mend it, or save the file"
            + " again from a spreadsheet.");
  }

  /** The next line, cut one character past the limit. */
  private @Nullable Line take() throws IOException {
    if (!ahead.isEmpty() || peek() < 0) {
      return ahead.poll();
    }
    var text = new StringBuilder();
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      position++;
      if (text.length() <= Json.MAX_ROUND && !(c == '\ufeff' && text.isEmpty())) {
        text.append((char) c);
      }
    }
    return new Line(++number, text.toString(), takeIf('\r') + takeIf('\n'));
  }

  private String takeIf(char wanted) throws IOException {
    if (peek() != wanted) {
      return "";
    }
    position++;
    return String.valueOf(wanted);
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return limit == 0 ? -1 : buffer[position];
  }
}
