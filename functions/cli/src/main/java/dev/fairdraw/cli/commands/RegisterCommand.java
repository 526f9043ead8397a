package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.register.SiteAudit;
import dev.fairdraw.cli.register.State;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.House;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.tlog.NoteKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "register",
    description = "Audit a site's registers of draws, and every game in them.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:all is sound",
      "1:the site broke a promise",
      "2:something could not be checked"
    })
public final class RegisterCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "URL",
      description = "The site, its register's page, or any of its games' links.")
  private String url = "";

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "A key to trust, as for verify. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Mixin private final WitnessOption witness = new WitnessOption();

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description =
          "Keep the checkpoints here, so that the next run shows that nothing was removed.")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    String address =
        Limits.trim(url)
            .replaceFirst("[?#].*", "")
            .replaceFirst(
                "(?<=[^/])(/register(/[0-9a-f]{8}(/checkpoint)?)?|/verify/[^/]+)?/*$", "");
    House site = GameLink.site(address);
    Set<NoteKey> witnesses = witness.keys();
    Set<String> trusted = new HashSet<>();
    for (String key : keys) {
      trusted.addAll(KeyOption.keyIds(key));
    }
    State state = State.read(file, address);
    Set<NoteKey> named = new HashSet<>(witnesses);
    if (keys.isEmpty()) {
      // A false cosignature of one fails a game on its page, so it must fail here too.
      named.addAll(site.witnesses());
      site.keys().forEach(listed -> trusted.add(listed.key().keyId()));
      Terminal.warn(
          "Trusting the keys that this site lists. Give --key to trust your own copy instead.");
    }

    int status;
    try (Writer out = Terminal.out()) {
      status =
          new SiteAudit(
                  site,
                  Verifiers.trusting(trusted).withWitnesses(named),
                  witnesses,
                  state,
                  line -> print(out, line))
              .run();
    }
    try {
      if (file != null) {
        state.write(file);
      }
    } catch (IOException e) {
      Terminal.warn("The state was not saved. " + Terminal.describe(e));
      return status == 0 ? Terminal.TROUBLE : status;
    }
    return status;
  }

  private static void print(Writer out, String line) {
    try {
      out.write(line + "\n");
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
