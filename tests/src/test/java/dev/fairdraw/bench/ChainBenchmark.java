package dev.fairdraw.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.ChainWalk;
import dev.fairdraw.core.CrashGame;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Site;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A crash game 2,500,000 steps from its chain's end, alone and among 10,000, as whole processes.
 */
final class ChainBenchmark {
  private static final int STEPS = 2_500_000;
  private static final int GAMES = 10_000;

  private ChainBenchmark() {}

  static void run() throws IOException {
    List<String> hashes = Stream.iterate(Sha256.hex("newest"), Sha256::hex).limit(GAMES).toList();
    String end = ChainWalk.Step.TEXT.repeat(hashes.get(0), STEPS);
    List<String> games =
        IntStream.range(0, GAMES).mapToObj(i -> game(hashes.get(i), STEPS - i, end)).toList();
    Path one = Files.write(Benchmarks.file("one-game.json"), games.subList(0, 1));
    Path many = Files.write(Benchmarks.file("games.jsonl"), games);
    Path command = Processes.ROOT.resolve("fairdraw");

    List<Double> python = new ArrayList<>();
    List<Double> alone = new ArrayList<>();
    List<Double> file = new ArrayList<>();
    for (int turn = 0; turn < 7; turn++) {
      python.add(
          timed(
              end,
              "python3",
              Processes.ROOT.resolve("tests/python/chain_loop.py"),
              hashes.get(0),
              STEPS));
      alone.add(timed("leads to chainEnd, at step " + STEPS, command, "verify", one));
      file.add(timed(GAMES + " consistent", command, "verify", many));
    }
    compare("one game, against the Python loop", alone, python, 1);
    compare("10,000 games, against one", file, alone, 1.5);
  }

  private static String game(String hash, long number, String end) {
    Long result =
        Verifier.trusting(Set.of())
            .verify(new CrashGame(Site.BUSTABIT, "crash", hash, "salt", null, null, null))
            .results()
            .get(0)
            .get(0);
    return FairdrawJson.write(
        new CrashGame(Site.BUSTABIT, "crash", hash, "salt", number, end, result));
  }

  private static double timed(String says, Object... command) {
    long started = System.nanoTime();
    assertThat(Processes.run(Processes.TARGET, Map.of(), command).out())
        .contains(says)
        .doesNotContain("not followed");
    return Benchmarks.millisSince(started);
  }

  private static void compare(String what, List<Double> ours, List<Double> other, double target) {
    double ratio = Benchmarks.median(ours) / Benchmarks.median(other);
    Benchmarks.report(
        "%s: %.0f ms against %.0f, %.2f times; %s",
        what,
        Benchmarks.median(ours),
        Benchmarks.median(other),
        ratio,
        Benchmarks.atMost(ratio, target));
  }
}
