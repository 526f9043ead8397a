package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Due;
import dev.fairdraw.platform.store.GameStore;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "upgrade",
    description =
        "Put the unfinished games that an earlier release stored on AWS into the index. It is safe"
            + " to repeat.")
public final class UpgradeCommand implements Callable<Integer> {
  @Option(
      names = "--aws",
      required = true,
      description = "The table in FAIRDRAW_TABLE. A local folder needs no such step.")
  boolean aws;

  private final Progress progress = new Progress(System.err, "games read");
  private long read;
  private long indexed;
  private long unreadable;

  @Override
  public Integer call() {
    GameStore games = StoreOptions.table(Settings.fromEnvironment());
    games.forEach(
        item -> {
          progress.show(++read);
          if (item.status().isEmpty()) {
            progress.clear();
            Terminal.warn(
                "Game " + item.gameId() + " is damaged or of a newer release, and was left out.");
            unreadable++;
          }
          item.due()
              .ifPresent(
                  due -> {
                    games.schedule(due);
                    indexed++;
                  });
        });
    progress.clear();
    System.out.println(
        "Indexed " + Terminal.counted(indexed, "unfinished game") + ", of " + read + ".");
    // This says what to add, if the table lacks the index itself.
    games.unfinished(Set.of(Due.Lane.PROMISED), "", 0, 1);
    return unreadable == 0 ? 0 : Terminal.TROUBLE;
  }
}
