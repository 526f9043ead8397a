package dev.fairdraw.platform.aws;

import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.platform.KeyLists;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.TrustedKeys;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The operator keys' hashes and the retired signing keys, from an SSM parameter. */
public final class KeyParameter extends FollowedParameter implements KeyLists {
  // The names keep it from ever being empty, which a parameter may not be.
  private static final Pattern VALUE =
      Pattern.compile("(?s)operatorKeyHashes=([^;]*);retiredKeys=(.*)");

  private List<String> hashes = List.of();
  private List<VerifyingKey> retired;

  private KeyParameter(
      Aws aws, String name, List<VerifyingKey> retired, Clock clock, Consumer<String> log) {
    super(aws, Settings.KEYS_PARAMETER, name, clock, log);
    this.retired = retired;
  }

  /**
   * The settings with their lists of keys from the parameter, if they name one. It is read at once.
   */
  public static Settings follow(Aws aws, Settings settings, Clock clock, Consumer<String> log) {
    Optional<KeyParameter> parameter = named(aws, settings, clock, log);
    parameter.ifPresent(named -> Priming.despiteOutage(named::read));
    return parameter.map(settings::withKeys).orElse(settings);
  }

  /** Likewise, but it is not read until its keys are needed. */
  public static Settings followLater(
      Aws aws, Settings settings, Clock clock, Consumer<String> log) {
    return named(aws, settings, clock, log).map(settings::withKeys).orElse(settings);
  }

  // Until the first read, the variable's retired keys serve. Its operator keys never do.
  private static Optional<KeyParameter> named(
      Aws aws, Settings settings, Clock clock, Consumer<String> log) {
    return settings
        .optional(Settings.KEYS_PARAMETER)
        .map(name -> new KeyParameter(aws, name, settings.keys().retired(), clock, log));
  }

  @Override
  public synchronized List<String> operatorKeyHashes() {
    requireFresh("operator");
    return hashes;
  }

  @Override
  public synchronized List<VerifyingKey> retired() {
    refresh();
    return retired;
  }

  @Override
  public synchronized List<VerifyingKey> retiredUnhurried() {
    refreshInTurn();
    return retired;
  }

  @Override
  synchronized void take(String value) {
    hashes = list(value, 1);
  }

  @Override
  synchronized void takeRest(String value) {
    retired = TrustedKeys.parse(list(value, 2));
  }

  private static List<String> list(String value, int group) {
    Matcher lists = VALUE.matcher(value);
    if (!lists.matches()) {
      throw new SetupException(
          Settings.KEYS_PARAMETER + " must hold operatorKeyHashes=...;retiredKeys=... .");
    }
    return Settings.split(lists.group(group));
  }
}
