package dev.fairdraw.json.internal.reading;

import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the values that look like a result and that no reader took, so that none seems to pass. */
public final class Unchecked {
  public static final int MOST = 10;

  private static final int LONGEST = 64;
  // The names are a stranger's text, and go to a terminal.
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~\u00c0-\u024f]");

  private final IdentityHashMap<Map.Entry<String, JsonValue>, Fields.Use> uses;
  private final Set<String> names = new LinkedHashSet<>();

  private Unchecked(Fields round) {
    this.uses = round.uses();
  }

  /** {@code round} has been read, and is {@code document} or was found in it. */
  static List<String> in(JsonValue document, Fields round) {
    var unchecked = new Unchecked(round);
    unchecked.visit(document, "");
    return List.copyOf(unchecked.names);
  }

  private void visit(JsonValue value, String path) {
    if (value instanceof JsonValue.Arr array) {
      array.items().forEach(item -> visit(item, path));
    } else if (value instanceof JsonValue.Obj object) {
      object.members().forEach(member -> visit(member, path));
    }
  }

  private void visit(Map.Entry<String, JsonValue> member, String parent) {
    Fields.Use use = uses.get(member);
    JsonValue value = member.getValue();
    if (use == Fields.Use.READ || names.size() == MOST || isEmpty(value)) {
      return;
    }
    String path = parent.isEmpty() ? member.getKey() : parent + "." + member.getKey();
    if (path.length() > LONGEST) {
      path = "..." + path.substring(path.length() - LONGEST + 3);
    }
    if ((use == Fields.Use.ALIAS || Vocabulary.isLikeAResult(member.getKey()))
        && !Wrapper.holdsRound(value)) {
      names.add(UNPRINTABLE.matcher(path).replaceAll("?"));
    } else {
      visit(value, path);
    }
  }

  private static boolean isEmpty(JsonValue value) {
    return value == JsonValue.Literal.NULL
        || (value instanceof JsonValue.Str string && string.text().isEmpty())
        || (value instanceof JsonValue.Arr array && array.items().isEmpty());
  }
}
