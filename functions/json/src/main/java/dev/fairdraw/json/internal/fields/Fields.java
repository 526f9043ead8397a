package dev.fairdraw.json.internal.fields;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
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
      return this == EXACT ? word : Limits.trim(word).toLowerCase(Locale.ROOT);
    }

    public String key(String name) {
      if (this == EXACT) {
        return name;
      }
      String key = fold(name);
      return switch (key) {
        case "revolverchambers" -> "chambers";
        case "publickeypem" -> "publickey";
        case "hashedserverseed", "serverseedhashed" -> "serverseedhash";
        default -> key;
      };
    }

    /** The key of a name from the code, of which there are few, and not from the input. */
    private String asked(String name) {
      return this == EXACT ? name : ASKED.computeIfAbsent(name, this::key);
    }

    private static String fold(String name) {
      int plain = 0;
      while (plain < name.length() && name.charAt(plain) >= 'a' && name.charAt(plain) <= 'z') {
        plain++;
      }
      if (plain == name.length()) {
        return name;
      }
      var folded = new StringBuilder(name.length()).append(name, 0, plain);
      for (int i = plain; i < name.length(); i++) {
        char c = name.charAt(i);
        if (c != '_' && c != '-' && !Limits.isSpace(c)) {
          folded.append(c < 128 ? Character.toLowerCase(c) : c);
        }
      }
      return folded.toString();
    }
  }

  /** What a reader did with a member. */
  public enum Use {
    READ,
    /** It has another name of a field, and has not been read as that field. */
    ALIAS
  }

  private static final Map<String, String> ASKED = new ConcurrentHashMap<>();
  private static final int MOST_COPIES = 8;

  private final List<Map.Entry<String, JsonValue>> members;
  private final Names names;
  // Each member's name as it is matched, or null if its value is. Objects are small and few names
  // are asked for, so a scan costs less than building a map.
  private final @Nullable String[] keys;
  private final @Nullable Use[] uses;

  private Fields(JsonValue.Obj object, Names names) {
    this.members = object.members();
    this.names = names;
    this.keys = new String[members.size()];
    this.uses = new Use[keys.length];
    for (int i = 0; i < keys.length; i++) {
      Map.Entry<String, JsonValue> member = members.get(i);
      keys[i] = member.getValue() == JsonValue.Literal.NULL ? null : names.key(member.getKey());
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

  /** An object as {@code reader} reads it. A complaint names its field as inside the object. */
  public static <T> Shape<T> nested(Names names, Function<Fields, T> reader) {
    Shape<Fields> object = nested(names);
    return (field, value) -> {
      Fields fields = object.read(field, value);
      try {
        return reader.apply(fields);
      } catch (InvalidFieldException e) {
        throw e.within(field);
      }
    };
  }

  public Names names() {
    return names;
  }

  /** The members that a reader has touched so far, by identity. */
  public IdentityHashMap<Map.Entry<String, JsonValue>, Use> uses() {
    IdentityHashMap<Map.Entry<String, JsonValue>, Use> used = new IdentityHashMap<>();
    for (int i = 0; i < uses.length; i++) {
      Use use = uses[i];
      if (use != null) {
        used.put(members.get(i), use);
      }
    }
    return used;
  }

  public boolean has(String name) {
    return Arrays.asList(keys).contains(names.asked(name));
  }

  public <T> @Nullable T optional(String name, Shape<T> shape) {
    return agreed(name, shape, take(name, null));
  }

  /** A field whose name a game may also use for data of its own, which is then ignored. */
  public <T> @Nullable T ifShaped(String name, Shape<T> shape) {
    return ifShaped(name, shape, shape);
  }

  /** The same, where having the shape {@code mark} is enough to make it ours. */
  public <T> @Nullable T ifShaped(String name, Shape<?> mark, Shape<T> shape) {
    return agreed(name, shape, take(name, mark));
  }

  /**
   * Lets members under other names stand for the field {@code name}, if it is absent and they have
   * its {@code shape}. {@code isAlias} is asked about each name as it is matched.
   */
  public void adopt(String name, Predicate<String> isAlias, Shape<?> shape) {
    String wanted = names.asked(name);
    boolean absent = !has(name);
    for (int i = 0; i < keys.length; i++) {
      String key = keys[i];
      if (key != null && !key.equals(wanted) && isAlias.test(key)) {
        uses[i] = Use.ALIAS;
        if (absent && fits(members.get(i).getValue(), shape)) {
          keys[i] = wanted;
        }
      }
    }
  }

  /** Has whatever stands under this name, and has not been read, named as not checked. */
  public void passOver(String name) {
    String key = names.asked(name);
    for (int i = 0; i < keys.length; i++) {
      if (key.equals(keys[i]) && uses[i] == null) {
        uses[i] = Use.ALIAS;
      }
    }
  }

  private List<JsonValue> take(String name, @Nullable Shape<?> only) {
    String key = names.asked(name);
    List<JsonValue> copies = new ArrayList<>(0);
    for (int i = 0; i < keys.length; i++) {
      if (key.equals(keys[i]) && (only == null || fits(members.get(i).getValue(), only))) {
        copies.add(members.get(i).getValue());
        uses[i] = Use.READ;
      }
    }
    return copies;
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
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] != null && !isAmong(allowed, keys[i])) {
        String name = members.get(i).getKey();
        String shown = name.length() > 64 ? name.substring(0, 64) + "..." : name;
        throw new InvalidFieldException(
            shown, "is not a field of " + what + "; its fields are " + String.join(", ", allowed));
      }
    }
  }

  private boolean isAmong(List<String> allowed, String key) {
    for (String name : allowed) {
      if (names.asked(name).equals(key)) {
        return true;
      }
    }
    return false;
  }
}
