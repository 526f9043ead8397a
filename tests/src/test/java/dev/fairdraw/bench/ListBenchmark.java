package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Workbooks;
import dev.fairdraw.lists.entrants.Choices;
import dev.fairdraw.lists.entrants.EntrantList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reading a list with all its doubts, as CSV and as a workbook of the same cells. */
final class ListBenchmark {
  private ListBenchmark() {}

  static void run() throws IOException {
    Path folder = Files.createTempDirectory(Benchmarks.file(""), "lists");
    for (int size : RaffleBenchmark.SIZES) {
      write(folder, size);
    }
    Map<String, Double> whole = new HashMap<>();
    Map<String, Double> warm = new HashMap<>();
    for (String form : List.of("csv", "xlsx")) {
      whole.put(
          form,
          RaffleBenchmark.compare(
              "./fairdraw raffle --dry-run, " + form,
              size ->
                  Processes.run(
                          folder,
                          RaffleBenchmark.SMALL_HEAP,
                          Processes.ROOT.resolve("fairdraw"),
                          "raffle",
                          size + "." + form,
                          "--dry-run")
                      .succeeded()));
      Map<Integer, byte[]> files = new HashMap<>();
      for (int size : RaffleBenchmark.SIZES) {
        files.put(size, Files.readAllBytes(folder.resolve(size + "." + form)));
      }
      warm.put(
          form,
          RaffleBenchmark.compare(
              "The reader, warm, " + form,
              size ->
                  assertThat(EntrantList.read(files.get(size), Choices.NONE).entrants().names())
                      .hasSize(size)));
    }
    Benchmarks.report(
        "A workbook of 100,000 against its CSV: %.1f times as a process, %.1f times warm; %s",
        whole.get("xlsx") / whole.get("csv"),
        warm.get("xlsx") / warm.get("csv"),
        Benchmarks.atMost(whole.get("xlsx") / whole.get("csv"), 3));
  }

  // With shared strings, as spreadsheets save them.
  private static void write(Path folder, int size) throws IOException {
    var csv = new StringBuilder("Name,Email,Tickets\n");
    List<String> shared = new ArrayList<>();
    var rows =
        new StringBuilder(
            Workbooks.row(
                Workbooks.text("Name"), Workbooks.text("Email"), Workbooks.text("Tickets")));
    for (int i = 0; i < size; i++) {
      String name = (i % 5 == 0 ? "Zoë " : "Ana ") + i;
      String email = i + "@example.org";
      csv.append(name + "," + email + "," + (1 + i % 7) + "\n");
      shared.addAll(List.of(name, email));
      rows.append(
          "<row r=\"%d\"><c r=\"A%<d\" t=\"s\"><v>%d</v></c><c r=\"B%1$d\" t=\"s\"><v>%d</v></c><c r=\"C%1$d\" s=\"0\"><v>%d</v></c></row>"
              .formatted(i + 2, 2 * i, 2 * i + 1, 1 + i % 7));
    }
    Files.writeString(folder.resolve(size + ".csv"), csv);
    Files.write(
        folder.resolve(size + ".xlsx"), Workbooks.of(shared, Workbooks.sheet(rows.toString())));
  }
}
