package dev.fairdraw.cli.audit;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rounds in words. Only what is signed or recomputed is shown. */
final class Wording {
  private Wording() {}

  /** A line for a round that an auditor must look at; none for the rest. */
  static List<String> problem(Checked checked) {
    String where = checked.place() + ": ";
    if (checked instanceof Checked.Unreadable bad) {
      return List.of(where + "unreadable. " + bad.why().detail());
    }
    Checked.Read read = (Checked.Read) checked;
    Verdict verdict = read.verdict();
    if (verdict.kind() == Verdict.Kind.VOID || read.isOverdue()) {
      return List.of(
          where + "game " + verdict.gameId() + " is " + (read.isOverdue() ? "overdue." : "void."));
    }
    return verdict
        .firstFailed()
        .map(check -> where + "failed the " + check.name() + " check. " + check.detail())
        .stream()
        .toList();
  }

  /** Everything about a round that came alone. {@code witnesses} are the reader's own. */
  static List<String> whole(Checked.Read read, Set<NoteKey> witnesses) {
    Verdict verdict = read.verdict();
    List<String> lines =
        new ArrayList<>(
            List.of(verdict.kind().toString().toUpperCase(Locale.ROOT), verdict.summary(), ""));
    boolean isSigned = read.isSigned();
    if (isSigned && read.round() instanceof SignedRound signed) {
      Header header = signed.receipt().header();
      lines.add(row("game", header.gameId() + " (" + verdict.scheme() + ")"));
      lines.addAll(theirs("terms", header.terms().isEmpty() ? "none" : header.terms()));
      lines.add(row("bets", header.bets().isEmpty() ? "none" : String.join(", ", header.bets())));
      Facts facts = Facts.of(signed);
      facts.signed().get().forEach((name, value) -> lines.add(row(name, value)));
      Raffle raffle = facts.raffle();
      if (raffle != null) {
        lines.add(
            row(
                "entrants",
                raffle.entrants().names().size()
                    + ", with "
                    + Terminal.counted(raffle.entrants().totalTickets(), "ticket")));
      }
    }
    if (verdict.keyId() != null) {
      lines.add(
          row(
              "key",
              verdict.keyId()
                  + (verdict.trusted()
                      ? " (trusted)"
                      : isSigned ? " (not trusted; see --key)" : "")));
    }
    lines.addAll(registration(verdict.registration(), witnesses));
    if (verdict.bulletIndex() != null) {
      lines.add(row("bulletIndex", verdict.bulletIndex()));
    }
    if (verdict.results() != null) {
      if (Facts.of(read.round()).history() != null) {
        lines.add(row("plays", verdict.results().size()));
      }
      lines.add(row("results", verdict.results()));
      Facts.asShown(read.round(), verdict.results())
          .ifPresent(shown -> lines.add(row("as shown", shown)));
    }
    lines.addAll(prizes(read, name -> name));
    lines.addAll(plays(read));
    for (String name : read.unchecked()) {
      lines.addAll(
          theirs(
              "not checked",
              name
                  + (isASite(name)
                      ? ", which is not a listed one"
                      : ", though it looks like a result")));
    }
    lines.add("");
    verdict
        .checks()
        .forEach(
            check ->
                lines.add(row(check.name(), "%-8s%s".formatted(check.result(), check.detail()))));
    return lines;
  }

  /** Whether a name that was not checked is that of a bet's site. */
  static boolean isASite(String name) {
    return name.matches("(?i)(.*\\.)?site");
  }

  private static List<String> registration(Verdict.@Nullable Registered found, Set<NoteKey> own) {
    if (found == null) {
      return List.of();
    }
    List<String> lines =
        new ArrayList<>(
            theirs(
                "registered",
                "by "
                    + requireNonNullElse(found.organiser(), "the operator")
                    + ", as entry "
                    + found.index()
                    + " of "
                    + found.register().name()));
    for (Checkpoint.Cosignature each : found.witnesses()) {
      lines.addAll(
          theirs(
              "witness",
              (own.contains(each.witness())
                      ? "saw it at " + Instant.ofEpochSecond(each.time()) + ", before the draw: "
                      : "named by the house, so no proof of time: ")
                  + each.witness().name()));
    }
    for (NoteKey witness : own) {
      if (found.witnesses().stream().noneMatch(each -> each.witness().equals(witness))) {
        lines.addAll(theirs("witness", "did not cosign it before the draw: " + witness.name()));
      }
    }
    return lines;
  }

  /** A line for each, since a name may hold any separator. Its number in the list is its own. */
  static List<String> prizes(Checked.Read read, UnaryOperator<String> shown) {
    Facts facts = Facts.of(read.round());
    Raffle raffle = facts.raffle();
    List<List<Long>> results = read.verdict().results();
    List<String> lines = new ArrayList<>();
    if (raffle == null || !read.isSigned()) {
      return lines;
    }
    if (results == null) {
      raffle.prizes().forEach(prize -> lines.addAll(Terminal.prize(prize)));
      return lines;
    }
    List<Long> drawn = results.get(facts.draws().indexOf(raffle));
    Iterator<Prize> prizes = raffle.prizes().iterator();
    long nextPrizeAt = 0;
    for (int i = 0; i < drawn.size(); i++) {
      if (i == nextPrizeAt && prizes.hasNext()) {
        Prize prize = prizes.next();
        lines.addAll(Terminal.prize(prize));
        nextPrizeAt += prize.count();
      }
      String place = i < raffle.count() ? "winner " + (i + 1) : "spare " + (i + 1 - raffle.count());
      int index = drawn.get(i).intValue();
      String name = shown.apply(raffle.entrants().names().get(index));
      lines.addAll(Terminal.wrapped(row(place, "no. " + (index + 1) + "  "), Terminal.name(name)));
    }
    return lines;
  }

  /** What only the player can check: that the client seed and the wagers are theirs. */
  private static List<String> plays(Checked.Read read) {
    Facts.History history = Facts.of(read.round()).history();
    if (history == null || !read.isSigned() || !read.passed("slip")) {
      return List.of();
    }
    List<String> lines =
        new ArrayList<>(theirs("client seed", Terminal.name(history.clientSeed())));
    List<List<Long>> results = read.verdict().results();
    for (int nonce = 0; nonce < history.plays().size(); nonce++) {
      Play play = history.plays().get(nonce);
      lines.add(
          row(
              "nonce " + nonce,
              play.draw().text() + (results == null ? "" : " gave " + results.get(nonce))));
      lines.addAll(play.wager().isEmpty() ? List.of() : theirs("  wager", play.wager()));
    }
    return lines;
  }

  private static List<String> theirs(String name, String text) {
    return Terminal.wrapped(row(name, ""), text);
  }

  private static String row(String name, Object value) {
    return "  %-13s%s".formatted(name, value);
  }
}
