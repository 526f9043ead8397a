package dev.fairdraw.platform.aws;

import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The organisers' names and hashes, from an SSM parameter of their own. It is first read when an
 * organiser calls, so neither start-up nor the operator waits for it or depends on it.
 */
public final class OrganiserParameter extends FollowedParameter {
  // It keeps the value from ever being empty, which a parameter may not be.
  private static final String LABEL = "organisers=";

  private List<String> entries = List.of();

  private OrganiserParameter(Aws aws, String name, Clock clock, Consumer<String> log) {
    super(aws, Settings.ORGANISERS_PARAMETER, name, clock, log);
  }

  /** Each {@code name:hash} as it is now, if the settings name a parameter. */
  public static Optional<Supplier<List<String>>> follow(
      Aws aws, Settings settings, Clock clock, Consumer<String> log) {
    return settings
        .optional(Settings.ORGANISERS_PARAMETER)
        .map(name -> new OrganiserParameter(aws, name, clock, log))
        .map(parameter -> parameter::entries);
  }

  private synchronized List<String> entries() {
    requireFresh("organisers'");
    return entries;
  }

  @Override
  synchronized void take(String value) {
    if (!value.startsWith(LABEL)) {
      throw new SetupException(Settings.ORGANISERS_PARAMETER + " must hold " + LABEL + "... .");
    }
    entries = Settings.split(value.substring(LABEL.length()));
  }
}
