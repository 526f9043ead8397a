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
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point: one subcommand for each job, and errors as one line. */
@Command(
    name = "fairdraw",
    description = "Provably fair games.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {

  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          ServeCommand.class,
          VerifyCommand.class,
          RaffleCommand.class,
          RegisterCommand.class,
          ExportCommand.class,
          BackupCommand.class,
          UpgradeCommand.class,
          KeygenCommand.class);

  private Main() {}

  /**
   * With only the command that {@code args} begin with, if any, since each takes a while to set up.
   */
  public static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    var line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  public static void main(String[] args) throws InterruptedException {
    // As standard output is, so that a name in a message stays whole in any locale.
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    // Left alone, an error such as running out of memory would exit with 1.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, e) -> {
              Terminal.warn(Terminal.describe(e));
              System.exit(Terminal.TROUBLE);
            });
    // Another core loads what every verdict needs, while this one reads the options.
    var warming =
        new Thread(args.length > 0 && args[0].equals("verify") ? VerifyCommand::warmUp : () -> {});
    warming.start();
    // Picocli would otherwise load converters for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
    System.setProperty("picocli.disable.closures", "true");
    int status =
        commandLine(args)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  Terminal.warn(Terminal.describe(e));
                  return Terminal.TROUBLE;
                })
            .execute(args);
    // Or it could leave a native library half unpacked.
    warming.join();
    System.exit(status);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fairdraw " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
