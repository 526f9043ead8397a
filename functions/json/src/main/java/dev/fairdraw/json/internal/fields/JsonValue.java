package dev.fairdraw.json.internal.fields;

import java.util.List;
import java.util.Map;

/** JSON as it was written: numbers keep their digits, and objects keep repeated names. */
public sealed interface JsonValue {
  record Obj(List<Map.Entry<String, JsonValue>> members) implements JsonValue {}

  record Arr(List<JsonValue> items) implements JsonValue {}

  record Str(String text) implements JsonValue {}

  record Num(String text) implements JsonValue {}

  enum Literal implements JsonValue {
    TRUE,
    FALSE,
    NULL
  }
}
