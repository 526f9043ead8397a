package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Where the bullet fell in classic games of one size. Steering shows here and in no single round.
 */
final class Histogram {
  private static final int BAR = 40;
  // Below this many expected in each chamber, the chi-square approximation does not hold.
  private static final int LEAST_EXPECTED = 5;
  private static final double SUSPICIOUS = 0.001;

  private final Verdict.Kind kind;
  private final long[] counts;

  /** {@code kind} names the rounds that it counts. */
  Histogram(Verdict.Kind kind, int chambers) {
    this.kind = kind;
    counts = new long[chambers];
  }

  void add(int bulletIndex) {
    counts[bulletIndex]++;
  }

  List<String> lines() {
    long total = LongStream.of(counts).sum();
    long most = LongStream.of(counts).max().orElseThrow();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "", "Classic games with " + counts.length + " chambers: " + total + " " + kind));
    for (int chamber = 0; chamber < counts.length; chamber++) {
      lines.add(
          String.format(
                  Locale.ROOT,
                  "  %2d %9d %s",
                  chamber,
                  counts[chamber],
                  "#".repeat((int) (BAR * counts[chamber] / most)))
              .stripTrailing());
    }
    double expected = (double) total / counts.length;
    if (expected < LEAST_EXPECTED) {
      lines.add("  too few for a chi-square test");
      return lines;
    }
    double chiSquare =
        LongStream.of(counts).mapToDouble(count -> Math.pow(count - expected, 2) / expected).sum();
    double p = RegularizedGamma.Q.value((counts.length - 1) / 2.0, chiSquare / 2);
    lines.add(
        String.format(
            Locale.ROOT,
            "  chi-square %.2f, p = %.4g%s",
            chiSquare,
            p,
            p < SUSPICIOUS ? ": too uneven for chance, so the house may be steering" : ""));
    return lines;
  }
}
