package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a register keeps of a draw. It prints as the lines that are hashed.
 *
 * @param statement the hash of the game's signed statement
 * @param entrants 0 for a game with no raffle
 */
public record RegisterEntry(
    @Nullable String organiser,
    String gameId,
    String statement,
    long beaconRound,
    long entrants,
    String title) {
  private static final int TITLE = 80;
  private static final long NEAR_SECONDS = 86_400;
  private static final Pattern FORM =
      Pattern.compile(
          """
          fairdraw/1 entry
          organiser (\\S+)
          gameId (\\S+)
          statement (\\S+)
          beaconRound ([0-9]{1,16})
          entrants ([0-9]{1,16})
          title ([^\\n]*)
          """);

  public RegisterEntry {
    Registration.requireOrganiser(organiser);
    Limits.gameId(gameId);
    Limits.hex("statement", statement, 64);
    Limits.range("beaconRound", beaconRound, 1, Limits.MAX);
    Limits.range("entrants", entrants, 0, Limits.MAX);
    Limits.require(titleOf(title).equals(title), "title", "must be the start of the terms");
  }

  /** Empty unless the game has a beacon and no players. Any raffle in it must have its list. */
  public static Optional<RegisterEntry> of(SignedRound round, @Nullable String organiser) {
    return Rules.of(round).entry(organiser);
  }

  /** Empty unless these bytes are exactly what an entry prints. */
  public static Optional<RegisterEntry> parse(byte[] bytes) {
    Matcher lines = FORM.matcher(new String(bytes, UTF_8));
    if (!lines.matches()) {
      return Optional.empty();
    }
    try {
      var entry =
          new RegisterEntry(
              lines.group(1).equals("-") ? null : lines.group(1),
              lines.group(2),
              lines.group(3),
              Long.parseLong(lines.group(4)),
              Long.parseLong(lines.group(5)),
              lines.group(6));
      return Optional.of(entry).filter(read -> Arrays.equals(read.bytes(), bytes));
    } catch (InvalidFieldException malformed) {
      return Optional.empty();
    }
  }

  static String titleOf(String terms) {
    var title = new StringBuilder();
    terms
        .codePoints()
        .dropWhile(Limits::isSpace)
        .takeWhile(c -> !Character.isISOControl(c))
        .limit(TITLE)
        .forEach(title::appendCodePoint);
    return Limits.trim(title.toString());
  }

  public byte[] bytes() {
    return toString().getBytes(UTF_8);
  }

  /** When its beacon is due, in Unix seconds. */
  public long dueAt() {
    return Chain.dueAt(beaconRound);
  }

  public boolean hasOrganiserOf(RegisterEntry other) {
    return Objects.equals(organiser, other.organiser);
  }

  /** Whether their beacons are due within a day of each other. */
  public boolean isNear(RegisterEntry other) {
    return Math.abs(dueAt() - other.dueAt()) <= NEAR_SECONDS;
  }

  /** Whether this entry, if it came first, could be another try at {@code draw}. */
  public boolean rivals(RegisterEntry draw) {
    return hasOrganiserOf(draw)
        && !equals(draw)
        && (isNear(draw) || (!title.isEmpty() && title.equals(draw.title)));
  }

  @Override
  public String toString() {
    return Statement.line("fairdraw/" + Receipt.VERSION, "entry")
        + Statement.line("organiser", requireNonNullElse(organiser, "-"))
        + Statement.line("gameId", gameId)
        + Statement.line("statement", statement)
        + Statement.line("beaconRound", beaconRound)
        + Statement.line("entrants", entrants)
        + Statement.line("title", title);
  }
}
