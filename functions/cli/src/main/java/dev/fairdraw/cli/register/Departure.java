package dev.fairdraw.cli.register;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A register no longer holds what its key signed earlier. Both checkpoints are the evidence. */
final class Departure extends RuntimeException {
  private final List<String> lines = new ArrayList<>();

  /** {@code whose} says where the {@code earlier} one is from. */
  Departure(NoteKey key, Checkpoint earlier, String whose, Checkpoint served) {
    lines.add(
        earlier.size() > served.size()
            ? "The register has "
                + served.size()
                + " entries, and "
                + whose
                + " has "
                + earlier.size()
                + ". Entries were removed, perhaps by a restore."
            : "The register does not begin with the entries of "
                + whose
                + ". Its key has signed two histories.");
    lines.addAll(Terminal.wrapped("Keep both, signed by ", key.toString()));
    Stream.of(earlier, served)
        .flatMap(note -> ("\n" + note).lines())
        .forEach(line -> lines.add("  | " + line));
  }

  List<String> lines() {
    return lines;
  }
}
