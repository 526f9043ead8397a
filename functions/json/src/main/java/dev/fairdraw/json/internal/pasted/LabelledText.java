package dev.fairdraw.json.internal.pasted;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.Vocabulary;
import dev.fairdraw.json.internal.reading.Wrapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

    private boolean isCrash() {
      return Cells.isCrash(cells.stream().map(cell -> cell.label().field()).collect(toSet()));
    }

    // "Game: #123" is a number.
    private boolean isNamed() {
      return cells.stream()
          .anyMatch(
              cell -> cell.label().field().matches("game|type") && Cells.isGame(cell.value()));
    }

    private void name(String game) {
      cells.add(new Cells.Cell(new Label("game", ""), "", game));
    }

    private List<Label> labels() {
      return cells.stream().filter(cell -> !cell.isUnread()).map(Cells.Cell::label).toList();
    }

    private boolean isWhole() {
      return has("publicKey")
          || has("gameHash")
          || (has("clientSeed") && has("nonce") && (has("serverSeed") || has("serverSeedHash")));
    }
  }

  private record Line(long number, String text) {}

  private static final int MOST_LINES = 200_000;
  private static final Pattern LOG =
      Pattern.compile(".{0,80}? - [A-Z]{4,8} - \\[[^\\]]{1,80}\\] - ");
  private static final Pattern BUTTON =
      Pattern.compile(
          "(?i)copy|copied!?|copy to"
              + " clipboard|content_copy|edit|change|show|\\(unhashed\\)|```[a-z]*");
  // A spreadsheet's comma has no space after it, and a sentence's has.
  private static final Pattern AFTER_MARK =
      Pattern.compile("(?s)([^:：=\t,;]*+)(?:[:：=\t]++|[,;](?! ))(?:\\*\\*)?(.*)");
  private static final Pattern BETWEEN_BARS = Pattern.compile("\\|([^|]*+)\\|([^|]*+)\\|");
  private static final Pattern AFTER_SPACE =
      Pattern.compile(
          "((?i:result|roll|outcome)(?= [0-9])|.{1,48}(?=[ \u00a0][^ \u00a0(][^ \u00a0]*+$))["
              + " \u00a0](.*)");
  private static final Pattern NEXT_PAIR = Pattern.compile("(?i)(next|new) seed( pair)?:?");
  private static final Pattern NOT_A_VALUE =
      Pattern.compile("(?i):$|: |\\b(server|client) seed\\b|^(\\S++ ){3}");
  private static final Pattern NUMBERS =
      Pattern.compile("(?i)[0-9ajqktdhsc♦♥♠♣\ufe0e\ufe0f ,;.x×]{1,200}");
  private static final Pattern UNCLEAR =
      Pattern.compile(
          "(?is)…|\\.\\.\\.|^[\"'`“].*[\"'`”]$|\\scop(y|ied!?)$|,$|\\*\\*|\\s\\(|[\\p{Cf}\\p{So}]|^[0-9a-f]{64}c?[^0-9a-f]");
  private static final Pattern FIRST_WORDS =
      Pattern.compile("(?s)[^A-Za-z0-9]*+([A-Za-z]++(?:[ _.-][A-Za-z]++){0,2})(.*)");
  private static final Pattern DIGIT = Pattern.compile("[0-9]");
  private static final Pattern AMOUNT = Pattern.compile("[^A-Za-z0-9]{0,3}x?[0-9]");

  private final List<Line> lines = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> titles = new HashSet<>();
  // Values that look like a result and have no known label, since the last that has one.
  private final List<Cells.Cell> unread = new ArrayList<>();
  private final Set<String> unreadAtTop = new HashSet<>();
  private @Nullable Label firstOfGroup;
  private boolean isLog;
  private boolean underNextPair;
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

  /** The rounds in the text; none if it labels no server seed, game hash, proof or signature. */
  public static List<Group> read(String text) {
    return new LabelledText(text).groups();
  }

  private List<Group> groups() {
    while (next < lines.size()) {
      readLine(lines.get(next++));
    }
    if (!groups.isEmpty()) {
      groups.get(groups.size() - 1).cells().addAll(unread);
    }
    List<Cells.Cell> all =
        groups.stream()
            .flatMap(group -> group.cells().stream())
            .collect(toCollection(ArrayList::new));
    if (all.stream()
        .map(cell -> cell.label().field())
        .noneMatch(field -> Wrapper.marksARound(field) || Wrapper.marksACrashGame(field))) {
      return List.of();
    }
    if (isLog
        || (groups.size() > 1 && IntStream.range(0, groups.size()).allMatch(this::standsAlone))) {
      groups.forEach(this::nameByTitle);
      return groups;
    }
    // A repeated label began no second round after all, so its values must agree.
    var only = new Group(groups.get(0).line(), all);
    List<String> ofBets = titles.stream().filter(title -> !isCrashTitle(title)).toList();
    if (ofBets.size() == 1 && !only.isCrash() && !only.has("game") && !only.has("type")) {
      only.name(ofBets.get(0));
    }
    nameByTitle(only);
    return List.of(only);
  }

  // A crash game with no name is taken for crash, which would fail an honest slide. Under two
  // titles it gets both names, and is refused.
  private void nameByTitle(Group group) {
    if (group.isCrash() && !group.isNamed()) {
      titles.stream().filter(LabelledText::isCrashTitle).forEach(group::name);
    }
  }

  private static boolean isCrashTitle(String title) {
    return Site.STAKE.crashGames().contains(title);
  }

  // A last value that the next round lacks may really be that round's first.
  private boolean standsAlone(int group) {
    List<Label> labels = groups.get(group).labels();
    String last = labels.get(labels.size() - 1).field();
    return groups.get(group).isWhole()
        && (group + 1 == groups.size()
            || Vocabulary.SIZES.containsKey(last)
            || groups.get(group + 1).has(last));
  }

  private void readLine(Line line) {
    underNextPair |= NEXT_PAIR.matcher(line.text()).matches();
    Cells.Cell cell = labelled(line.text());
    if (cell != null
        && cell.value().isEmpty()
        && next < lines.size()
        && isValue(cell.label(), lines.get(next).text())) {
      cell = new Cells.Cell(cell.label(), cell.name(), lines.get(next++).text());
    }
    if (cell == null || cell.value().isEmpty()) {
      if (Cells.isGame(line.text())) {
        titles.add(line.text().toLowerCase(Locale.ROOT));
      }
      noteIfLikeAResult(line.text());
      return;
    }
    String field = cell.label().field();
    Label label = underNextPair && field.contains("Seed") ? new Label(field, "next") : cell.label();
    if (groups.isEmpty() || cell.label().equals(firstOfGroup)) {
      firstOfGroup = label;
      beginGroup(line.number());
    } else {
      groups.get(groups.size() - 1).cells().addAll(unread);
    }
    unread.clear();
    Group last = groups.get(groups.size() - 1);
    last.cells().add(new Cells.Cell(label, cell.name(), withRest(field, cell.value())));
  }

  // What stood above the first dialog's labels stands above each one's.
  private void beginGroup(long line) {
    var group = new Group(line, new ArrayList<>());
    for (Cells.Cell cell : unread) {
      if (groups.isEmpty()) {
        unreadAtTop.add(cell.name());
      }
      (unreadAtTop.contains(cell.name()) ? group : groups.get(groups.size() - 1)).cells().add(cell);
    }
    groups.add(group);
  }

  private void noteIfLikeAResult(String line) {
    Matcher words = FIRST_WORDS.matcher(line);
    if (!isLog
        && words.matches()
        && Vocabulary.isLikeAResult(words.group(1))
        && (DIGIT.matcher(words.group(2)).find()
            || (next < lines.size() && AMOUNT.matcher(lines.get(next).text()).lookingAt()))) {
      unread.add(Cells.Cell.unread(words.group(1), line));
    }
  }

  /** The line as a label and whatever follows it; null if it has no label. */
  private static Cells.@Nullable Cell labelled(String line) {
    // A name in quotes is a scrap of JSON, whose values mean something else.
    if (line.startsWith("\"")) {
      return null;
    }
    Matcher marked = (line.startsWith("|") ? BETWEEN_BARS : AFTER_MARK).matcher(line);
    boolean hasMark = marked.matches();
    String name = hasMark ? marked.group(1) : line;
    Label label = Label.of(name);
    if (label != null) {
      return new Cells.Cell(label, name, hasMark ? Limits.trim(marked.group(2)) : "");
    }
    Matcher spaced = AFTER_SPACE.matcher(line);
    label = line.indexOf(':') < 0 && spaced.matches() ? Label.of(spaced.group(1)) : null;
    if (label == null) {
      return null;
    }
    // With only a space between them, "Game history" is a heading and "Game dice" is not.
    String value = spaced.group(2);
    boolean fits =
        switch (label.field()) {
          case "game" -> Cells.isGame(value) || value.matches("#[0-9,]+");
          case "site" -> Site.named(value).isPresent();
          case "clientSeed" -> true;
          default -> value.chars().anyMatch(c -> c >= '0' && c <= '9');
        };
    return fits ? new Cells.Cell(label, spaced.group(1), value) : null;
  }

  // An input box's text is often left out of a copy, and then the next label follows at once.
  private static boolean isValue(Label label, String line) {
    return switch (label.field()) {
      case "game" -> Cells.isGame(line) || labelled(line) == null;
      case "mines" -> line.matches("[0-9].*");
      case "result" -> NUMBERS.matcher(line).matches() || isNoLabel(line);
      default -> isNoLabel(line);
    };
  }

  private static boolean isNoLabel(String line) {
    return labelled(line) == null && !NOT_A_VALUE.matcher(line).find();
  }

  /** A value with the lines that go on with it. */
  private String withRest(String field, String first) {
    String value = first;
    for (int more = 0; more < 64 && next < lines.size() && value.length() < 4096; more++) {
      String line = lines.get(next).text();
      if ((field.startsWith("serverSeed") || field.equals("gameHash"))
          && line.length() < 64
          && (value + line).matches("[0-9a-fA-F]{64}")) {
        value += line;
      } else if (field.equals("result")
          ? NUMBERS.matcher(line).matches() && line.matches(".*[0-9♦♥♠♣].*|(?i)[ajqkt][dhsc]")
          : value.startsWith("-----BEGIN") && !value.contains("-----END")) {
        value += "\n" + line;
      } else {
        break;
      }
      next++;
    }
    return value;
  }

  // A seed is any text, so nothing later would notice these but a failed check.
  private static List<Cells.Cell> requireClear(List<Cells.Cell> cells) {
    boolean isCrash = cells.stream().anyMatch(cell -> cell.label().field().equals("gameHash"));
    for (Cells.Cell cell : cells) {
      String field = cell.label().field();
      if ((field.matches("serverSeed|clientSeed") || (field.equals("salt") && isCrash))
          && UNCLEAR.matcher(cell.value()).find()) {
        throw new InvalidFieldException(
            field,
            "looks shortened, or has quotes or other text that may not belong to it; give just its"
                + " whole value on a line of its own, or give the bet as JSON");
      }
    }
    return cells;
  }
}
