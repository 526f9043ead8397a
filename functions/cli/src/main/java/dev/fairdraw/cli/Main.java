package dev.fairdraw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.cli.commands.BackupCommand;
import dev.fairdraw.cli.commands.DemoCommand;
import dev.fairdraw.cli.commands.ExportCommand;
import dev.fairdraw.cli.commands.KeygenCommand;
import dev.fairdraw.cli.commands.RaffleCommand;
import dev.fairdraw.cli.commands.RegisterCommand;
import dev.fairdraw.cli.commands.ServeCommand;
import dev.fairdraw.cli.commands.UpgradeCommand;
import dev.fairdraw.cli.commands.VerifyCommand;
import dev.fairdraw.cli.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point: one subcommand for each job, and errors as one line. */
@Command(
    name = "fairdraw",
    description = "Provably fair games.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      VerifyCommand.class,
      RaffleCommand.class,
      RegisterCommand.class,
      ExportCommand.class,
      BackupCommand.class,
      UpgradeCommand.class,
      KeygenCommand.class
    })
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    // As standard output is, so that a name in a message stays whole in any locale.
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    // Left alone, an error such as running out of memory would exit with 1.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, e) -> {
              Terminal.warn(Terminal.describe(e));
              System.exit(Terminal.TROUBLE);
            });
    System.exit(
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  Terminal.warn(Terminal.describe(e));
                  return Terminal.TROUBLE;
                })
            .execute(args));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fairdraw " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
