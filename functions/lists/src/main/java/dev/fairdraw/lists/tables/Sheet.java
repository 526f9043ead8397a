package dev.fairdraw.lists.tables;

import dev.fairdraw.lists.ListException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file's rows. In a text file, what they are depends on the separator that it is read with. */
public interface Sheet {
  int MOST_BYTES = 32 << 20;

  /** The separator of plain lines, which have one cell each. */
  char NONE = '\0';

  /**
   * Tells a file's form by its content, or refuses it and says how to save it.
   *
   * @param separator if the organiser gave one
   * @param sheet likewise, for a workbook
   */
  static Sheet of(byte[] file, @Nullable String separator, @Nullable String sheet) {
    if (file.length > MOST_BYTES) {
      throw new ListException("The file is over 32 MiB. Delete the columns that are not needed.");
    }
    if (Workbook.isOne(file)) {
      return Workbook.open(file, sheet);
    }
    if (sheet != null) {
      throw new ListException("--sheet is for an xlsx workbook, and this file is not one.");
    }
    String text = TextSheet.decode(file);
    if (separator != null) {
      return new TextSheet(text, separator);
    }
    return JsonList.read(text)
        .or(() -> ShortForms.read(text))
        .orElseGet(() -> new TextSheet(text, null));
  }

  /** Whether each row is a line of text, in which an entrant can have typed a separator. */
  default boolean isText() {
    return false;
  }

  /** Whether the file or an option leaves no choice of separator. */
  default boolean declaresSeparator() {
    return true;
  }

  /** The separators that it may have, the likeliest first. */
  default List<Character> separators() {
    return List.of('\t');
  }

  /** Up to {@code most} rows from the top, as far as they can be read with this separator. */
  List<Row> top(char separator, int most);

  /** Visits each row that is not empty. */
  void forEach(char separator, Consumer<Row> visitor);

  /** As {@code --header-line} gives it, if the file's form settles that. */
  default @Nullable String headerLine() {
    return null;
  }

  /** The names of a workbook's sheets that have rows, this one first. */
  default List<String> sheets() {
    return List.of();
  }

  /** How it was read, for the organiser to check. */
  default List<String> notes() {
    return List.of();
  }
}
