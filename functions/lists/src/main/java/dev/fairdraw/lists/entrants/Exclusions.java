package dev.fairdraw.lists.entrants;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.names.Names;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.lists.tables.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The people whom {@code --exclude} leaves out: those on a list, or an earlier raffle's winners.
 */
final class Exclusions {
  private static final Pattern ROUND =
      Pattern.compile("(?i)house_?hash|bullet_?index_?hash|server_?seed_?hash");

  private final Choices choices;
  private final Map<String, String> names = new LinkedHashMap<>();

  /** The ids of the raffles whose winners' names are hidden. */
  private final Set<String> hiddenIn = new HashSet<>();

  /** The hidden names in files of winners, which do not say what game they are of. */
  private final Set<String> codes = new HashSet<>();

  private Exclusions(Choices choices) {
    this.choices = choices;
  }

  /** The entries whose name and identity are in none of the files. */
  static List<Entry> from(
      List<Entry> entries, List<byte[]> files, Layout layout, Choices choices, Remarks remarks) {
    if (files.isEmpty()) {
      return entries;
    }
    var exclusions = new Exclusions(choices);
    for (byte[] file : files) {
      try {
        exclusions
            .read(file, layout)
            .forEach(name -> exclusions.names.putIfAbsent(Names.person(name), name));
      } catch (ListException e) {
        throw new ListException(
            "The file for --exclude cannot be used. It takes no options, so save its names one a"
                + " line if need be. "
                + e.getMessage());
      }
    }
    return exclusions.apply(entries, remarks);
  }

  private List<String> read(byte[] file, Layout main) {
    String text =
        Text.decode(Arrays.copyOf(file, Math.min(file.length, Json.MAX_ROUND)), Json.MAX_ROUND);
    if (!WinnersFile.starts(text) && ROUND.matcher(text).find()) {
      return winners(text);
    }
    Sheet sheet = Choices.NONE.open(file);
    List<String> winners = WinnersFile.winners(sheet).orElse(null);
    if (winners != null) {
      winners.stream().filter(Entrants::isHiddenName).forEach(codes::add);
      return winners;
    }
    try {
      if (!main.nameHeadings().isEmpty()) {
        return listed(sheet, Choices.NONE.with(Choice.NAME_COLUMN, main.nameHeadings()));
      }
    } catch (ListException hasOtherColumns) {
      // Its own headings decide.
    }
    return listed(sheet, Choices.NONE);
  }

  // Tickets are not read, so a row with none still counts.
  private static List<String> listed(Sheet sheet, Choices choices) {
    Choices oneEach = choices.with(Choice.ONE_EACH);
    Layout found = Layouts.of(sheet, oneEach);
    var layout = new Layout(found.separator(), found.header(), found.names(), null, found.width());
    return Entries.read(sheet, layout, oneEach, new Remarks()).stream().map(Entry::name).toList();
  }

  /** Recomputed, so that an edited list of winners leaves nobody out. */
  private List<String> winners(String round) {
    Verdict verdict;
    try {
      verdict = Verifier.trusting(Set.of()).verify(Pasted.round(round));
    } catch (UnreadableException e) {
      throw new ListException("It looks like a round, and is unreadable. " + e.detail());
    }
    Raffle.Prizes drawn = verdict.prizes();
    if (drawn == null) {
      throw new ListException(
          verdict.kind() == Verdict.Kind.PENDING
              ? "It is a receipt from before the draw. Save the round from the raffle's page."
              : verdict.kind() == Verdict.Kind.FAILED
                  ? "Its round fails its checks."
                  : "Its round is no raffle that was drawn.");
    }
    if (drawn.winners().stream().allMatch(Entrants::isHiddenName)) {
      hiddenIn.add(verdict.gameId());
    }
    return drawn.winners();
  }

  private List<Entry> apply(List<Entry> entries, Remarks remarks) {
    Map<String, String> unmatched = new LinkedHashMap<>(names);
    List<Entry> kept = new ArrayList<>();
    Set<String> looks = names.values().stream().map(Names::look).collect(Collectors.toSet());
    Set<String> alike = new LinkedHashSet<>();
    for (Entry entry : entries) {
      List<String> matches =
          Stream.of(entry.name(), entry.identity())
              .filter(name -> !name.isEmpty())
              .flatMap(
                  name ->
                      Stream.concat(
                          Stream.of(name),
                          hiddenIn.stream().map(id -> Entrants.hiddenName(id, name))))
              .map(Names::person)
              .filter(names::containsKey)
              .toList();
      boolean looksExcluded = matches.isEmpty() && looks.contains(Names.look(entry.name()));
      if (!matches.isEmpty() || (looksExcluded && choices.has(Choice.MERGE_ALIKE))) {
        matches.forEach(unmatched::remove);
        remarks.leftOut(
            entry.name(),
            entry.line(),
            looksExcluded ? "who looks like an excluded name" : "who is excluded");
      } else {
        kept.add(entry);
        if (looksExcluded) {
          alike.add(Row.quoted(entry.name()));
        }
      }
    }
    if (hiddenIn.isEmpty() && codes.stream().anyMatch(unmatched::containsKey)) {
      throw new ListException(
          "The winners in the file for --exclude have hidden names. Give that raffle's round"
              + " instead, or save its winners again with its private names loaded.");
    }
    unmatched
        .values()
        .forEach(
            name -> remarks.note("The excluded name " + Row.quoted(name) + " matched nobody."));
    if (!alike.isEmpty()) {
      remarks.doubt(
          new Doubt(
              "Names that look like excluded ones are entered: "
                  + Doubt.some(List.copyOf(alike))
                  + ".",
              "leave them out too",
              Choice.MERGE_ALIKE));
    }
    return kept;
  }
}
