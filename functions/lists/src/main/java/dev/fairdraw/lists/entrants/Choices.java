package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the organiser settled. A choice that is only on or off has no values. */
public record Choices(Map<Choice, List<String>> values) {
  public static final Choices NONE = new Choices(Map.of());

  public Choices with(Choice choice, String... given) {
    return with(choice, List.of(given));
  }

  public Choices with(Choice choice, List<String> given) {
    Map<Choice, List<String>> more = new TreeMap<>(values);
    more.put(choice, List.copyOf(given));
    return new Choices(more);
  }

  /** Where both settle a choice, {@code others} does. */
  Choices and(Choices others) {
    Map<Choice, List<String>> both = new TreeMap<>(values);
    both.putAll(others.values);
    return new Choices(both);
  }

  Choices without(Choice choice) {
    Map<Choice, List<String>> fewer = new TreeMap<>(values);
    fewer.remove(choice);
    return new Choices(fewer);
  }

  public boolean has(Choice choice) {
    return values.containsKey(choice);
  }

  Sheet open(byte[] file) {
    return Sheet.of(file, one(Choice.SEPARATOR), one(Choice.SHEET));
  }

  List<String> all(Choice choice) {
    return values.getOrDefault(choice, List.of());
  }

  @Nullable String one(Choice choice) {
    return all(choice).isEmpty() ? null : all(choice).get(0);
  }

  /** As they are typed in a shell. */
  @Override
  public String toString() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (choice, given) -> {
          if (given.isEmpty()) {
            words.add(choice.toString());
          }
          given.forEach(value -> words.add(choice + " " + typed(value)));
        });
    return String.join(" ", words);
  }

  private static String typed(String value) {
    return value.matches("[\\w=,.:@-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }
}
