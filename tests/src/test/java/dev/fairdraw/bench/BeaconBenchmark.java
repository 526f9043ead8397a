package dev.fairdraw.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** An audit of games that each have a beacon of their own, in turns with the last release. */
final class BeaconBenchmark {
  private static final int GAMES = 3000;
  private static final TestSigner HOUSE = new TestSigner("house");

  private BeaconBenchmark() {}

  static void run() throws IOException {
    Path games = games();
    Path ours = onTestChain(Processes.ROOT, "ours.jar");
    Path released = onTestChain(Benchmarks.released(Benchmarks.LAST_RELEASE), "released.jar");
    List<Double> millis =
        Benchmarks.inTurns(3, List.of(() -> millis(ours, games), () -> millis(released, games)));
    double ratio = millis.get(1) / millis.get(0);
    Benchmarks.report(
        "3,000 beacons: %.2f s against the last release's %.2f s, %.1f times as fast; %s",
        millis.get(0) / 1000, millis.get(1) / 1000, ratio, Benchmarks.atLeast(ratio, 5));
  }

  private static double millis(Path jar, Path games) {
    return Benchmarks.millis(
        GAMES + " verified",
        Processes.JAVA,
        "-XX:+UseSerialGC",
        "-jar",
        jar,
        "verify",
        "--key",
        HOUSE.key().keyId(),
        games);
  }

  /**
   * A copy of a checkout's jar with the tests' key in place of drand's, which alone could sign so
   * many.
   */
  private static Path onTestChain(Path checkout, String name) throws IOException {
    Path copy =
        Files.copy(
            checkout.resolve("functions/cli/target/fairdraw.jar"),
            Benchmarks.file(name),
            StandardCopyOption.REPLACE_EXISTING);
    try (var jar = FileSystems.newFileSystem(copy)) {
      Path chain = jar.getPath("dev/fairdraw/core/Chain.class");
      Files.writeString(
          chain,
          Files.readString(chain, ISO_8859_1)
              .replaceFirst("83cf0f28\\w{184}", TestChain.PUBLIC_KEY),
          ISO_8859_1);
    }
    return copy;
  }

  private static Path games() throws IOException {
    Path file = Benchmarks.file("beacons.jsonl");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (long round = 1; round <= GAMES; round++) {
        Secret secret = Secret.of(HexFormat.of().parseHex(Sha256.hex("game " + round)));
        var setup =
            new JointSetup(List.of(new CasinoDraw(CasinoDraw.Kind.LIMBO, 1)), List.of(), round);
        var header = new Header("g" + round, 1, Chain.dueAt(round) + 60, "Crash", List.of());
        JointReceipt receipt = Joint.commit(header, setup, secret, HOUSE);
        out.write(
            FairdrawJson.write(Joint.reveal(receipt, secret, Map.of(), TestChain.signature(round)))
                + "\n");
      }
    }
    return file;
  }
}
