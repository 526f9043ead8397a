package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.platform.RefusedException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part of a URL after its question mark. */
final class Query {
  private Query() {}

  /** Each name's values, in order. A name with no equals sign has the empty text. */
  static Map<String, List<String>> parse(String raw) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String pair : raw.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        parameters
            .computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 1 ? "" : decode(parts[1]));
      }
    }
    return parameters;
  }

  /** As API Gateway gives them: a repeated parameter's values are joined with commas. */
  static Map<String, String> joined(String raw) {
    Map<String, String> joined = new LinkedHashMap<>();
    parse(raw).forEach((name, values) -> joined.put(name, String.join(",", values)));
    return joined;
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "The query has a % that two hex digits do not follow. Write a percent sign as %25.");
    }
  }
}
