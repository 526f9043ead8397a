package dev.fairdraw.core;

import java.util.Locale;

/** The kinds of game. Each prints as its name in the protocol. */
public enum Scheme {
  CLASSIC,
  JOINT,
  SERIES;

  public static Scheme named(String name) {
    return switch (name) {
      case "classic" -> CLASSIC;
      case "joint" -> JOINT;
      case "series" -> SERIES;
      default -> throw new InvalidFieldException("scheme", "must be classic, joint or series");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
