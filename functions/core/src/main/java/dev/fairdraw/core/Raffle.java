package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Winners and then spares, each drawn by tickets from the entrants who are left. Only in a joint
 * game.
 *
 * @param prizes what its winners get, in order; empty if it names none
 */
public record Raffle(Entrants entrants, long count, long spares, List<Prize> prizes)
    implements Draw {
  static final int MOST_DRAWN = 10_000;
  private static final BigInteger BLOCKS = BigInteger.ONE.shiftLeft(256);

  public Raffle {
    requireWithin(count, spares, Math.min(entrants.names().size(), MOST_DRAWN));
    prizes = forEachWinner(prizes, count);
  }

  /** With no named prizes. */
  public Raffle(Entrants entrants, long count, long spares) {
    this(entrants, count, spares, List.of());
  }

  /** With as many winners as its prizes are for. */
  public Raffle(Entrants entrants, List<Prize> prizes, long spares) {
    this(entrants, winners(prizes), spares, prizes);
  }

  /**
   * A raffle as its statement names it, for a store that keeps the list elsewhere. It signs like
   * the whole one, and cannot be drawn. No round may have one.
   */
  public record Unlisted(String listHash, long count, long spares, List<Prize> prizes)
      implements Draw {
    public Unlisted {
      Limits.hex("listHash", listHash, 64);
      requireWithin(count, spares, MOST_DRAWN);
      prizes = forEachWinner(prizes, count);
    }

    /** With no named prizes. */
    public Unlisted(String listHash, long count, long spares) {
      this(listHash, count, spares, List.of());
    }

    @Override
    public String type() {
      return "raffle";
    }

    @Override
    public List<Map.Entry<String, Object>> parameters() {
      return withPrizesAndSpares(List.of(Map.entry("listHash", listHash)), prizes, spares);
    }

    @Override
    public long resultCount() {
      return count + spares;
    }

    @Override
    public String text() {
      String lines =
          prizes.stream()
              .map(prize -> prize.count() + " " + prize.name() + "\n")
              .collect(joining());
      return "raffle "
          + listHash
          + " "
          + count
          + " "
          + spares
          + (prizes.isEmpty() ? "" : " " + Sha256.hex(lines));
    }

    @Override
    public List<Long> results(Blocks blocks) {
      throw new IllegalStateException("A raffle cannot be drawn without its list");
    }
  }

  /** The names that a raffle gave, in the order drawn. */
  public record Prizes(List<String> winners, List<String> spares) {}

  private static void requireWithin(long count, long spares, long most) {
    Limits.range("count", count, 1, most);
    Limits.range("spares", spares, 0, most - count);
  }

  private static long winners(List<Prize> prizes) {
    Limits.require(
        !prizes.isEmpty() && prizes.size() <= Prize.MOST, "prizes", "must have 1 to 100 prizes");
    return prizes.stream().mapToLong(Prize::count).sum();
  }

  private static List<Prize> forEachWinner(List<Prize> prizes, long count) {
    Limits.require(
        prizes.isEmpty() || winners(prizes) == count,
        "count",
        "must be the sum of the prizes' counts");
    return List.copyOf(prizes);
  }

  private static List<Map.Entry<String, Object>> withPrizesAndSpares(
      List<Map.Entry<String, Object>> list, List<Prize> prizes, long spares) {
    List<Map.Entry<String, Object>> parameters = new ArrayList<>(list);
    if (!prizes.isEmpty()) {
      parameters.add(Map.entry("prizes", prizes.stream().map(Prize::fields).toList()));
    }
    parameters.add(Map.entry("spares", spares));
    return parameters;
  }

  /** A game has at most one. */
  public static Optional<Raffle> among(List<Draw> draws) {
    return draws.stream().filter(Raffle.class::isInstance).map(Raffle.class::cast).findFirst();
  }

  /** The names in a game's results; null if it has no raffle, or no results. */
  static @Nullable Prizes drawn(List<Draw> draws, @Nullable List<List<Long>> results) {
    Raffle raffle = among(draws).orElse(null);
    if (raffle == null || results == null) {
      return null;
    }
    List<String> names =
        results.get(draws.indexOf(raffle)).stream()
            .map(index -> raffle.entrants.names().get(index.intValue()))
            .toList();
    return new Prizes(
        names.subList(0, (int) raffle.count), names.subList((int) raffle.count, names.size()));
  }

  public Unlisted unlisted() {
    return new Unlisted(entrants.hash(), count, spares, prizes);
  }

  @Override
  public String type() {
    return "raffle";
  }

  @Override
  public List<Map.Entry<String, Object>> parameters() {
    List<Map.Entry<String, Object>> parameters = new ArrayList<>();
    parameters.add(Map.entry("entrants", entrants.names()));
    if (!entrants.tickets().stream().allMatch(BigInteger.ONE::equals)) {
      parameters.add(
          Map.entry("tickets", entrants.tickets().stream().map(BigInteger::toString).toList()));
    }
    return withPrizesAndSpares(parameters, prizes, spares);
  }

  @Override
  public long resultCount() {
    return count + spares;
  }

  @Override
  public String text() {
    return unlisted().text();
  }

  @Override
  public List<Long> results(Blocks blocks) {
    var drum = new Drum(entrants.tickets());
    List<Long> results = new ArrayList<>();
    for (int c = 0; results.size() < resultCount(); c++) {
      var number = new BigInteger(1, blocks.block(c));
      if (number.compareTo(BLOCKS.subtract(BLOCKS.mod(drum.left()))) < 0) {
        results.add((long) drum.take(number.mod(drum.left())));
      }
    }
    return results;
  }
}
