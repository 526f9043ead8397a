package dev.fairdraw.kit;

/** How long a kind of check runs: briefly in {@code mvn verify}, in full under {@code .ci/run}. */
public final class Effort {
  public static final boolean THOROUGH = System.getenv("FAIRDRAW_THOROUGH") != null;

  private Effort() {}

  public static <T> T of(T brief, T thorough) {
    return THOROUGH ? thorough : brief;
  }
}
