package dev.fairdraw.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/**
 * A draw by the formulas that Stake publishes and many sites share, so that other people's
 * verifiers can check it. A result's chance is off by up to {@code n} parts in 2^32, for {@code n}
 * choices.
 *
 * @param of a wheel's segments; 0 for any other kind
 */
public record CasinoDraw(Kind kind, long of, long count) implements Draw {
  /** Each prints as its {@code type} in the protocol. */
  public enum Kind {
    /** Hundredths, from 0.00 to 100.00. */
    DICE(1, 1000),
    /** A multiplier in hundredths, with an edge of 1%. Also a crash point. */
    LIMBO(1, 1000),
    ROULETTE(1, 1000),
    WHEEL(1, 1000),
    /** One for each row: 0 left, 1 right. */
    PLINKO(16, 32),
    MINES(1, 24),
    KENO(10, 40),
    CARDS(1, 1000),
    /** Cards without repeats. */
    DECK(1, 52);

    private final int defaultCount;
    private final int mostCount;
    private final String type = name().toLowerCase(Locale.ROOT);

    Kind(int defaultCount, int mostCount) {
      this.defaultCount = defaultCount;
      this.mostCount = mostCount;
    }

    public static Optional<Kind> named(String type) {
      for (Kind kind : values()) {
        if (kind.type.equals(type)) {
          return Optional.of(kind);
        }
      }
      return Optional.empty();
    }

    public long defaultCount() {
      return defaultCount;
    }

    @Override
    public String toString() {
      return type;
    }
  }

  public CasinoDraw {
    Limits.range("of", of, kind == Kind.WHEEL ? 2 : 0, kind == Kind.WHEEL ? 1000 : 0);
    Limits.range("count", count, 1, kind.mostCount);
  }

  /** Any kind but a wheel. */
  public CasinoDraw(Kind kind, long count) {
    this(kind, 0, count);
  }

  @Override
  public String type() {
    return kind.type;
  }

  @Override
  public List<Map.Entry<String, Object>> parameters() {
    return kind == Kind.WHEEL ? List.of(Map.entry("of", of)) : List.of();
  }

  @Override
  public String text() {
    return (kind == Kind.WHEEL ? "wheel " + of : kind.type) + " " + count;
  }

  @Override
  public List<Long> results(Blocks blocks) {
    var words = new Words(blocks);
    return switch (kind) {
      case DICE -> repeat(() -> words.pick(10_001));
      case LIMBO -> repeat(() -> multiplier(16_777_216.0 / (double) ((words.next32() >> 8) + 1)));
      case ROULETTE -> repeat(() -> words.pick(37));
      case WHEEL -> repeat(() -> words.pick(of));
      case PLINKO -> repeat(() -> words.pick(2));
      case MINES -> take(words, 0, 24);
      case KENO -> take(words, 1, 40);
      case CARDS -> repeat(() -> words.pick(52));
      case DECK -> take(words, 0, 51);
    };
  }

  // In doubles and in this order, since rounding shows in the last digit.
  static long multiplier(double quotient) {
    return Math.max(100, (long) Math.floor(quotient * 0.99 * 100));
  }

  private List<Long> take(Words words, long first, long last) {
    List<Long> left = new ArrayList<>(LongStream.rangeClosed(first, last).boxed().toList());
    return repeat(() -> left.remove((int) words.pick(left.size())));
  }

  List<Long> repeat(LongSupplier next) {
    Long[] results = new Long[(int) count];
    for (int i = 0; i < results.length; i++) {
      results[i] = next.getAsLong();
    }
    return List.of(results);
  }
}
