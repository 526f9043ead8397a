package dev.fairdraw.lists.entrants;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A guess that a person should confirm before a raffle is fixed.
 *
 * @param saw one sentence
 * @param action what {@code fix} does, as it would follow "To"
 * @param fix the options that settle it; none if {@code action} says all that can be done
 */
public record Doubt(String saw, String action, Choices fix) {
  private static final int EXAMPLES = 5;

  Doubt(String saw, String action, Choice fix, String... values) {
    this(saw, action, Choices.NONE.with(fix, values));
  }

  /** The first few, and how many more there are. */
  static String some(List<String> examples) {
    return examples.stream().limit(EXAMPLES).collect(joining(", "))
        + (examples.size() > EXAMPLES ? " and " + (examples.size() - EXAMPLES) + " more" : "");
  }

  /** The line that the command prints. */
  public String text() {
    return "Doubt: "
        + saw
        + " To "
        + action
        + (fix.values().isEmpty() ? "." : ", give " + fix + ".");
  }
}
