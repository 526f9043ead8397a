package dev.fairdraw.cli.commands;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fairdraw.cli.audit.Audit;
import dev.fairdraw.cli.audit.OwnList;
import dev.fairdraw.cli.audit.SavedReceipts;
import dev.fairdraw.cli.audit.WinnersExport;
import dev.fairdraw.cli.sources.Contents;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Site;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.internal.reading.Hints;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.aws.Priming;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Check rounds on this machine.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:every round is verified",
      "1:a round failed, a receipt has no round, a list differs, or two trusted statements share an"
          + " id",
      "2:something was unreadable, there was no round, or --winners wrote no file",
      "3:a round is consistent, pending or void, or a game has two endings"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Option(
      names = "--key",
      paramLabel = "KEY",
      description =
          "A key to trust: its id, its point or DER in hex, or a file with it. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Mixin private final WitnessOption witness = new WitnessOption();

  @Option(
      names = "--receipt",
      paramLabel = "FILE",
      description =
          "A receipt saved earlier, or a file of them. Each must match its game. May be repeated.")
  private List<Path> receipts = new ArrayList<>();

  @Option(
      names = "--site",
      paramLabel = "NAME",
      description = "The site of bets and crash games that name none, such as bustabit.")
  private @Nullable String site;

  @Option(
      names = "--server-seed",
      paramLabel = "TEXT",
      description =
          "A revealed server seed, for every bet that has only its hash. May be repeated.")
  private List<String> serverSeeds = new ArrayList<>();

  @Option(
      names = "--entrants",
      paramLabel = "FILE",
      description = "A raffle's list, to compare with the signed one and to name hidden winners.")
  private @Nullable String entrants;

  @Mixin private final ListOptions listOptions = new ListOptions();

  @Option(
      names = "--winners",
      paramLabel = "FILE",
      description = "Write the raffle's winners and spares to this file, as CSV.")
  private @Nullable Path winners;

  @Option(
      names = "--json",
      description = "Print one verdict a line, and the summary on standard error.")
  private boolean json;

  @Parameters(
      paramLabel = "SOURCE",
      arity = "1..*",
      description =
          "A file (JSON, JSON Lines, CSV, TSV or labelled text, with gzip or without), - for"
              + " standard input, or a game's link.")
  private List<String> sources = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  /** Checks a sample, to load the classes and the native library. */
  public static void warmUp() {
    var unused = Verifiers.trusting(Set.of()).verify(Priming.readSample());
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Collections.frequency(sources, "-") > 1) {
      throw new SetupException("Standard input can be read only once, so give - only once.");
    }
    Hints hints = hints();
    WinnersExport export = winners == null ? null : new WinnersExport(winners, inputs());
    Set<String> trusted = new HashSet<>();
    for (String key : keys) {
      trusted.addAll(KeyOption.keyIds(key));
    }
    var saved = new SavedReceipts(Verifiers.trusting(trusted));
    for (Path file : receipts) {
      try (InputStream in = Input.open(file)) {
        saved.read(Contents.of(in), file.toString());
      }
    }
    OwnList list = entrants == null ? null : new OwnList(listOptions.load(entrants));
    if (keys.isEmpty() && sources.stream().anyMatch(NamedSource::isLink)) {
      Terminal.warn(
          "Trusting the keys that this site lists, for its game alone. Give --key to trust your own"
              + " copy instead.");
    }
    Set<NoteKey> witnesses = witness.keys();
    List<NamedSource> named =
        sources.stream()
            .map(name -> new NamedSource(name, trusted, keys.isEmpty(), witnesses))
            .toList();
    try (Writer out = Terminal.out()) {
      var audit = new Audit(saved, list, export, witnesses, hints, json, out, System.err);
      int status = audit.run(List.copyOf(named));
      for (NamedSource source : named) {
        List<String> earlier = source.earlierDraws();
        audit.print(earlier.isEmpty() ? List.of() : List.of(""));
        audit.print(earlier);
      }
      out.flush();
      if (list != null) {
        Doubts.print(list.doubts());
        list.refusal().ifPresent(Terminal::warn);
      }
      return export == null ? status : export.write(list, status);
    }
  }

  private Hints hints() {
    if (site != null && Site.named(site).isEmpty()) {
      throw new SetupException(
          "--site must be one of "
              + Stream.of(Site.values()).map(String::valueOf).collect(joining(", "))
              + ".");
    }
    return new Hints(site == null ? null : Site.named(site).orElseThrow(), serverSeeds);
  }

  /** Every value on the command line but that of {@code --winners}. */
  private List<String> inputs() {
    CommandSpec command = requireNonNull(spec);
    return command.args().stream()
        .filter(arg -> !arg.equals(command.findOption("--winners")))
        .flatMap(arg -> arg.stringValues().stream())
        .toList();
  }
}
