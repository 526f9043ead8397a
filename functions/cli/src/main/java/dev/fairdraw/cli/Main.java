package dev.fairdraw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.cli.commands.BackupCommand;
import dev.fairdraw.cli.commands.DemoCommand;
import dev.fairdraw.cli.commands.ExportCommand;
import dev.fairdraw.cli.commands.KeygenCommand;
import dev.fairdraw.cli.commands.RaffleCommand;
import dev.fairdraw.cli.commands.ServeCommand;
import dev.fairdraw.cli.commands.UpgradeCommand;
import dev.fairdraw.cli.commands.VerifyCommand;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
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
              Terminal.warn(describe(e));
              System.exit(Terminal.TROUBLE);
            });
    System.exit(
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  Terminal.warn(describe(e));
                  return Terminal.TROUBLE;
                })
            .execute(args));
  }

  private static String describe(Throwable e) {
    if (e instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return describe(wrapped.getCause());
    }
    if (e instanceof NoSuchFileException) {
      return "There is no file " + e.getMessage() + ".";
    }
    if (e instanceof AccessDeniedException) {
      return "Permission denied: " + e.getMessage();
    }
    boolean plain =
        e.getClass() == IOException.class
            || e instanceof FairdrawException
            || e instanceof SetupException
            || e instanceof UnavailableException
            || e instanceof UnreadableException;
    return plain ? String.valueOf(e.getMessage()) : e.toString();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fairdraw " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
