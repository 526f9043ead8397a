package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Registration;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** Someone whose key begins with their name and a dot, and whose games' ids begin with it too. */
public record Organiser(String name) {
  public static final String NAME = Registration.ORGANISER;

  /** Whose key this would be, by its form alone. An operator's key may have that form too. */
  public static Optional<Organiser> namedIn(String key) {
    String name = key.substring(0, Math.max(0, key.indexOf('.')));
    return name.matches(NAME) ? Optional.of(new Organiser(name)) : Optional.empty();
  }

  /** 128 random bits, after the prefix of the organiser if there is one. */
  public static String newGameId(Optional<Organiser> organiser) {
    byte[] id = new byte[16];
    new SecureRandom().nextBytes(id);
    return organiser.map(Organiser::idPrefix).orElse("") + HexFormat.of().formatHex(id);
  }

  /** No name has a hyphen, so no organiser's prefix begins another's. */
  public String idPrefix() {
    return name + "-";
  }
}
