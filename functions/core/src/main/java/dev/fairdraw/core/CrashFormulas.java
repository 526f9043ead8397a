package dev.fairdraw.core;

import static dev.fairdraw.core.Digest.m256;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each site's multiplier, in hundredths, from a game's hash and its salt. */
final class CrashFormulas {
  /** Infinite if it gives no result. */
  private interface Formula {
    double hundredths(String hash, String salt);
  }

  private record Row(Site site, String game, Formula formula) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(Site.STAKE, "crash", (hash, salt) -> stake(hash, salt, 0.01)),
          new Row(Site.STAKE, "slide", (hash, salt) -> stake(hash, salt, 0.02)),
          new Row(Site.BUSTABIT, "crash", (hash, salt) -> 99 / (1 - bustabit(hash, salt))),
          new Row(
              Site.BCGAME, "crash", (hash, salt) -> 99 / (1 - nineDigits(bustabit(hash, salt)))),
          new Row(Site.GAMDOM, "crash", CrashFormulas::gamdom));

  private CrashFormulas() {}

  static List<String> gamesOf(Site site) {
    return ROWS.stream().filter(row -> row.site() == site).map(Row::game).toList();
  }

  static boolean has(Site site, String game) {
    return formula(site, game) != null;
  }

  static Optional<Long> multiplier(Site site, String game, String hash, String salt) {
    double hundredths = requireNonNull(formula(site, game)).hundredths(hash, salt);
    return Double.isFinite(hundredths)
        ? Optional.of(Math.max(100, (long) Math.floor(hundredths)))
        : Optional.empty();
  }

  private static @Nullable Formula formula(Site site, String game) {
    for (Row row : ROWS) {
      if (row.site() == site && row.game().equals(game)) {
        return row.formula();
      }
    }
    return null;
  }

  private static double stake(String hash, String salt, double edge) {
    return 0x1p32 / (double) (m256(hash, salt).word() + 1) * (1 - edge) * 100;
  }

  private static double bustabit(String hash, String salt) {
    return m256(salt.getBytes(UTF_8), Hex.bytes(hash)).fraction();
  }

  static double nineDigits(double fraction) {
    return new BigDecimal(fraction).round(new MathContext(9, RoundingMode.HALF_UP)).doubleValue();
  }

  private static double gamdom(String hash, String salt) {
    Digest digest = m256(hash, salt);
    double h = (double) digest.at(0, 13);
    return new BigInteger(digest.hex(), 16).mod(BigInteger.valueOf(100)).signum() == 0
        ? 100
        : (0x1p52 - h / 50) / (0x1p52 - h) * 100;
  }
}
