package dev.fairdraw.json.internal;

import static java.util.stream.Collectors.toCollection;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text from a site's fairness dialog, or the log of the Python package's {@code example_run()}. A
 * value follows its label, on that line or the next. Other lines are passed over.
 */
public final class LabelledText {
  /** One round's values, and the line of the first, from 1. */
  public record Group(long line, List<Cells.Cell> cells) {
    public String json() {
      Json.whenInvalid(() -> requireClear(cells));
      return Cells.json(cells);
    }

    private boolean has(String field) {
      return cells.stream().anyMatch(cell -> cell.label().field().equals(field));
    }

    private boolean isWhole() {
      return has("publicKey")
          || (has("clientSeed") && has("nonce") && (has("serverSeed") || has("serverSeedHash")));
    }
  }

  private record Line(long number, String text) {}

  private static final int MOST_LINES = 200_000;
  private static final Pattern LOG =
      Pattern.compile(".{0,80}? - [A-Z]{4,8} - \\[[^\\]]{1,80}\\] - ");
  private static final Pattern BUTTON =
      Pattern.compile("(?i)copy|copied!?|copy to clipboard|```[a-z]*");
  private static final Pattern AFTER_MARK =
      Pattern.compile("(?s)([^:：=\t]*+)[:：=\t]++(?:\\*\\*)?(.*)");
  private static final Pattern AFTER_SPACE =
      Pattern.compile("(.{1,48})[ \u00a0]([^ \u00a0(][^ \u00a0]*+)");
  private static final Pattern UNCLEAR =
      Pattern.compile("(?is).*(…|\\.\\.\\.).*|[\"'`“].*[\"'`”],?|.*\\scopy");

  private final List<Line> lines = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> titles = new HashSet<>();
  private boolean isLog;
  private int next;

  private LabelledText(String text) {
    Iterator<String> each = text.lines().iterator();
    for (long number = 1; each.hasNext(); number++) {
      String line = each.next();
      Matcher log = LOG.matcher(line);
      if (log.lookingAt()) {
        isLog = true;
        line = line.substring(log.end());
      }
      line = Limits.trim(line);
      if (!line.isEmpty() && !BUTTON.matcher(line).matches()) {
        lines.add(new Line(number, line));
      }
      if (lines.size() > MOST_LINES) {
        throw new UnreadableException(
            UnreadableException.Code.TOO_LARGE,
            "The text has over 200,000 lines. Give it in parts.");
      }
    }
  }

  /** The rounds in the text; none if it labels no server seed, proof or signature. */
  public static List<Group> read(String text) {
    return new LabelledText(text).groups();
  }

  private List<Group> groups() {
    while (next < lines.size()) {
      readLine(lines.get(next++));
    }
    List<Cells.Cell> all =
        groups.stream()
            .flatMap(group -> group.cells().stream())
            .collect(toCollection(ArrayList::new));
    if (all.stream().noneMatch(cell -> Wrapper.marksARound(cell.label().field()))) {
      return List.of();
    }
    if (isLog || (groups.size() > 1 && groups.stream().allMatch(Group::isWhole))) {
      return groups;
    }
    // A repeated label began no second round after all, so its values must agree.
    var only = new Group(groups.get(0).line(), all);
    if (titles.size() == 1 && !only.has("game") && !only.has("type")) {
      all.add(new Cells.Cell(new Label("game", ""), titles.iterator().next()));
    }
    return List.of(only);
  }

  private void readLine(Line line) {
    Cells.Cell cell = labelled(line.text());
    if (cell != null
        && cell.value().isEmpty()
        && next < lines.size()
        && isValue(cell.label(), lines.get(next).text())) {
      cell = new Cells.Cell(cell.label(), lines.get(next++).text());
    }
    if (cell == null || cell.value().isEmpty()) {
      if (isGame(line.text())) {
        titles.add(line.text().toLowerCase(Locale.ROOT));
      }
      return;
    }
    Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
    if (last == null || last.cells().get(0).label().equals(cell.label())) {
      last = new Group(line.number(), new ArrayList<>());
      groups.add(last);
    }
    last.cells().add(new Cells.Cell(cell.label(), withRestOfPem(cell.value())));
  }

  /** The line as a label and whatever follows it; null if it has no label. */
  private static Cells.@Nullable Cell labelled(String line) {
    // A name in quotes is a scrap of JSON, whose values mean something else.
    if (line.startsWith("\"")) {
      return null;
    }
    Matcher marked = AFTER_MARK.matcher(line);
    boolean hasMark = marked.matches();
    Label label = Label.of(hasMark ? marked.group(1) : line);
    if (label != null) {
      return new Cells.Cell(label, hasMark ? Limits.trim(marked.group(2)) : "");
    }
    Matcher spaced = AFTER_SPACE.matcher(line);
    label = !hasMark && spaced.matches() ? Label.of(spaced.group(1)) : null;
    if (label == null) {
      return null;
    }
    // With only a space between them, "Game history" is a heading and "Game dice" is not.
    String value = spaced.group(2);
    boolean fits =
        switch (label.field()) {
          case "game" -> isGame(value);
          case "clientSeed" -> true;
          default -> value.chars().anyMatch(c -> c >= '0' && c <= '9');
        };
    return fits ? new Cells.Cell(label, value) : null;
  }

  // An input box's text is often left out of a copy, and then the next label follows at once.
  private static boolean isValue(Label label, String line) {
    return switch (label.field()) {
      case "game" -> isGame(line) || labelled(line) == null;
      case "mines" -> line.matches("[0-9].*");
      default ->
          labelled(line) == null && !line.matches("(?is).*(:|: .*|\\b(server|client) seed\\b.*)");
    };
  }

  private static boolean isGame(String text) {
    return text.length() < 16 && CasinoDraw.Kind.named(text.toLowerCase(Locale.ROOT)).isPresent();
  }

  private String withRestOfPem(String value) {
    var pem = new StringBuilder(value);
    for (int more = 0;
        more < 8
            && value.startsWith("-----BEGIN")
            && pem.indexOf("-----END") < 0
            && next < lines.size();
        more++) {
      pem.append('\n').append(lines.get(next++).text());
    }
    return pem.toString();
  }

  // A seed is any text, so nothing later would notice these but a failed check.
  private static List<Cells.Cell> requireClear(List<Cells.Cell> cells) {
    for (Cells.Cell cell : cells) {
      String field = cell.label().field();
      if (field.matches("serverSeed|clientSeed")
          && cell.value().length() < 300
          && UNCLEAR.matcher(cell.value()).matches()) {
        throw new InvalidFieldException(
            field,
            "looks shortened, or has quotes or a button's text that may not belong to it; give just"
                + " its whole value, or give the bet as JSON");
      }
    }
    return cells;
  }
}
