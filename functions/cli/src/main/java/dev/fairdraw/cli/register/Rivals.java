package dev.fairdraw.cli.register;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.RegisterEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The draws so far, kept so that a draw's rivals are found without going through them all. */
final class Rivals {
  private static final long DAY = 86_400;

  private final Set<RegisterEntry> seen = new HashSet<>();
  private final Map<String, NavigableMap<Long, List<RegisterEntry>>> byTime = new HashMap<>();
  private final Map<String, List<RegisterEntry>> byTitle = new HashMap<>();

  /** False if it is there already. */
  boolean add(RegisterEntry entry) {
    if (!seen.add(entry)) {
      return false;
    }
    times(entry).computeIfAbsent(entry.dueAt(), time -> new ArrayList<>()).add(entry);
    if (!entry.title().isEmpty()) {
      byTitle.computeIfAbsent(title(entry), title -> new ArrayList<>()).add(entry);
    }
    return true;
  }

  /** Up to {@code most} of the rivals among the draws added so far. */
  List<RegisterEntry> of(RegisterEntry draw, int most) {
    Stream<RegisterEntry> near =
        times(draw).subMap(draw.dueAt() - DAY, true, draw.dueAt() + DAY, true).values().stream()
            .flatMap(List::stream);
    return Stream.concat(byTitle.getOrDefault(title(draw), List.of()).stream(), near)
        .filter(entry -> entry.rivals(draw))
        .distinct()
        .limit(most)
        .toList();
  }

  private NavigableMap<Long, List<RegisterEntry>> times(RegisterEntry entry) {
    return byTime.computeIfAbsent(organiser(entry), name -> new TreeMap<>());
  }

  private static String title(RegisterEntry entry) {
    return organiser(entry) + " " + entry.title();
  }

  private static String organiser(RegisterEntry entry) {
    return requireNonNullElse(entry.organiser(), "-");
  }
}
