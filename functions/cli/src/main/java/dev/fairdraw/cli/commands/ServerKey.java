package dev.fairdraw.cli.commands;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.util.List;
import java.util.Optional;

/**
 * The operator keys that {@code serve} takes.
 *
 * @param hash that of the key that it was given or has made, to add to those configured; or empty
 * @param shown what it says of them at start-up
 */
record ServerKey(String hash, String shown) {
  static final String VARIABLE = "FAIRDRAW_OPERATOR_KEY";
  // Anyone can read these in the docs.
  private static final List<String> PUBLISHED = List.of("local-only", "example-operator-key");

  /** A server that others can reach makes no key, since its output goes to a log. */
  static ServerKey of(Settings environment, boolean reachable) {
    Optional<String> given = environment.optional(VARIABLE);
    List<String> hashes = environment.list(Settings.OPERATOR_KEY_HASHES);
    boolean weak =
        given
                .filter(
                    key ->
                        key.length() < 20
                            || key.chars().distinct().count() < 8
                            || PUBLISHED.contains(key))
                .isPresent()
            || hashes.stream()
                .anyMatch(
                    hash -> PUBLISHED.stream().map(Sha256::hex).anyMatch(hash::equalsIgnoreCase));
    if (reachable && (weak || (given.isEmpty() && hashes.isEmpty()))) {
      throw new SetupException(
          (weak
                  ? "The operator key is too weak for a server that others can reach."
                  : "A server that others can reach needs an operator key.")
              + " Run ./fairdraw keygen, and set "
              + Settings.OPERATOR_KEY_HASHES
              + " to its hash, or "
              + VARIABLE
              + " to the key.");
    }
    if (given.isPresent()) {
      return new ServerKey(Sha256.hex(given.get()), "from " + VARIABLE);
    }
    if (!hashes.isEmpty()) {
      return new ServerKey("", "by its hash, from " + Settings.OPERATOR_KEY_HASHES);
    }
    String made = KeygenCommand.newKey();
    return new ServerKey(Sha256.hex(made), made);
  }

  @Override
  public String toString() {
    return "ServerKey[hidden]";
  }
}
