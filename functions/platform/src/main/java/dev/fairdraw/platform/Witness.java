package dev.fairdraw.platform;

import dev.fairdraw.core.tlog.NoteKey;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Somebody who cosigns a register's checkpoints. It prints as its name: its address may hold a
 * token.
 */
public record Witness(NoteKey key, String url) {
  // With the time allowed for each, more might not fit the function's time-out.
  private static final int MOST = 4;
  private static final String EACH = "Each witness in " + Settings.WITNESSES + " or --witness";
  private static final Pattern FORM = Pattern.compile("([^+]+\\+[^@]+)@(.+)");

  public static List<Witness> listed(Settings settings) {
    List<Witness> all =
        settings.list(Settings.WITNESSES).stream().map(Witness::parse).distinct().toList();
    if (all.size() > MOST || all.stream().map(Witness::key).distinct().count() < all.size()) {
      throw new SetupException(
          Settings.WITNESSES
              + " and --witness may name at most four witnesses, each at one address.");
    }
    return all;
  }

  private static Witness parse(String text) {
    Matcher parts = FORM.matcher(text);
    Optional<NoteKey> key = parts.matches() ? NoteKey.ofWitness(parts.group(1)) : Optional.empty();
    if (key.isEmpty()) {
      throw new SetupException(
          EACH
              + " must be VKEY@URL, where VKEY is its Ed25519 key for cosignatures, as"
              + " NAME+ID+KEY.");
    }
    return new Witness(
        key.get(),
        Settings.httpUrl(EACH + " has a URL, which", parts.group(2))
            .replaceFirst("/add-checkpoint$", ""));
  }

  @Override
  public String toString() {
    return key.name();
  }
}
