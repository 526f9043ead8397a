package dev.fairdraw.platform.aws;

import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.platform.KeyLists;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.http.LogEntry;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.services.ssm.model.ParameterNotFoundException;

/**
 * The lists of keys from an SSM parameter. A function's variables change only when a version is
 * published, which not every update of the stack does, so a revoked key would live on in them.
 */
public final class KeyParameter implements KeyLists {
  private static final long REFRESH_SECONDS = 60;
  private static final long STALE_SECONDS = 300;
  // So that an outage does not add its time-out to every request.
  private static final long RETRY_SECONDS = 10;
  // The names keep it from ever being empty, which a parameter may not be.
  private static final Pattern VALUE =
      Pattern.compile("(?s)operatorKeyHashes=([^;]*);retiredKeys=(.*)");

  private final Aws aws;
  private final String name;
  private final Clock clock;
  private final Consumer<String> log;
  private List<String> hashes = List.of();
  private List<VerifyingKey> retired;
  private long readAt = Long.MIN_VALUE / 2;
  private long triedAt = Long.MIN_VALUE / 2;

  private KeyParameter(
      Aws aws, String name, List<VerifyingKey> retired, Clock clock, Consumer<String> log) {
    this.aws = aws;
    this.name = name;
    this.retired = retired;
    this.clock = clock;
    this.log = log;
  }

  /**
   * The settings with their lists of keys from the parameter, if they name one. It is read at once.
   */
  public static Settings follow(Aws aws, Settings settings, Clock clock, Consumer<String> log) {
    Optional<String> name = settings.optional(Settings.KEYS_PARAMETER);
    if (name.isEmpty()) {
      return settings;
    }
    // Until the first read, the variable's retired keys serve. Its operator keys never do.
    var parameter = new KeyParameter(aws, name.get(), settings.keys().retired(), clock, log);
    Priming.despiteOutage(parameter::read);
    return settings.withKeys(parameter);
  }

  @Override
  public synchronized List<String> operatorKeyHashes() {
    // A restored snapshot starts stale, and one failed read must not keep it so for long.
    refresh(isOver(readAt, STALE_SECONDS) ? 1 : RETRY_SECONDS);
    if (isOver(readAt, STALE_SECONDS)) {
      throw new UnavailableException(
          UnavailableException.Source.SSM,
          "The operator keys cannot be read from SSM, so a revoked one would not be noticed. Try"
              + " again shortly.");
    }
    return hashes;
  }

  @Override
  public synchronized List<VerifyingKey> retired() {
    refresh(RETRY_SECONDS);
    return retired;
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

  private synchronized void read() {
    long now = now();
    Matcher value = VALUE.matcher(Aws.call(UnavailableException.Source.SSM, this::fetch));
    if (!value.matches()) {
      throw new SetupException(
          Settings.KEYS_PARAMETER + " must hold operatorKeyHashes=...;retiredKeys=... .");
    }
    // In this order, so that a mistake among the retired keys cannot keep a revoked key alive.
    hashes = Settings.split(value.group(1));
    readAt = now;
    retired = TrustedKeys.parse(Settings.split(value.group(2)));
  }

  private String fetch() {
    try {
      return aws.ssm().getParameter(get -> get.name(name)).parameter().value();
    } catch (ParameterNotFoundException e) {
      throw new SetupException(
          Settings.KEYS_PARAMETER + " names a parameter that SSM does not have.");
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
