package dev.fairdraw.platform.aws;

import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.http.LogEntry;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.function.Consumer;
import software.amazon.awssdk.services.ssm.model.ParameterNotFoundException;

/**
 * An SSM parameter that lists keys, read again when it is used after a minute. A function's
 * variables change only when a version is published, which not every update of the stack does, so a
 * revoked key would live on in them.
 */
abstract class FollowedParameter {
  private static final int REFRESH_SECONDS = 60;
  private static final long STALE_SECONDS = 300;
  // So that an outage does not add its time-out to every request.
  private static final long RETRY_SECONDS = 10;

  private final Aws aws;
  private final String variable;
  private final String name;
  private final Clock clock;
  private final Consumer<String> log;
  private long readAt = Long.MIN_VALUE / 2;
  private long triedAt = Long.MIN_VALUE / 2;
  private long turnFrom;
  // Drawn at the first use, so that the instances of one snapshot do not share it.
  private long turnSeconds;

  /** {@code variable} is the setting that gave the parameter's {@code name}. */
  FollowedParameter(Aws aws, String variable, String name, Clock clock, Consumer<String> log) {
    this.aws = aws;
    this.variable = variable;
    this.name = name;
    this.clock = clock;
    this.log = log;
  }

  /** Keeps the keys that admit a caller, or throws a {@link SetupException}. */
  abstract void take(String value);

  /** Keeps anything else. It comes second, so that a mistake there keeps no revoked key alive. */
  void takeRest(String value) {}

  /** Throws an {@link UnavailableException} if what was taken may be out of date. */
  final synchronized void requireFresh(String whose) {
    // A restored snapshot starts stale, and one failed read must not keep it so for long.
    refresh(isOver(readAt, STALE_SECONDS) ? 1 : RETRY_SECONDS);
    if (isOver(readAt, STALE_SECONDS)) {
      throw new UnavailableException(
          UnavailableException.Source.SSM,
          "The "
              + whose
              + " keys cannot be read from SSM, so a revoked one would not be noticed. Try again"
              + " shortly.");
    }
  }

  final synchronized void refresh() {
    refresh(RETRY_SECONDS);
  }

  /**
   * Refreshes only at random moments, the first up to a minute after the first call. A crowd starts
   * many instances at once, and SSM allows a whole account 40 reads a second.
   */
  final synchronized void refreshInTurn() {
    if (turnSeconds != 0) {
      if (!isOver(turnFrom, turnSeconds)) {
        return;
      }
      refresh();
    }
    turnFrom = now();
    turnSeconds = 2L + new SecureRandom().nextInt(REFRESH_SECONDS - 1);
  }

  private void refresh(long secondsBetweenTries) {
    if (isOver(readAt, REFRESH_SECONDS) && isOver(triedAt, secondsBetweenTries)) {
      try {
        read();
      } catch (UnavailableException | SetupException failed) {
        triedAt = now();
        log.accept(LogEntry.warning(failed.getMessage()));
      }
    }
  }

  final synchronized void read() {
    long now = now();
    String value = Aws.call(UnavailableException.Source.SSM, this::fetch);
    take(value);
    readAt = now;
    takeRest(value);
  }

  private String fetch() {
    try {
      return aws.ssm().getParameter(get -> get.name(name)).parameter().value();
    } catch (ParameterNotFoundException e) {
      throw new SetupException(variable + " names a parameter that SSM does not have.");
    }
  }

  // By the wall clock, since a frozen function's timers stop. One that has gone back counts as
  // late.
  private boolean isOver(long since, long seconds) {
    long now = now();
    return now < since || now - since >= seconds;
  }

  private long now() {
    return clock.instant().getEpochSecond();
  }
}
