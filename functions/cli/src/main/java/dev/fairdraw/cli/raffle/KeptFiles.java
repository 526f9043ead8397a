package dev.fairdraw.cli.raffle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.client.GameRecord;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.local.data.DataFolder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** What an organiser keeps of a raffle, in the current folder. No file is ever overwritten. */
public final class KeptFiles {
  private KeptFiles() {}

  public static Path receipt(GameRecord record) throws IOException {
    return save("receipt-" + record.gameId(), ".json", record.toJson(), "rw-r--r--");
  }

  /** The way back from the hidden names. It is itself a list that {@code --entrants} reads. */
  public static Path names(String gameId, Entrants entrants) throws IOException {
    var text = new StringBuilder();
    try (var rows =
        new CSVPrinter(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter('\t')
                .setRecordSeparator('\n')
                .setHeader("published as", "name", "tickets")
                .get())) {
      for (int i = 0; i < entrants.names().size(); i++) {
        String name = entrants.names().get(i);
        rows.printRecord(Entrants.hiddenName(gameId, name), name, entrants.tickets().get(i));
      }
    }
    // As text, since a spreadsheet would run a name that starts with = when it opens a .csv.
    return save("private-names-" + gameId, ".txt", text.toString(), "rw-------");
  }

  /** Under the first name that is free, or that already has this very text. */
  private static Path save(String name, String extension, String text, String permissions)
      throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    for (int copy = 1; ; copy++) {
      Path file = Path.of(name + (copy == 1 ? "" : "-" + copy) + extension).toAbsolutePath();
      try {
        return Files.write(
            Files.createFile(file, DataFolder.permissions(file, permissions)), bytes);
      } catch (FileAlreadyExistsException taken) {
        if (Files.isRegularFile(file)
            && Files.size(file) == bytes.length
            && Arrays.equals(Files.readAllBytes(file), bytes)) {
          return file;
        }
      }
    }
  }
}
