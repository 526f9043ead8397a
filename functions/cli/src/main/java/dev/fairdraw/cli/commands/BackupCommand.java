package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.local.data.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copy serve's folder, even while it runs, to one that serves as it is.")
public final class BackupCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder to copy (default: ./" + DataFolder.DEFAULT + ").")
  private Path data = Path.of(DataFolder.DEFAULT);

  @Parameters(paramLabel = "TARGET", description = "A new folder.")
  private Path target = Path.of("");

  @Override
  public Integer call() throws IOException {
    DataFolder.backUp(data, target);
    System.out.println(
        "Saved "
            + Terminal.safe(target.toString())
            + ". It holds both keys, so keep it as secret as the server.");
    System.out.println(
        "After restoring it, reveal every unfinished series before you take another play.");
    return 0;
  }
}
