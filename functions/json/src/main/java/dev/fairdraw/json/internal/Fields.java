package dev.fairdraw.json.internal;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.json.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object's fields by name. Null counts as absent, and a repeated field must agree with itself.
 */
public final class Fields {
  /** Reads a value, or throws an {@link InvalidFieldException} that names {@code field}. */
  @FunctionalInterface
  public interface Shape<T> {
    T read(String field, JsonValue value);
  }

  /** How names are matched. */
  public enum Names {
    EXACT,
    /** In any letter case, with any of {@code _}, {@code -} and spaces, or as Python names them. */
    AS_PASTED;

    /** Reads a value that is itself a name, such as a scheme or a type of draw. */
    public String word(String field, JsonValue value) {
      String word = Shapes.text(field, value);
      return this == EXACT ? word : Text.trim(word).toLowerCase(Locale.ROOT);
    }

    String key(String name) {
      if (this == EXACT) {
        return name;
      }
      var folded = new StringBuilder(name.length());
      for (int i = 0; i < name.length(); i++) {
        char c = name.charAt(i);
        if (c != '_' && c != '-' && !Text.isSpace(c)) {
          folded.append(c < 128 ? Character.toLowerCase(c) : c);
        }
      }
      String key = folded.toString();
      return switch (key) {
        case "revolverchambers" -> "chambers";
        case "publickeypem" -> "publickey";
        default -> key;
      };
    }
  }

  private static final int MOST_COPIES = 8;

  private final JsonValue.Obj object;
  private final Names names;
  private final Map<String, List<JsonValue>> values = new HashMap<>();

  private Fields(JsonValue.Obj object, Names names) {
    this.object = object;
    this.names = names;
    for (Map.Entry<String, JsonValue> member : object.members()) {
      if (member.getValue() != JsonValue.Literal.NULL) {
        values
            .computeIfAbsent(names.key(member.getKey()), key -> new ArrayList<>(1))
            .add(member.getValue());
      }
    }
  }

  /** The fields of a whole document. */
  public static Fields parse(String text, Names names) {
    if (Json.parse(text) instanceof JsonValue.Obj object) {
      return new Fields(object, names);
    }
    throw new UnreadableException(
        UnreadableException.Code.MALFORMED_JSON, "The input must be one JSON object, in { and }.");
  }

  /** The shape of an object inside a document. */
  public static Shape<Fields> nested(Names names) {
    return (field, value) -> {
      if (value instanceof JsonValue.Obj object) {
        return new Fields(object, names);
      }
      throw new InvalidFieldException(field, "must be an object");
    };
  }

  public boolean has(String name) {
    return values.containsKey(names.key(name));
  }

  public <T> @Nullable T optional(String name, Shape<T> shape) {
    return agreed(name, shape, values.getOrDefault(names.key(name), List.of()));
  }

  /** A field whose name a game may also use for data of its own, which is then ignored. */
  public <T> @Nullable T ifShaped(String name, Shape<T> shape) {
    List<JsonValue> copies = values.get(names.key(name));
    return copies == null
        ? null
        : agreed(name, shape, copies.stream().filter(copy -> fits(copy, shape)).toList());
  }

  private static boolean fits(JsonValue value, Shape<?> shape) {
    try {
      shape.read("", value);
      return true;
    } catch (InvalidFieldException otherShape) {
      return false;
    }
  }

  private static <T> @Nullable T agreed(String name, Shape<T> shape, List<JsonValue> copies) {
    // Reading a key or an alpha is costly, and 1 MiB has room for thousands of copies.
    if (copies.size() > MOST_COPIES) {
      throw new InvalidFieldException(name, "is given more than " + MOST_COPIES + " times");
    }
    T result = null;
    for (JsonValue value : copies) {
      T read = shape.read(name, value);
      if (result != null && !result.equals(read)) {
        throw new InvalidFieldException(name, "is given twice, with different values");
      }
      result = read;
    }
    return result;
  }

  public <T> T optional(String name, Shape<T> shape, T otherwise) {
    return requireNonNullElse(optional(name, shape), otherwise);
  }

  public <T> T required(String name, Shape<T> shape) {
    T value = optional(name, shape);
    if (value == null) {
      throw new InvalidFieldException(name, "is missing");
    }
    return value;
  }

  /** Refuses, by name, any field but those {@code allowed} in {@code what}. */
  public void allowOnly(String what, List<String> allowed) {
    List<String> keys = allowed.stream().map(names::key).toList();
    for (Map.Entry<String, JsonValue> member : object.members()) {
      String name = member.getKey();
      if (member.getValue() != JsonValue.Literal.NULL && !keys.contains(names.key(name))) {
        String shown = name.length() > 64 ? name.substring(0, 64) + "..." : name;
        throw new InvalidFieldException(
            shown, "is not a field of " + what + "; its fields are " + String.join(", ", allowed));
      }
    }
  }
}
