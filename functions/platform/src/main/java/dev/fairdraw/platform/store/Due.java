package dev.fairdraw.platform.store;

import dev.fairdraw.core.Limits;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An unfinished game's place in the index of them.
 *
 * @param at when the sweep is next to try it, in Unix seconds
 * @param position text that sorts by time and then by id. It is stored, and is the listing's
 *     cursor.
 */
public record Due(Lane lane, long at, String gameId, String position) implements Comparable<Due> {
  private static final Pattern POSITION = Pattern.compile("[0-9]{16}\\.[A-Za-z0-9_-]{1,64}");

  /** Apart, so that games which are left to wait never stand in the sweep's way. */
  public enum Lane {
    /** The sweep always ends these: open games, and games that close. */
    PROMISED,
    /** It ends these only if the operator opts in. */
    OPTIONAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Due(Lane lane, long at, String gameId) {
    this(lane, at, gameId, from(at) + "." + gameId);
  }

  /** Sorts before every position at that time or later. */
  public static String from(long at) {
    String digits = Long.toString(at);
    return "0".repeat(16 - digits.length()) + digits;
  }

  public static boolean isPosition(String text) {
    return POSITION.matcher(text).matches() && text.compareTo(from(Limits.MAX + 1)) < 0;
  }

  /**
   * An entry as it is stored. One with a damaged position is its own item's, and is due at once.
   */
  public static Due stored(Lane lane, String gameId, String position) {
    return new Due(
        lane,
        isPosition(position) ? Long.parseLong(position.substring(0, 16)) : 0,
        gameId,
        position);
  }

  public Due putOffUntil(long later) {
    return new Due(lane, later, gameId);
  }

  @Override
  public int compareTo(Due other) {
    return position().compareTo(other.position());
  }
}
