package dev.fairdraw.cli.commands;

import dev.fairdraw.lists.entrants.Choice;
import dev.fairdraw.lists.entrants.Choices;
import dev.fairdraw.lists.entrants.ListFile;
import dev.fairdraw.lists.tables.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to do where a list of entrants leaves a choice. */
final class ListOptions {
  @Option(
      names = "--name-column",
      paramLabel = "COLUMN",
      description = "The names' heading, or its number from 1. Give it twice to join two columns.")
  private List<String> nameColumns = new ArrayList<>();

  @Option(
      names = "--tickets-column",
      paramLabel = "COLUMN",
      description = "The tickets' heading or number, or none for one ticket a row.")
  private @Nullable String ticketsColumn;

  @Option(names = "--one-each", description = "One ticket a person, however often they appear.")
  private boolean oneEach;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The header's line, or none. All above it is left out.")
  private @Nullable String headerLine;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates the columns: a character, tab, or none for one name a line.")
  private @Nullable String separator;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "A workbook's sheet, by name or number (default: the first with rows).")
  private @Nullable String sheet;

  @Option(
      names = "--exact-names",
      description = "Keep doubled spaces and invisible characters in names.")
  private boolean exactNames;

  @Option(
      names = "--only",
      paramLabel = "COLUMN=VALUE",
      description = "Enter only the rows with this value, in any letter case. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--skip-hidden", description = "Leave out the rows that a workbook hides.")
  private boolean skipHidden;

  @Option(names = "--expand-ranges", description = "Read 1-5 as five entrants, or as five tickets.")
  private boolean expandRanges;

  @Option(
      names = "--merge-alike",
      description = "Make one entrant of names that look alike or differ only by @.")
  private boolean mergeAlike;

  @Option(
      names = "--keep-apart",
      description = "Number the people who share a name and not an e-mail address.")
  private boolean keepApart;

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      description = "Leave out the people on this list, or this raffle's winners. May be repeated.")
  private List<Path> exclude = new ArrayList<>();

  private Choices choices() {
    Map<Choice, List<String>> values = new EnumMap<>(Choice.class);
    values.put(Choice.NAME_COLUMN, nameColumns);
    values.put(Choice.TICKETS_COLUMN, listed(ticketsColumn));
    values.put(Choice.HEADER_LINE, listed(headerLine));
    values.put(Choice.SEPARATOR, listed(separator));
    values.put(Choice.SHEET, listed(sheet));
    values.put(Choice.ONLY, only);
    values.values().removeIf(List::isEmpty);
    Map.of(
            Choice.ONE_EACH,
            oneEach,
            Choice.EXACT_NAMES,
            exactNames,
            Choice.SKIP_HIDDEN,
            skipHidden,
            Choice.EXPAND_RANGES,
            expandRanges,
            Choice.MERGE_ALIKE,
            mergeAlike,
            Choice.KEEP_APART,
            keepApart)
        .forEach((choice, on) -> values.compute(choice, (key, none) -> on ? List.of() : null));
    return new Choices(values);
  }

  private static List<String> listed(@Nullable String value) {
    return value == null ? List.of() : List.of(value);
  }

  ListFile load(String file) throws IOException {
    List<byte[]> excluded = new ArrayList<>();
    for (Path each : exclude) {
      excluded.add(bytes(Input.open(each)));
    }
    return new ListFile(bytes(Input.open(file)), choices(), excluded);
  }

  private static byte[] bytes(InputStream source) throws IOException {
    try (source) {
      return source.readNBytes(Sheet.MOST_BYTES + 1);
    }
  }
}
