package dev.fairdraw.lists.names;

import com.ibm.icu.text.SpoofChecker;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Limits;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Which names are one person's, and which only look so. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile(" {2,}");

  private static final Pattern INITIAL_I = Pattern.compile("(?<!\\S)I");

  private Names() {}

  /** With single, ordinary spaces, and no invisible character that its spelling does not need. */
  public static String plain(String name) {
    return isPlainAscii(name) ? name : tidy(Unseen.IN_NAMES.replaced(name, Names::plainly));
  }

  /** The same for all names that are one entrant. */
  public static String person(String name) {
    return isPlainAscii(name)
        ? name.toLowerCase(Locale.ROOT)
        : exactPerson(tidy(Unseen.IN_NAMES.allReplaced(name, Names::plainly)));
  }

  /** Likewise, where invisible characters tell names apart. Lower case can undo NFC. */
  public static String exactPerson(String name) {
    return Normalizer.normalize(Entrants.folded(name), Normalizer.Form.NFC);
  }

  /**
   * The same for names that differ only by a leading {@code @}, or by what Unicode lists as
   * confusable.
   */
  public static String look(String name) {
    // Nobody takes Ian for Lan.
    String bare =
        INITIAL_I.matcher(name.startsWith("@") ? name.substring(1) : name).replaceAll("i");
    // Capitals have twins of their own, such as I and l, so both cases take a turn.
    String capitals =
        Confusables.CHECKER.getSkeleton(Normalizer.normalize(plain(bare), Normalizer.Form.NFKC));
    return Confusables.CHECKER.getSkeleton(capitals.toLowerCase(Locale.ROOT));
  }

  private static final class Confusables {
    static final SpoofChecker CHECKER = new SpoofChecker.Builder().build();
  }

  private static boolean isPlainAscii(String name) {
    char last = ' ';
    for (int i = 0; i < name.length(); last = name.charAt(i++)) {
      char c = name.charAt(i);
      if (c > '~' || (c == ' ' && last == ' ')) {
        return false;
      }
    }
    return last != ' ';
  }

  // A control character stays, to be refused: a line break in a cell may be two people.
  private static String plainly(String unseen) {
    return switch (Character.getType(unseen.codePointAt(0))) {
      case Character.CONTROL, Character.SURROGATE -> unseen;
      case Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
          " ";
      default -> "";
    };
  }

  private static String tidy(String name) {
    return Normalizer.normalize(
        Limits.trim(SPACES.matcher(name).replaceAll(" ")), Normalizer.Form.NFC);
  }
}
