package dev.fairdraw.cli.commands;

import dev.fairdraw.lists.entrants.Choices;
import dev.fairdraw.lists.entrants.EntrantList;
import dev.fairdraw.lists.tables.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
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

  EntrantList read(String file) throws IOException {
    try (InputStream in = Input.open(file)) {
      return EntrantList.read(
          in.readNBytes(Sheet.MOST_BYTES + 1), new Choices(nameColumns, ticketsColumn, oneEach));
    }
  }
}
