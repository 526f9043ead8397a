package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.audit.Source;
import dev.fairdraw.cli.sources.Contents;
import dev.fairdraw.cli.sources.Piece;
import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.NoteKey;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A source on the command line: a file, {@code -}, or a game's link. */
final class NamedSource implements Source {
  private final String name;
  private final Set<String> trusted;
  private final boolean trustsItsSite;
  private final Set<NoteKey> witnesses;
  private Supplier<List<String>> earlierDraws = List::of;
  private InputStream in = InputStream.nullInputStream();

  NamedSource(String name, Set<String> trusted, boolean trustsItsSite, Set<NoteKey> witnesses) {
    this.witnesses = witnesses;
    this.name = name;
    this.trusted = trusted;
    this.trustsItsSite = trustsItsSite;
  }

  static boolean isLink(String name) {
    return Limits.trim(name).matches("(?is)https?://.*");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Opened open() throws IOException {
    if (!isLink(name)) {
      in = Input.open(name);
      return new Opened(Contents.of(in), Verifiers.trusting(trusted).withWitnesses(witnesses));
    }
    var link = new GameLink(Limits.trim(name));
    GameRecord record = link.record();
    SignedRound round = record.round();
    boolean registered = round.registration() != null;
    // A site's keys count for its own game alone, or one link could vouch for every file beside it.
    Set<NoteKey> named = new HashSet<>(witnesses);
    named.addAll(registered && trustsItsSite ? link.witnesses() : List.of());
    Verifier verifier =
        Verifiers.trusting(trustsItsSite ? Set.copyOf(link.keyIds()) : trusted)
            .withWitnesses(named);
    if (registered) {
      Verdict verdict = verifier.verify(round);
      warnOfTheHousesWitnesses(verdict.registration());
      earlierDraws =
          verdict.trusted() && verdict.registration() != null
              ? () -> link.earlierDraws(round)
              : List::of;
    }
    return new Opened(Pieces.of(List.of(new Piece(1, record.toJson(), null))), verifier);
  }

  // JSON has no room for the difference, so it is said apart.
  private void warnOfTheHousesWitnesses(Verdict.@Nullable Registered found) {
    if (found != null
        && !found.witnesses().stream().allMatch(each -> witnesses.contains(each.witness()))) {
      Terminal.warn(
          "A witness that you did not give with --witness is named by the house, and is no proof of"
              + " time.");
    }
  }

  /** For a sound link to a registered game, what came before it. It reads the register. */
  List<String> earlierDraws() {
    return earlierDraws.get();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
