package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.lists.entrants.Doubt;
import dev.fairdraw.platform.SetupException;
import java.io.Console;
import java.util.List;

/** A list's doubts, on standard error. */
final class Doubts {
  private Doubts() {}

  static void print(List<Doubt> doubts) {
    doubts.forEach(doubt -> System.err.println(Terminal.safe(doubt.text())));
  }

  /** Asks whether to go on, if there is a doubt and somebody to ask. */
  static void confirm(List<Doubt> doubts) {
    Console console = doubts.isEmpty() ? null : Terminal.console();
    if (console == null) {
      return;
    }
    String answer =
        console.readLine(
            "A raffle cannot be changed or undone. Make it with this list all the same? [y/N] ");
    if (answer == null || !answer.strip().matches("(?i)y(es)?")) {
      throw new SetupException(
          "Nothing was created. Settle each doubt with its option, or give --yes.");
    }
  }
}
