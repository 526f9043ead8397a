package dev.fairdraw.core;

import static dev.fairdraw.core.CasinoDraw.Kind.DICE;
import static dev.fairdraw.core.CasinoDraw.Kind.LIMBO;
import static dev.fairdraw.core.CasinoDraw.Kind.PLINKO;
import static dev.fairdraw.core.Digest.m256;
import static dev.fairdraw.core.Digest.m512;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The bets of each site but Stake, whose formulas are the protocol's own casino draws. */
final class SiteFormulas {
  /**
   * From the server seed, the client seed and the nonce. It gives nothing if its digest has no
   * usable number.
   */
  interface Formula {
    LongStream numbers(String s, String c, long n);
  }

  /**
   * One way in which a site works out a game. A game with two rows passes under either.
   *
   * @param how what tells it from the game's other row
   */
  record Row(Site site, CasinoDraw.Kind game, int places, String how, Formula formula) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              Site.PRIMEDICE,
              DICE,
              2,
              "",
              (s, c, n) -> m512(s, c + "-" + n).lucky().map(l -> l % 10_000)),
          new Row(Site.JUSTDICE, DICE, 4, "", (s, c, n) -> m512(s, c + ":" + n).lucky()),
          new Row(
              Site.BITSLER,
              DICE,
              2,
              "",
              (s, c, n) -> m512(s, c + "," + n).lucky().map(l -> l % 10_000)),
          new Row(Site.BITSLER, LIMBO, 2, "", SiteFormulas::bitslerLimbo),
          new Row(
              Site.WOLFBET,
              DICE,
              2,
              "",
              (s, c, n) -> m256(c + "_" + n, s).lucky().map(l -> l % 10_000)),
          new Row(
              Site.DUCKDICE,
              DICE,
              2,
              "",
              (s, c, n) -> Digest.sha512(s + c + n).lucky().map(l -> l % 10_000)),
          new Row(Site.FREEBITCOIN, DICE, 0, "", SiteFormulas::freebitcoinDice),
          new Row(
              Site.BCGAME,
              DICE,
              2,
              " with 10001",
              (s, c, n) -> bcgameDice(m256(s, c + ":" + n), 10_001)),
          new Row(
              Site.BCGAME,
              DICE,
              2,
              " with 10000",
              (s, c, n) -> bcgameDice(m256(s, c + ":" + n), 10_000)),
          new Row(Site.BCGAME, PLINKO, 0, "", SiteFormulas::bcgamePlinko),
          new Row(
              Site.DUEL,
              DICE,
              2,
              "",
              (s, c, n) -> duel(s, c, n).firstUnder(8, 4_294_959_453L).map(w -> w % 10_001)),
          new Row(
              Site.DUEL,
              LIMBO,
              2,
              "",
              (s, c, n) -> LongStream.of((100L << 32) / (duel(s, c, n).word() + 1))));

  static final int MOST_PLINKO_ROWS = 16;

  private SiteFormulas() {}

  static Stream<Row> rows(Site site, CasinoDraw.Kind game) {
    return ROWS.stream().filter(row -> row.site() == site && row.game() == game);
  }

  static Optional<Row> of(Site site, CasinoDraw.Kind game) {
    return rows(site, game).findFirst();
  }

  static List<CasinoDraw.Kind> gamesOf(Site site) {
    return ROWS.stream().filter(row -> row.site() == site).map(Row::game).distinct().toList();
  }

  /** Empty unless it is hex. */
  static Optional<byte[]> raw(String seed) {
    String hex = seed.toLowerCase(Locale.ROOT).replaceFirst("^0x", "");
    return !hex.isEmpty() && hex.length() % 2 == 0 && Hex.isLowerCaseHex(hex)
        ? Optional.of(Hex.bytes(hex))
        : Optional.empty();
  }

  private static LongStream bitslerLimbo(String s, String c, long n) {
    double hundredths = Math.floor(98 / (1 - m512(s, c + "," + n).fraction()));
    return LongStream.of((long) Math.min(Math.max(100, hundredths), 1e8));
  }

  private static LongStream freebitcoinDice(String s, String c, long n) {
    long most = 0xffff_ffffL;
    return LongStream.of(
        (20_000 * m512(n + ":" + c + ":" + n, n + ":" + s + ":" + n).word() + most) / (2 * most));
  }

  private static LongStream bcgameDice(Digest digest, long choices) {
    long bits = digest.at((int) (digest.at(0, 15) % 47), 14) >> 3;
    return LongStream.of(
        BigInteger.valueOf(bits).multiply(BigInteger.valueOf(choices)).shiftRight(53).longValue());
  }

  private static LongStream bcgamePlinko(String s, String c, long n) {
    Digest digest = m512(s, c + ":" + n);
    return IntStream.range(0, MOST_PLINKO_ROWS)
        .mapToLong(row -> digest.at(8 * row, 8) > 1L << 31 ? 1 : 0);
  }

  private static Digest duel(String s, String c, long n) {
    return m256(raw(s).orElseThrow(), (c + ":" + n).getBytes(UTF_8));
  }
}
