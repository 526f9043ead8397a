package dev.fairdraw.core;

import java.util.Locale;

/** The two kinds of game. Each prints as its name in the protocol. */
public enum Scheme {
  CLASSIC,
  JOINT;

  public static Scheme named(String name) {
    return switch (name) {
      case "classic" -> CLASSIC;
      case "joint" -> JOINT;
      default -> throw new InvalidFieldException("scheme", "must be classic or joint");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
