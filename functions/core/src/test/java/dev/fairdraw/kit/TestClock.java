package dev.fairdraw.kit;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that moves only when a test moves it. */
public final class TestClock extends Clock {
  public static final long START = 1_766_200_000;

  private volatile long now = START;

  public long now() {
    return now;
  }

  public void set(long seconds) {
    now = seconds;
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochSecond(now);
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
