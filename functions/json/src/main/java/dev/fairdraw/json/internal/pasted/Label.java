package dev.fairdraw.json.internal.pasted;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.reading.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading or a dialog's label, and the field that it stands for.
 *
 * @param field a round's field, or {@code mines}, {@code rows} or {@code segments}
 * @param pair which seed pair it is about: {@code active}, {@code previous}, {@code next}, or empty
 *     if unsaid
 */
public record Label(String field, String pair) {
  private static final int LONGEST = 48;
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern PAIR =
      Pattern.compile("(?:(active|current)|previous|last)(.*(?:seed|nonce).*)");

  private static String fold(String text) {
    return NOISE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Null for any other text, such as "Next server seed". */
  public static @Nullable Label of(String text) {
    String folded = text.length() > LONGEST ? "" : fold(text);
    Matcher pair = PAIR.matcher(folded);
    boolean paired = pair.matches();
    String field = Vocabulary.fieldOf(paired ? pair.group(2) : folded);
    return field.isEmpty()
        ? null
        : new Label(field, !paired ? "" : pair.group(1) == null ? "previous" : "active");
  }

  /** Whether a header comes near the top, and before any JSON, which may list names as one does. */
  public static boolean isTable(String text) {
    return text.substring(0, Math.min(text.length(), 1 << 16))
        .lines()
        .takeWhile(line -> !Text.startsAsJson(Limits.trim(line)))
        .anyMatch(line -> separatorOf(line) != 0);
  }

  /**
   * The separator by which this line is a table's header, or 0. A header has three known headings,
   * or a crash game's two.
   */
  public static char separatorOf(String line) {
    // Python's debugger prints a line of source that lists such names.
    if (line.length() <= 1 << 13 && !line.contains(" = ")) {
      for (char separator : "\t;,|".toCharArray()) {
        if (line.indexOf(separator) >= 0
            && isHeader(ofHeadings(List.of(line.split("\\" + separator, -1))))) {
          return separator;
        }
      }
    }
    return 0;
  }

  /** Each heading's label, or null. Only beside a crash point is "hash" known to be the game's. */
  public static List<@Nullable Label> ofHeadings(List<String> headings) {
    List<@Nullable Label> labels = new ArrayList<>();
    headings.forEach(heading -> labels.add(of(heading)));
    if (has(labels, "crashPoint") && !has(labels, "gameHash")) {
      for (int i = 0; i < labels.size(); i++) {
        if (headings.get(i).length() <= LONGEST && fold(headings.get(i)).equals("hash")) {
          labels.set(i, new Label("gameHash", ""));
        }
      }
    }
    return labels;
  }

  private static boolean isHeader(List<@Nullable Label> labels) {
    return labels.stream().filter(Objects::nonNull).count() >= 3
        || (has(labels, "gameHash") && has(labels, "crashPoint"));
  }

  private static boolean has(List<@Nullable Label> labels, String field) {
    return labels.contains(new Label(field, ""));
  }
}
