package dev.fairdraw.tests.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.cli.sources.RoundFuzzer;
import dev.fairdraw.commit.CreateRequestFuzzer;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.tlog.LogFuzzer;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.RoundReader;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.kit.Workbooks;
import dev.fairdraw.lists.ListFuzzer;
import dev.fairdraw.lists.WorkbookFuzzer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seeded run of each Jazzer target. {@code -Dfuzz.seconds=600} makes it a long one. */
class FuzzTest {
  private static final int RUNS = 15_000;
  // Each list or file is read up to six times, and so costs several rounds.
  private static final int SLOW_RUNS = 2000;

  @Test
  @LongRun
  void theRoundReader(@TempDir Path corpus) throws IOException {
    fuzz(RoundFuzzer.class, RUNS, corpus, Vectors.ownCases().map(Vectors::text));
  }

  @Test
  @LongRun
  void theFastReaderOfSeries(@TempDir Path corpus) throws IOException {
    List<String> seeds =
        Vectors.ownCases()
            .filter(vector -> vector.at("/expect/verdict").asText().equals("verified"))
            .map(vector -> FairdrawJson.write(Pasted.round(Vectors.text(vector))))
            .filter(text -> RoundReader.streamed(text).isPresent())
            .toList();
    assertThat(seeds).isNotEmpty();
    fuzz(RoundFuzzer.class, SLOW_RUNS, corpus, seeds.stream());
  }

  @Test
  @LongRun
  void theReadersOfOtherForms(@TempDir Path corpus) throws IOException {
    Files.copy(Forms.INPUTS.resolve("rounds/export.jsonl.gz"), corpus.resolve("gzip"));
    fuzz(RoundFuzzer.class, SLOW_RUNS, corpus, Forms.all().stream().map(Forms.Form::text));
  }

  @Test
  @LongRun
  void theCreateRequestReader(@TempDir Path corpus) throws IOException {
    var variant = new AtomicInteger();
    fuzz(
        CreateRequestFuzzer.class,
        RUNS,
        corpus,
        Vectors.ownCases().map(vector -> asRequest(vector, variant.incrementAndGet())));
  }

  @Test
  @LongRun
  void theListReader(@TempDir Path corpus) throws IOException {
    try (Stream<Path> samples = Files.list(Vectors.ROOT.resolve("tests/inputs/entrants"))) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, corpus.resolve(sample.getFileName()));
      }
    }
    fuzz(
        ListFuzzer.class,
        SLOW_RUNS,
        corpus,
        Stream.of("sep=;\nAna;1.204,5\nBo;2\nTotal;1.206,5", "Ana\t3\n\"B\"\"o\"\t1"));
  }

  @Test
  @LongRun
  void theReadersOfJsonAndShortLists(@TempDir Path corpus) throws IOException {
    fuzz(
        ListFuzzer.class,
        SLOW_RUNS,
        corpus,
        Stream.of(
            "[{\"user\": {\"name\": \"Ana\"}, \"tickets\": 1e-7}, {\"tickets\": null}]",
            "{\"a\": {\"b\": [[\"name\", \"qty\"], [\"Bo\", 2]]}}",
            "{\"Ana\": 3}",
            "[\"Ana\", \"A\\u200bna\", 7]",
            "Ana:2, \"Diaz, Bo\"; @cy",
            "name:tickets\na:b: 2"));
  }

  @Test
  @LongRun
  void theWorkbookReader(@TempDir Path corpus) throws IOException {
    String sheet =
        Workbooks.sheet(
            Workbooks.row("<c r=\"A1\" t=\"s\"><v>0</v></c>", Workbooks.text("Tickets")),
            "<row r=\"3\" hidden=\"1\"><c s=\"0\"><f>1+1</f><v>12.5</v></c><c"
                + " s=\"0\"><v>3E0</v></c><c t=\"b\"><v>1</v></c></row>");
    fuzz(
        WorkbookFuzzer.class,
        SLOW_RUNS,
        corpus,
        Workbooks.FORMATS.stream().map(format -> format + "\n" + sheet));
  }

  @Test
  @LongRun
  void theReadersOfNotesProofsAndBundles(@TempDir Path corpus) throws IOException {
    for (byte[] seed : LogFuzzer.seeds()) {
      Files.write(Files.createTempFile(corpus, "", ""), seed);
    }
    fuzz(LogFuzzer.class, RUNS, corpus, Stream.of());
  }

  private static void fuzz(Class<?> target, int runs, Path corpus, Stream<String> seeds)
      throws IOException {
    int name = 0;
    for (String seed : seeds.toList()) {
      Files.writeString(corpus.resolve("seed" + name++), seed);
    }
    Long seconds = Long.getLong("fuzz.seconds");
    Processes.Result result =
        Processes.run(
                Processes.TARGET,
                Map.of(),
                Processes.JAVA,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (seconds == null ? 1 : 4),
                "-Dfairdraw.root=" + Vectors.ROOT,
                "-cp",
                Processes.TARGET.resolve("lib/jazzer.jar")
                    + File.pathSeparator
                    + Processes.TARGET.resolve("lib/jazzer-api.jar")
                    + File.pathSeparator
                    + System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=dev.fairdraw.**",
                // With this hook in every regular expression, the same coverage takes six times as
                // long.
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
                "-max_len=8192",
                "-timeout=20",
                seconds == null ? "-seed=1" : "-seed=0",
                seconds == null ? "-runs=" + runs : "-max_total_time=" + seconds,
                corpus)
            .succeeded();
    assertThat(result.err()).containsPattern("Done \\d{4,} runs");
    result
        .err()
        .lines()
        .filter(line -> line.contains("DONE") || line.startsWith("Done"))
        .forEach(System.out::println);
  }

  private static String asRequest(JsonNode vector, int variant) {
    if (vector.at("/round/plays").isArray() && variant % 2 == 0) {
      return vector.withObject("round").retain("clientSeed", "plays").put("nonce", 0).toString();
    }
    ObjectNode request =
        vector
            .withObject("round")
            .retain("scheme", "gameId", "terms", "bets", "chambers", "draws", "playerHashes");
    return (variant % 4 == 0
            ? request
                .put("revealWithin", 60)
                .put("drawAt", TestClock.START + 60)
                .put("open", variant % 8 == 0)
            : request)
        .toString();
  }
}
