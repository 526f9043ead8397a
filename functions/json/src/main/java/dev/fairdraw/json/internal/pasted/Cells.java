package dev.fairdraw.json.internal.pasted;

import static java.util.stream.Collectors.toSet;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.reading.Unchecked;
import dev.fairdraw.json.internal.reading.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a table's row or a dialog's values as a round's JSON, so that one reader judges them all.
 */
public final class Cells {
  /**
   * One value.
   *
   * @param name its heading or label, as it was written
   */
  public record Cell(Label label, String name, String value) {
    /** A value that looks like a result, under a name that stands for no field. */
    public static Cell unread(String name, String value) {
      return new Cell(new Label("", ""), name, value);
    }

    boolean isUnread() {
      return label.field().isEmpty();
    }
  }

  private static final int LONGEST_PLAIN = 1 << 14;
  private static final int MOST_PLAIN = 1 << 18;
  private static final int MOST_CELLS = 1000;
  private static final Set<String> WHOLE =
      Set.of(
          "nonce",
          "count",
          "of",
          "chambers",
          "bulletIndex",
          "version",
          "timestamp",
          "revealBy",
          "beaconRound",
          "playCount",
          "gameNumber");
  private static final Set<String> FLAT_LISTS = Set.of("bets", "playerHashes", "playerSeeds");
  private static final Set<String> OTHER_LISTS =
      Set.of("draws", "results", "winners", "spares", "plays", "shown");

  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}(?:[.,' \u00a0\u202f][0-9]{3}){1,9}");
  private static final Pattern UNREVEALED =
      Pattern.compile(
          "(?i)[-–—*•?.]+|\\\\N|\\W*(n/a|null|none|nan|undefined|active|hidden|pending|not"
              + " available)\\W*|.*(unrevealed|(not|n['’]t|be) (yet |been"
              + " )*(revealed|shown)|\\brotate\\b).*");
  private static final Pattern WON = Pattern.compile("(?i)win|won|loss|lose|lost");
  private static final Pattern MARKUP = Pattern.compile("^[^A-Za-z]+|[^A-Za-z0-9)]+$");

  private Cells() {}

  /**
   * One object, with a field for each cell that states something.
   *
   * @throws UnreadableException if a value has two readings, or one that a bet needs is missing
   */
  public static String json(List<Cell> all) {
    return Json.whenInvalid(() -> write(all));
  }

  static boolean isGame(String text) {
    String game = text.length() < 16 ? text.toLowerCase(Locale.ROOT) : "";
    return Vocabulary.drawOf(game).isPresent() || Site.STAKE.crashGames().contains(game);
  }

  private static boolean isStated(Cell cell) {
    // A site's "Type" is as often "Single" or "Casino".
    if (cell.label().field().equals("type")) {
      return isGame(cell.value());
    }
    Pattern nothing =
        switch (cell.label().field()) {
          case "serverSeed" -> UNREVEALED;
          case "result" -> WON;
          default -> null;
        };
    return !cell.value().isEmpty()
        && !cell.isUnread()
        && (nothing == null
            || cell.value().length() > 256
            || !nothing.matcher(cell.value()).matches());
  }

  private static String write(List<Cell> all) {
    List<Cell> cells = all.stream().filter(Cells::isStated).toList();
    // Escaping could make them six times as long.
    if (cells.size() > MOST_CELLS
        || cells.stream()
                .filter(cell -> !isList(cell.label().field(), cell.value()))
                .mapToLong(cell -> cell.value().length())
                .sum()
            > MOST_PLAIN) {
      throw new UnreadableException(
          UnreadableException.Code.TOO_LARGE,
          "These values are more than any one round has. Give one round's at a time.");
    }
    Set<String> pairs =
        cells.stream()
            .map(cell -> cell.label().pair())
            .filter(pair -> !pair.isEmpty())
            .collect(toSet());
    if (pairs.size() > 1 || pairs.contains("next")) {
      throw Json.malformed(
          "These are the seeds of two pairs, or of the next one. Give only those of the bet's own"
              + " pair.");
    }
    Set<String> fields = cells.stream().map(cell -> cell.label().field()).collect(toSet());
    requireNeeded(fields);
    boolean isCrash = isCrash(fields);
    String game =
        cells.stream()
            .filter(
                cell -> cell.label().field().equals("game") || cell.label().field().equals("type"))
            .map(cell -> cell.value().toLowerCase(Locale.ROOT))
            .findFirst()
            .orElse("");
    var json = new StringJoiner(",", "{", "}");
    Set<String> unread = new HashSet<>();
    for (Cell cell : all) {
      String field = cell.label().field();
      boolean stated = isStated(cell);
      if (isCrash) {
        field = inACrashGame(field, cell.value());
      }
      if (stated && cell.value().indexOf(Text.UNDECODABLE) >= 0) {
        throw Json.notText();
      }
      if (cell.isUnread()
          || field.equals("crashPoint")
          || (field.equals("result") && !(stated && isBet(fields)))) {
        String name = MARKUP.matcher(cell.name()).replaceAll("");
        if (!cell.value().isEmpty() && unread.size() < Unchecked.MOST && unread.add(name)) {
          // Inside a nameless object no reader takes it for a field, and it is named as unchecked.
          json.add("\"\":" + Json.write(Json.object(name, true)));
        }
        continue;
      }
      if (!stated) {
        continue;
      }
      Vocabulary.Size size = Vocabulary.SIZES.get(field);
      if (size != null) {
        if (!game.equals(size.game())) {
          continue;
        }
        field = size.field();
      } else if (isBet(fields)) {
        // A site's version is its own, and a bet has only one hash and one result.
        if (field.equals("version")) {
          continue;
        }
        field =
            field.equals("results") && !cell.value().startsWith("[[")
                ? "result"
                : Vocabulary.inABet(field);
      }
      json.add('"' + field + "\":" + value(field, cell.value(), isCrash ? "limbo" : game));
    }
    return json.toString();
  }

  public static boolean isBet(Set<String> fields) {
    return !fields.contains("proof") && !fields.contains("signature");
  }

  static boolean isCrash(Set<String> fields) {
    return isBet(fields)
        && fields.contains("gameHash")
        && !fields.contains("serverSeed")
        && !fields.contains("serverSeedHash");
  }

  // Some sites' ids are no numbers, and "Game: #123" is one.
  private static String inACrashGame(String field, String value) {
    return switch (field) {
      case "crashPoint" -> "result";
      case "gameId", "game" ->
          value.matches("#?[0-9][0-9.,' \u00a0\u202f]{0,24}") ? "gameNumber" : field;
      case "type" -> "game";
      default -> field;
    };
  }

  /** Whether a cell stands for a seed or a hash that the site does not show. */
  public static boolean isPlaceholder(String value) {
    return value.isEmpty() || (value.length() <= 256 && UNREVEALED.matcher(value).matches());
  }

  /** Refuses a set of fields that can be neither a round nor a bet. */
  public static void requireNeeded(Set<String> fields) {
    if (!isBet(fields) || isCrash(fields)) {
      return;
    }
    String missing =
        !fields.contains("serverSeed") && !fields.contains("serverSeedHash")
            ? fields.contains("publicKey")
                ? fields.contains("chambers") ? "proof" : "signature"
                : "serverSeed"
            : Stream.of("clientSeed", "nonce", fields.contains("type") ? "type" : "game")
                .filter(field -> !fields.contains(field))
                .findFirst()
                .orElse("");
    if (!missing.isEmpty()) {
      throw new UnreadableException(
          UnreadableException.Code.INVALID_FIELD,
          missing,
          missing + " is missing; give it under that label, on a line or in a column of its own.");
    }
  }

  private static boolean isList(String field, String value) {
    return value.startsWith("[") && (FLAT_LISTS.contains(field) || OTHER_LISTS.contains(field));
  }

  private static String value(String field, String value, String game) {
    if (isList(field, value)) {
      return list(field, value);
    }
    if (field.equals("results")) {
      // The round's reader passes over results of another shape, and these would go unchecked.
      throw new InvalidFieldException(field, "must be a list of lists, in [[ and ]]");
    }
    if (value.length() > LONGEST_PLAIN) {
      return Json.write(value);
    }
    if ((field.equals("serverSeed") || field.equals("clientSeed"))
        && value.contains("E+")
        && Shapes.hasExponent(Limits.trim(value))) {
      throw Shapes.lostDigits(field);
    }
    if (field.equals("alpha")
        && value.length() > 16
        && value.matches("[0-9]++[., \u00a0\u202f][0-9., \u00a0\u202f]*[0-9]")) {
      throw new InvalidFieldException(
          field, "is formatted as a number, so it may have lost digits");
    }
    if (FLAT_LISTS.contains(field)) {
      // "100,250" is one bet or two, and "1,000; 2,000" is not four.
      String separator =
          (GROUPED.matcher(value).matches() && !value.contains(" "))
                  || value.matches("(?s).*[;|].*")
              ? "[;|]"
              : "[\\s,]+";
      return Json.write(List.of(value.split(separator, -1)));
    }
    return Json.write(
        switch (field) {
          case "result" -> TypedResult.of(game, value);
          case "alpha" -> value.startsWith("fairdraw/") ? value.replace("\r\n", "\n") : value;
          default ->
              WHOLE.contains(field)
                  ? whole(field.equals("gameNumber") ? value.replaceFirst("^#", "") : value)
                  : value;
        });
  }

  private static String list(String field, String value) {
    // As pandas writes a list: Python takes single quotes only around text that has none.
    String json = value.contains("\"") || value.contains("\\") ? value : value.replace('\'', '"');
    try {
      Json.parse(json);
      return json;
    } catch (UnreadableException notJson) {
      throw new InvalidFieldException(field, "must be a whole list in JSON, in [ and ]");
    }
  }

  /** Without a spreadsheet's formatting. "1,000" and "1.000" keep theirs: either may be one. */
  private static String whole(String value) {
    if (GROUPED.matcher(value).matches() && !value.matches("[0-9]+[.,]000")) {
      return value.replaceAll("[^0-9]", "");
    }
    return value.replaceFirst("^#?([0-9]++)([.,]00?)?$", "$1");
  }
}
