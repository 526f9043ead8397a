package dev.fairdraw.lists.entrants;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tickets' numbers such as {@code 1-5}, with both ends.
 *
 * @param digits how many the first is written with
 */
record Range(long first, long last, int digits) {
  private static final Pattern FORM =
      Pattern.compile("([0-9]{1,15}) ?(?:[-–—]|\\.\\.|to) ?([0-9]{1,15})");

  static @Nullable Range in(String text) {
    Matcher ends = FORM.matcher(text);
    if (!ends.matches()) {
      return null;
    }
    var range =
        new Range(
            Long.parseLong(ends.group(1)), Long.parseLong(ends.group(2)), ends.group(1).length());
    return range.first < range.last ? range : null;
  }

  long size() {
    return last - first + 1;
  }

  Stream<String> numbers() {
    return LongStream.rangeClosed(first, last)
        .mapToObj(Long::toString)
        .map(number -> "0".repeat(Math.max(0, digits - number.length())) + number);
  }
}
