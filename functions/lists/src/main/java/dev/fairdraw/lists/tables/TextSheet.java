package dev.fairdraw.lists.tables;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.lists.ListException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A file of plain lines, CSV or TSV. */
final class TextSheet implements Sheet {
  private static final int LONGEST_LINE = 1 << 16;
  // A comma comes late, since the others' files use it inside numbers.
  private static final String USUAL = "\t;,|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*(?=[\r\n]|\\z)");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?is)\\s*+(%PDF-|\\{\\\\rtf|<\\?xml|<!doctype|<html|<table).*");
  static final String HOW_TO_SAVE =
      " In Excel choose File, Save As, \"CSV UTF-8\"; in Google Sheets, File, Download, CSV; in a"
          + " text editor, save it as UTF-8.";

  private final String text;
  private final @Nullable Character declared;

  /** Refuses what is not UTF-8 or UTF-16 text, and says how to save it. */
  static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("d0cf11e0")) {
      throw new ListException(
          "The file is an old workbook, a locked one or a document. Save it as xlsx or CSV."
              + HOW_TO_SAVE);
    }
    String decoded = Text.decode(bytes, MOST_BYTES).replaceFirst("^\ufeff+", "");
    if (OTHER_FORMAT.matcher(decoded).matches()) {
      throw new ListException(
          "The file is a document or a web page, and not a plain list. Save it as CSV."
              + HOW_TO_SAVE);
    }
    int undecodable = decoded.indexOf(Text.UNDECODABLE);
    if (undecodable >= 0) {
      throw new ListException(
          "The file is not UTF-8 or UTF-16, from line "
              + decoded.substring(0, undecodable + 1).lines().count()
              + ", and guessing its code page could misspell names."
              + HOW_TO_SAVE);
    }
    return decoded;
  }

  TextSheet(String decoded, @Nullable String chosen) {
    if (decoded.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new ListException(
          "The file has a line of over 65,536 characters. Put each row on a line of its own.");
    }
    Matcher separator = DECLARED.matcher(decoded);
    boolean declares = separator.lookingAt() && !separator.group(1).equals("\"");
    declared =
        chosen != null
            ? Character.valueOf(separator(chosen))
            : declares ? Character.valueOf(separator.group(1).charAt(0)) : null;
    // Its line break stays, so that line numbers are the file's.
    text = declares ? decoded.substring(separator.end()) : decoded;
  }

  private static char separator(String chosen) {
    if (chosen.equalsIgnoreCase("none") || chosen.equalsIgnoreCase("tab")) {
      return chosen.equalsIgnoreCase("tab") ? '\t' : NONE;
    }
    if (!chosen.matches("[^\"\r\n]") || chosen.length() > 1) {
      throw new ListException(
          "--separator must be one character other than a quote, or tab, or none.");
    }
    return chosen.charAt(0);
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public boolean declaresSeparator() {
    return declared != null;
  }

  @Override
  public List<Character> separators() {
    return declared != null
        ? List.of(declared)
        : USUAL.chars().filter(c -> text.indexOf(c) >= 0).mapToObj(c -> (char) c).toList();
  }

  @Override
  public List<Row> top(char separator, int most) {
    List<Row> rows = new ArrayList<>();
    try {
      read(separator, row -> rows.add(row) && rows.size() < most);
    } catch (ListException notWithThisSeparator) {
      // Reading it all reports that, if this separator is the one chosen.
    }
    return rows;
  }

  @Override
  public void forEach(char separator, Consumer<Row> visitor) {
    read(
        separator,
        row -> {
          visitor.accept(row);
          return true;
        });
  }

  private void read(char separator, Predicate<Row> more) {
    // A code block's fences come along from a chat.
    Predicate<Row> filled =
        row ->
            row.filled().isEmpty()
                || (row.cells().size() == 1 && Text.isFence(row.cell(0)))
                || more.test(row);
    if (separator == NONE) {
      lines(filled);
    } else {
      records(text, separator, filled);
    }
  }

  // A quote inside a plain line is part of it. One around it is how a spreadsheet saves a single
  // column.
  private void lines(Predicate<Row> more) {
    Iterator<String> lines = text.lines().map(Limits::trim).iterator();
    for (long number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (QUOTED.matcher(line).matches()) {
        line = Limits.trim(line.substring(1, line.length() - 1).replace("\"\"", "\""));
      } else if (line.startsWith("\"") && line.chars().filter(c -> c == '"').count() % 2 == 1) {
        throw badQuotes(number);
      }
      if (!more.test(new Row(number, List.of(line)))) {
        return;
      }
    }
  }

  static void records(String text, char separator, Predicate<Row> more) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (!more.test(new Row(line, record.stream().map(Limits::trim).toList()))) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw badQuotes(line);
    }
  }

  private static ListException badQuotes(long line) {
    return new ListException(
        "Line "
            + line
            + " has a quote that is not closed where its cell ends. Mend it, or save the file again"
            + " from a spreadsheet.");
  }
}
