package dev.fairdraw.json.internal.pasted;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An export's row that was never a bet of seeds and a nonce, such as a sports bet or a row of
 * totals.
 */
public final class NoBet {
  private static final Pattern OF_A_ROUND =
      Pattern.compile("seed|nonce|hash|signature|proof|publickey|verdict");
  // The name is a stranger's text, and goes to a terminal.
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9 _-]{0,31}");

  private NoBet() {}

  /**
   * Its game or type in lower case, if the text is JSON that has one, and nothing of a round. A
   * game such as dice always had seeds, so a row of it without them is a damaged bet.
   */
  public static Optional<String> nameIn(String text) {
    List<Map.Entry<String, JsonValue>> members = new ArrayList<>();
    try {
      collect(text.startsWith("{") ? Json.parse(text) : JsonValue.Literal.NULL, members);
    } catch (UnreadableException damaged) {
      return Optional.empty();
    }
    if (members.stream().anyMatch(NoBet::mayBeOfARound)) {
      return Optional.empty();
    }
    return Stream.of("game", "type")
        .flatMap(
            field ->
                members.stream()
                    .filter(
                        member ->
                            Vocabulary.fieldOf(member.getKey()).equals(field)
                                && member.getValue() instanceof JsonValue.Str))
        .map(member -> Shapes.written(member.getValue()))
        .map(name -> NAME.matcher(name).matches() ? name.toLowerCase(Locale.ROOT) : "other")
        .findFirst()
        .filter(name -> Vocabulary.drawOf(name).isEmpty());
  }

  // Some exports keep a bet's own JSON in a string.
  private static boolean mayBeOfARound(Map.Entry<String, JsonValue> member) {
    return OF_A_ROUND.matcher(member.getKey()).find()
        || (member.getValue() instanceof JsonValue.Str
            && Shapes.written(member.getValue()).contains("{"));
  }

  /** Each member that states something, at any depth, by its name as it is matched. */
  private static void collect(JsonValue value, List<Map.Entry<String, JsonValue>> members) {
    if (value instanceof JsonValue.Arr list) {
      list.items().forEach(item -> collect(item, members));
    } else if (value instanceof JsonValue.Obj object) {
      for (Map.Entry<String, JsonValue> member : object.members()) {
        JsonValue inner = member.getValue();
        if (inner != JsonValue.Literal.NULL && !inner.equals(new JsonValue.Str(""))) {
          members.add(Map.entry(Fields.Names.AS_PASTED.key(member.getKey()), inner));
          collect(inner, members);
        }
      }
    }
  }
}
