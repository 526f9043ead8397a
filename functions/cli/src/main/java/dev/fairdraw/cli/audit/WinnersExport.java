package dev.fairdraw.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.lists.entrants.WinnersFile;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the winners of an audit's one raffle to a file, or says why not. */
public final class WinnersExport {
  private final Path file;
  private Checked.@Nullable Read round;
  private int raffles;

  /**
   * Refuses a file that holds anything but earlier winners.
   *
   * @param inputs every argument that may name a file to read
   */
  public WinnersExport(Path file, List<String> inputs) throws IOException {
    this.file = file;
    if (file.toString().equals("-") || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new SetupException("--winners needs a file's name, such as winners.csv.");
    }
    if (!Files.exists(file)) {
      return;
    }
    for (String input : inputs) {
      if (isSame(input, file)) {
        throw new SetupException(
            "--winners would overwrite " + file + ", which is an input. Give another name.");
      }
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(100), UTF_8);
      if (!start.isEmpty() && !WinnersFile.starts(start)) {
        throw new SetupException(
            "--winners would overwrite " + file + ", which holds no winners. Give another name.");
      }
    }
  }

  private static boolean isSame(String input, Path file) throws IOException {
    try {
      return Files.exists(Path.of(input)) && Files.isSameFile(Path.of(input), file);
    } catch (InvalidPathException notAFile) {
      return false;
    }
  }

  void see(Checked.Read read) {
    if (Facts.of(read.round()).raffle() != null) {
      round = read;
      raffles++;
    }
  }

  /** Returns the audit's exit status, given what it would be without this file. */
  public int write(@Nullable OwnList list, int status) throws IOException {
    String refusal = refusal(list);
    if (refusal != null) {
      Terminal.warn("No winners were written. " + refusal);
      return status == 1 ? 1 : Terminal.TROUBLE;
    }
    Verdict verdict = requireNonNull(round).verdict();
    Facts facts = Facts.of(round.round());
    Raffle raffle = requireNonNull(facts.raffle());
    Map<String, String> real =
        list == null ? Map.of() : list.byCode(requireNonNull(verdict.gameId()));
    String csv =
        WinnersFile.write(
            raffle,
            requireNonNull(verdict.results()).get(facts.draws().indexOf(raffle)),
            name -> real.getOrDefault(name, name));
    if (!Files.exists(file) && raffle.entrants().names().stream().anyMatch(real::containsKey)) {
      // It is as private as the map.
      Files.createFile(file, DataFolder.permissions(file.toAbsolutePath(), "rw-------"));
    }
    Files.writeString(file, csv);
    Terminal.warn(
        "Wrote the winners to "
            + file
            + (verdict.kind() == Verdict.Kind.VERIFIED
                ? "."
                : ". The round adds up, but is not verified."));
    return status;
  }

  private @Nullable String refusal(@Nullable OwnList list) {
    if (round == null) {
      return "The input has no raffle that could be read.";
    }
    if (raffles > 1) {
      return "The input has " + raffles + " rounds with a raffle. Give one at a time.";
    }
    Verdict.Kind kind = round.verdict().kind();
    if (kind == Verdict.Kind.PENDING) {
      return "The raffle has not been drawn yet.";
    }
    if (kind != Verdict.Kind.VERIFIED && kind != Verdict.Kind.CONSISTENT) {
      return "The raffle's verdict is " + kind.name().toLowerCase(Locale.ROOT) + ".";
    }
    return list != null && list.refusal().isPresent() ? "Your list could not be read." : null;
  }
}
