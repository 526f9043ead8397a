package dev.fairdraw.cli.raffle;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Limits;
import dev.fairdraw.lists.tables.Row;
import dev.fairdraw.platform.SetupException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * When a raffle is drawn, as the organiser typed it.
 *
 * @param delay set if it was typed as a wait. The service is given that, so that a repeat is the
 *     same request.
 */
public record DrawTime(Instant at, @Nullable Duration delay) {
  private static final Pattern PART =
      Pattern.compile(
          "([0-9]{1,8}) ?(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?|w|weeks?) ?");
  private static final Pattern ISO =
      Pattern.compile(
          "(?i)([0-9]{4}-[0-9]{2}-[0-9]{2})[T ]([0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]{1,9})?)?)"
              + " ?(Z|UTC|[-+][0-9]{2}(?::?[0-9]{2})?)?");
  private static final Map<Character, Long> SECONDS =
      Map.of('s', 1L, 'm', 60L, 'h', 3600L, 'd', 86_400L, 'w', 604_800L);
  private static final DateTimeFormatter SHOWN =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu, HH:mm:ss", Locale.ENGLISH);
  private static final String FORMS =
      " Give a wait such as 10m, 2h or 3d, or a date and time such as 2030-12-24T18:00, with Z or"
          + " +01:00 unless it is local.";

  /** A date with no offset is in the clock's zone. */
  public static DrawTime parse(String typed, Clock clock) {
    String text = Limits.trim(typed);
    if (text.matches("(?:" + PART.pattern() + "){1,4}")) {
      long seconds =
          PART.matcher(text)
              .results()
              .mapToLong(
                  part ->
                      Long.parseLong(part.group(1))
                          * requireNonNull(SECONDS.get(part.group(2).charAt(0))))
              .sum();
      return new DrawTime(clock.instant().plusSeconds(seconds), Duration.ofSeconds(seconds));
    }
    Matcher iso = ISO.matcher(text);
    if (!iso.matches()) {
      throw refused(
          typed,
          (text.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}")
                  ? "has no time of day."
                  : "is ambiguous, or no time at all.")
              + FORMS);
    }
    try {
      LocalDateTime local = LocalDateTime.parse(iso.group(1) + "T" + iso.group(2));
      String offset = iso.group(3);
      List<ZoneOffset> offsets =
          offset == null
              ? clock.getZone().getRules().getValidOffsets(local)
              : List.of(
                  offset.length() == 1 || offset.equalsIgnoreCase("UTC")
                      ? ZoneOffset.UTC
                      : ZoneOffset.of(offset));
      if (offsets.size() != 1) {
        throw refused(
            typed,
            "is ambiguous: the clocks change then in "
                + clock.getZone()
                + ". Add its offset, such as +01:00.");
      }
      return new DrawTime(local.toInstant(offsets.get(0)), null);
    } catch (DateTimeException e) {
      throw refused(typed, "is not in the calendar." + FORMS);
    }
  }

  public void requireAhead(Clock clock) {
    Duration ahead = delay != null ? delay : Duration.between(clock.instant(), at);
    if (ahead.toSeconds() < 10 || ahead.toSeconds() > Duration.ofDays(366).toSeconds()) {
      throw new SetupException(
          "--at must be from 10 seconds to 366 days ahead, and it is now "
              + shown(clock.instant(), clock.getZone())
              + ".");
    }
  }

  public JointRequest applyTo(JointRequest request) {
    return delay != null ? request.drawIn(delay) : request.drawAt(at);
  }

  public static String shown(Instant time, ZoneId zone) {
    return SHOWN.format(time.atZone(zone)) + " " + zone.getId();
  }

  private static SetupException refused(String typed, String why) {
    return new SetupException("--at " + Row.quoted(typed) + " " + why);
  }
}
