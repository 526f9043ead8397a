package dev.fairdraw.lists.tables;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook, read as a stream. The library's parser resolves no entity. */
final class Workbook implements Sheet {
  private static final long MOST_UNZIPPED = 64 << 20;
  private static final long MOST_CELLS = 20_000_000;
  private static final int MOST_SHEETS = 100;

  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final List<String> others;

  private Workbook(org.dhatim.fastexcel.reader.Sheet sheet, List<String> others) {
    this.sheet = sheet;
    this.others = others;
  }

  static boolean isOne(byte[] file) {
    return file.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(file);
  }

  /**
   * {@code chosen} is a sheet's name or its number from 1. Without it, the first that shows rows.
   */
  static Workbook open(byte[] file, @Nullable String chosen) {
    return guarded(
        () -> {
          // In memory, so there is nothing to close.
          var book =
              new ReadableWorkbook(
                  new ByteArrayInputStream(file), new ReadingOptions(hasStyles(file), true));
          var all = book.getSheets().limit(MOST_SHEETS).toList();
          var filled =
              all.stream()
                  .filter(
                      each ->
                          each.getVisibility() == SheetVisibility.VISIBLE
                              && !new Workbook(each, List.of()).top('\t', 1).isEmpty())
                  .toList();
          var sheet =
              chosen == null
                  ? filled.stream()
                      .findFirst()
                      .orElseThrow(() -> new ListException("The workbook has no sheet with rows."))
                  : named(all, chosen);
          return new Workbook(
              sheet,
              filled.stream()
                  .filter(each -> !each.equals(sheet))
                  .map(each -> each.getName())
                  .toList());
        });
  }

  private static org.dhatim.fastexcel.reader.Sheet named(
      List<org.dhatim.fastexcel.reader.Sheet> all, String chosen) {
    return all.stream()
        .filter(each -> Entrants.folded(each.getName()).equals(Entrants.folded(chosen)))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(each -> chosen.equals(Integer.toString(each.getIndex() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new ListException(
                    "--sheet "
                        + Row.quoted(chosen)
                        + " fits no sheet. Give one of "
                        + listed(all.stream().map(each -> each.getName()).toList(), " or ")
                        + ", or its number from 1."));
  }

  /** Also unzips it all once, keeping nothing, since the sizes that a zip states can lie. */
  private static boolean hasStyles(byte[] file) throws IOException {
    boolean styles = false;
    long left = MOST_UNZIPPED;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        styles |= entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml");
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
          throw new IOException("No spreadsheet compresses so");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            left -= read;
            if (left < 0) {
              throw tooLarge("unzips to over 64 MiB");
            }
          }
        }
      }
    }
    return styles;
  }

  private static ListException tooLarge(String how) {
    return new ListException(
        "The workbook "
            + how
            + ". Delete the sheets and columns that are not needed, or save the list as CSV.");
  }

  private interface Work<T> {
    T get() throws IOException;
  }

  // The library throws whatever a damaged part leads to, and has no limit on one cell's size.
  private static <T> T guarded(Work<T> work) {
    try {
      return work.get();
    } catch (ListException named) {
      throw named;
    } catch (IOException | RuntimeException damaged) {
      throw new ListException(
          "The file is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV."
              + TextSheet.HOW_TO_SAVE);
    } catch (OutOfMemoryError oneHugeCell) {
      throw tooLarge("does not fit in memory");
    }
  }

  @Override
  public List<Row> top(char separator, int most) {
    List<Row> rows = new ArrayList<>();
    read(row -> rows.add(row) && rows.size() < most);
    return rows;
  }

  @Override
  public void forEach(char separator, Consumer<Row> visitor) {
    read(
        row -> {
          visitor.accept(row);
          return true;
        });
  }

  private void read(Predicate<Row> more) {
    var shown = new CellText();
    long cells = 0;
    long characters = 0;
    long line = 0;
    try (var stream = guarded(sheet::openStream)) {
      var rows = stream.iterator();
      while (guarded(rows::hasNext)) {
        var raw = rows.next();
        line = Math.max(line + 1, raw.getRowNum());
        long number = line;
        Row row = guarded(() -> shown.row(number, raw));
        // Each cell can repeat one long text, and a row can skip to the last column.
        cells += raw.getCellCount();
        for (String cell : row.cells()) {
          characters += cell.length();
        }
        if (cells > MOST_CELLS || characters > MOST_BYTES) {
          throw tooLarge("has over 20 million cells, or over 32 MiB of text");
        }
        if (!row.cells().isEmpty() && !more.test(row)) {
          return;
        }
      }
    }
  }

  @Override
  public List<String> sheets() {
    return Stream.concat(Stream.of(sheet.getName()), others.stream()).toList();
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Read the sheet "
            + Row.quoted(sheet.getName())
            + "."
            + (others.isEmpty()
                ? ""
                : " Not read: " + listed(others, ", ") + ". To read one, give --sheet."));
  }

  private static String listed(List<String> names, String between) {
    return names.stream().limit(20).map(Row::quoted).collect(joining(between));
  }
}
