package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The protocol's limits. Each method returns its argument, or throws naming the field. */
public final class Limits {
  /** 2^53 - 1, the largest number that JavaScript reads exactly. */
  public static final long MAX = (1L << 53) - 1;

  /** The most results in a game of any scheme. */
  static final int RESULTS = 100_000;

  static final int WEIGHTS = 10_000;

  private static final Pattern GAME_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
  private static final Pattern BET = Pattern.compile("0|[1-9][0-9]{0,29}");

  private Limits() {}

  public static boolean isGameId(String text) {
    return GAME_ID.matcher(text).matches();
  }

  public static String gameId(String gameId) {
    require(
        isGameId(gameId),
        "gameId",
        "must be 1 to 64 letters, digits, - or _, starting with a letter or digit");
    return gameId;
  }

  public static String terms(String terms) {
    require(
        terms.codePointCount(0, terms.length()) <= 4000,
        "terms",
        "must have at most 4000 characters");
    return wellFormed("terms", terms);
  }

  /** Half a surrogate pair has no UTF-8 form, so two different texts would share one hash. */
  public static String wellFormed(String field, String text) {
    require(
        UTF_8.newEncoder().canEncode(text),
        field,
        "must be well-formed Unicode, but has half of a surrogate pair");
    return text;
  }

  /** Well-formed text of at most {@code most} code points, with no control character. */
  static String line(String field, String text, int most) {
    if (text.length() > most && text.codePointCount(0, text.length()) > most) {
      throw new InvalidFieldException(field, "must have at most " + most + " characters");
    }
    boolean surrogates = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        require(
            !Character.isISOControl(c),
            field,
            "must have no line break or other control character");
        surrogates |= Character.isSurrogate(c);
      }
    }
    return surrogates ? wellFormed(field, text) : text;
  }

  public static String clientSeed(String seed) {
    require(!seed.isEmpty(), "clientSeed", "must have at least one character");
    line("clientSeed", seed, 64);
    require(
        !isSpace(seed.charAt(0)) && !isSpace(seed.charAt(seed.length() - 1)),
        "clientSeed",
        "must have no white space at either end");
    return seed;
  }

  /** White space, with the invisible characters that come along from web pages and editors. */
  public static boolean isSpace(int c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == 0xa0
        || (c >= 0x2000 && c <= 0x200b)
        || c == 0x202f
        || c == 0x3000
        || c == 0xfeff;
  }

  /** Without white space at either end. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static List<String> bets(List<String> bets) {
    require(bets.size() <= 100, "bets", "must have at most 100 amounts");
    for (int i = 0; i < bets.size(); i++) {
      require(
          BET.matcher(bets.get(i)).matches(),
          "bets[" + i + "]",
          "must be a whole amount, 0 or more, of at most 30 digits");
    }
    return List.copyOf(bets);
  }

  public static List<String> classicBets(List<String> bets) {
    require(!bets.isEmpty(), "bets", "must have at least one amount in a classic game");
    return bets(bets);
  }

  public static int chambers(long chambers) {
    return (int) range("chambers", chambers, 2, 50);
  }

  public static List<String> playerHashes(List<String> hashes) {
    require(hashes.size() <= 100, "playerHashes", "must have at most 100 hashes");
    for (int seat = 0; seat < hashes.size(); seat++) {
      hex("playerHashes[" + seat + "]", hashes.get(seat), 64);
    }
    require(new HashSet<>(hashes).size() == hashes.size(), "playerHashes", "must all be different");
    return List.copyOf(hashes);
  }

  public static List<Draw> draws(List<Draw> draws) {
    require(!draws.isEmpty() && draws.size() <= 16, "draws", "must have 1 to 16 draws");
    long results = 0;
    long weights = 0;
    for (Draw draw : draws) {
      results += draw.resultCount();
      weights += weights(draw);
    }
    require(results <= RESULTS, "draws", "must have at most 100000 results in all");
    require(weights <= WEIGHTS, "draws", "must have at most 10000 weights in all");
    require(
        draws.stream().filter(Limits::isRaffle).count() <= 1,
        "draws",
        "must have at most one raffle");
    return List.copyOf(draws);
  }

  static boolean isRaffle(Draw draw) {
    return draw instanceof Raffle || draw instanceof Raffle.Unlisted;
  }

  static int weights(Draw draw) {
    return draw instanceof Draw.Weighted weighted ? weighted.weights().size() : 0;
  }

  public static long range(String field, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InvalidFieldException(field, "must be from " + min + " to " + max);
    }
    return value;
  }

  public static String hex(String field, String value, int digits) {
    if (value.length() != digits) {
      throw new InvalidFieldException(
          field, "must be " + digits + " hex digits, but has " + value.length() + " characters");
    }
    require(Hex.isLowerCaseHex(value), field, "must have only the hex digits 0-9 and a-f");
    return value;
  }

  static void optionalHex(String field, @Nullable String value, int digits) {
    if (value != null) {
      hex(field, value, digits);
    }
  }

  static void require(boolean holds, String field, String complaint) {
    if (!holds) {
      throw new InvalidFieldException(field, complaint);
    }
  }
}
