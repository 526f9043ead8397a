package dev.fairdraw.lists.tables;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.lists.ListException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A JSON list of names or of objects, or an object that gives each name its tickets. */
final class JsonList {
  private static final Pattern START =
      Pattern.compile("\\[\\s*+([\"{\\[]|-?[0-9]++\\s*+,|]?\\z)|\\{\\s*+(\"|\\z)");
  private static final Pattern COMMENTS = Pattern.compile("\\A(?://.*+\\s*+){1,20}+");
  private static final int MOST_KEYS = 200;
  private static final long MOST_CELLS = 5_000_000;

  private JsonList() {}

  /** Empty if the text is not meant as JSON, as a name such as "[clan] Ana" is not. */
  static Optional<Sheet> read(String file) {
    String text = COMMENTS.matcher(Text.withoutFence(Limits.trim(file))).replaceFirst("");
    if (!START.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    try {
      return Optional.of(of(Json.parse(text)));
    } catch (UnreadableException e) {
      if (text.matches("(?s)\\[\\s*+[^\\s\"{].*")) {
        return Optional.empty();
      }
      throw new ListException(
          "The file cannot be read as JSON. "
              + e.detail().replace("send one round or request at a time", "a list is one array"));
    }
  }

  private static Sheet of(JsonValue json) {
    if (json instanceof JsonValue.Arr list) {
      return of(list.items());
    }
    List<Map.Entry<String, JsonValue>> members = ((JsonValue.Obj) json).members();
    List<JsonValue> inside =
        members.stream().map(Map.Entry::getValue).filter(value -> !isPlain(value)).toList();
    if (inside.isEmpty()) {
      return rows(
          members.stream()
              .map(each -> List.of(new JsonValue.Str(each.getKey()), each.getValue()))
              .toList(),
          false,
          "The file is JSON, with a name and its tickets in each member. Each counts as a line.");
    }
    List<JsonValue> lists = inside.stream().filter(JsonList::holdsAList).toList();
    if (lists.isEmpty() && inside.size() == 1) {
      return of(inside.get(0));
    }
    boolean hasAMapToo =
        inside.stream().anyMatch(JsonList::isOfTickets)
            && !lists.stream().allMatch(JsonList::holdsObjects);
    if (lists.size() != 1 || hasAMapToo) {
      throw new ListException(
          "The file is JSON with "
              + (lists.isEmpty() ? "no list" : "several lists")
              + " in it. Save the list of entrants alone.");
    }
    return of(lists.get(0));
  }

  private static boolean isOfTickets(JsonValue value) {
    return value instanceof JsonValue.Obj object
        && object.members().size() > 1
        && object.members().stream().allMatch(member -> member.getValue() instanceof JsonValue.Num);
  }

  private static boolean holdsObjects(JsonValue value) {
    return !(value instanceof JsonValue.Arr list
        && list.items().stream().allMatch(JsonList::isPlain));
  }

  private static boolean holdsAList(JsonValue value) {
    return value instanceof JsonValue.Obj object
        ? object.members().stream().anyMatch(member -> holdsAList(member.getValue()))
        : value instanceof JsonValue.Arr;
  }

  private static Sheet of(List<JsonValue> items) {
    String note = "The file is JSON. Each item counts as a line.";
    if (items.stream().allMatch(JsonList::isPlain)) {
      return rows(items.stream().map(List::of).toList(), false, note);
    }
    if (items.stream()
        .allMatch(
            item ->
                item instanceof JsonValue.Arr row
                    && row.items().stream().allMatch(JsonList::isPlain))) {
      List<List<JsonValue>> rows =
          items.stream().map(item -> ((JsonValue.Arr) item).items()).toList();
      return rows(
          rows,
          !rows.get(0).isEmpty()
              && rows.get(0).stream().allMatch(JsonValue.Str.class::isInstance)
              && rows.size() > 1
              && rows.get(1).stream().anyMatch(JsonValue.Num.class::isInstance),
          note);
    }
    if (!items.stream().allMatch(JsonValue.Obj.class::isInstance)) {
      throw new ListException(
          "The JSON list has items of several kinds. Give only names, or only objects.");
    }
    return objects(items);
  }

  private static Sheet objects(List<JsonValue> items) {
    Set<String> keys = new LinkedHashSet<>();
    List<Map<String, JsonValue>> objects = new ArrayList<>();
    for (JsonValue item : items) {
      Map<String, JsonValue> cells = new LinkedHashMap<>();
      flatten("", item, cells);
      keys.addAll(cells.keySet());
      objects.add(cells);
      if (keys.size() > MOST_KEYS || (long) keys.size() * items.size() > MOST_CELLS) {
        throw new ListException(
            "The JSON list's objects have too many different keys. Keep only those that are"
                + " needed.");
      }
    }
    List<List<JsonValue>> rows = new ArrayList<>();
    rows.add(keys.stream().<JsonValue>map(JsonValue.Str::new).toList());
    objects.forEach(
        cells ->
            rows.add(
                keys.stream()
                    .map(key -> cells.getOrDefault(key, JsonValue.Literal.NULL))
                    .toList()));
    return rows(
        rows, true, "The file is JSON. Its keys count as line 1, and each item as one more line.");
  }

  /** {@code {"user": {"name": …}}} has the column {@code user.name}. */
  private static void flatten(String path, JsonValue value, Map<String, JsonValue> cells) {
    if (value instanceof JsonValue.Obj object) {
      object
          .members()
          .forEach(
              member ->
                  flatten(
                      (path.isEmpty() ? "" : path + ".") + member.getKey(),
                      member.getValue(),
                      cells));
    } else if (path.length() > 1000 || (isPlain(value) && cells.put(path, value) != null)) {
      throw new ListException(
          "An object in the JSON list has the key "
              + Row.quoted(path)
              + (path.length() > 1000 ? ", which is too long." : " twice."));
    }
  }

  private static boolean isPlain(JsonValue value) {
    return !(value instanceof JsonValue.Obj || value instanceof JsonValue.Arr);
  }

  private static Sheet rows(List<List<JsonValue>> values, boolean headed, String note) {
    List<Row> rows = new ArrayList<>();
    for (List<JsonValue> cells : values) {
      Set<Integer> numbers =
          IntStream.range(0, cells.size())
              .filter(i -> cells.get(i) instanceof JsonValue.Num)
              .boxed()
              .collect(Collectors.toUnmodifiableSet());
      rows.add(
          new Row(rows.size() + 1L, cells.stream().map(JsonList::text).toList(), numbers, false));
    }
    return new Grid(rows, headed, note);
  }

  private static String text(JsonValue value) {
    if (value instanceof JsonValue.Str string) {
      return Limits.trim(string.text());
    }
    if (value instanceof JsonValue.Num number) {
      // JavaScript writes a small fraction so, and loses no digit by it.
      return number.text().matches("[0-9.]{1,30}[eE]-[0-9]{1,2}")
          ? new BigDecimal(number.text()).toPlainString()
          : number.text();
    }
    return value == JsonValue.Literal.NULL ? "" : value.toString().toLowerCase(Locale.ROOT);
  }
}
