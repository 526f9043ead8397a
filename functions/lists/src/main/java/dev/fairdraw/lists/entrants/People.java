package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Groups a list's rows by the person whose they are. */
final class People {
  private People() {}

  /** Each person's rows, in the order of their first, by the name that is published. */
  static Map<String, List<Entry>> among(List<Entry> entries, Choices choices, Remarks remarks) {
    Map<String, List<Entry>> byName = new LinkedHashMap<>();
    for (Entry entry : entries) {
      entry.requireName();
      byName.computeIfAbsent(key(entry.name(), choices), person -> new ArrayList<>(1)).add(entry);
      requireRoom(byName.size(), entry);
    }
    Collection<List<Entry>> persons =
        choices.has(Choice.MERGE_ALIKE) ? alike(byName.values()) : byName.values();

    Map<String, List<Entry>> people = new LinkedHashMap<>();
    List<String> namesakes = new ArrayList<>();
    for (List<Entry> rows : persons) {
      String name = rows.get(0).name();
      List<List<Entry>> apart = byIdentity(rows);
      if (apart.size() > 1 && !choices.has(Choice.KEEP_APART)) {
        namesakes.add(Row.quoted(name));
        apart = List.of(rows);
      }
      people.put(name, apart.get(0));
      int number = 1;
      for (List<Entry> namesake : apart.subList(1, apart.size())) {
        String numbered;
        do {
          numbered = name + " (" + ++number + ")";
        } while (byName.containsKey(key(numbered, choices)));
        Entry first = namesake.get(0);
        new Entry(numbered, first.amount(), "").requireName();
        people.put(numbered, namesake);
        remarks.note(
            "Listed "
                + Row.quoted(name)
                + " on line "
                + first.line()
                + " as "
                + Row.quoted(numbered)
                + ".");
      }
      requireRoom(people.size(), rows.get(0));
    }
    if (!namesakes.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "Rows with different e-mail addresses or ids were merged under one name: "
                  + Doubt.some(namesakes)
                  + ".",
              "number each as another person",
              Choice.KEEP_APART));
    }
    return people;
  }

  static String key(String name, Choices choices) {
    return choices.has(Choice.EXACT_NAMES) ? Names.exactPerson(name) : Names.person(name);
  }

  private static Collection<List<Entry>> alike(Collection<List<Entry>> persons) {
    Map<String, List<Entry>> byLook = new LinkedHashMap<>();
    persons.forEach(
        rows ->
            byLook
                .computeIfAbsent(Names.look(rows.get(0).name()), look -> new ArrayList<>())
                .addAll(rows));
    return byLook.values();
  }

  /** A row with none goes with the first that has one. */
  private static List<List<Entry>> byIdentity(List<Entry> rows) {
    if (rows.size() == 1) {
      return List.of(rows);
    }
    String first =
        rows.stream()
            .map(Entry::identity)
            .filter(identity -> !identity.isEmpty())
            .findFirst()
            .orElse("");
    return List.copyOf(
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Names.person(row.identity().isEmpty() ? first : row.identity()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private static void requireRoom(int people, Entry latest) {
    if (people > Entrants.MOST) {
      throw new ListException(
          "The file has over 100,000 entrants, from line "
              + latest.line()
              + ". A raffle cannot have more.");
    }
  }
}
