package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** Everything about a round that came alone. */
  static List<String> whole(Checked.Read read) {
    Verdict verdict = read.verdict();
    List<String> lines =
        new ArrayList<>(
            List.of(verdict.kind().toString().toUpperCase(Locale.ROOT), verdict.summary(), ""));
    boolean isSigned = read.isSigned();
    if (isSigned && read.round() instanceof SignedRound signed) {
      Header header = signed.receipt().header();
      lines.add(row("game", header.gameId() + " (" + verdict.scheme() + ")"));
      lines.add(row("terms", header.terms().isEmpty() ? "none" : header.terms()));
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
    if (verdict.bulletIndex() != null) {
      lines.add(row("bulletIndex", verdict.bulletIndex()));
    }
    if (verdict.results() != null) {
      if (Facts.of(read.round()).history() != null) {
        lines.add(row("plays", verdict.results().size()));
      }
      lines.add(row("results", verdict.results()));
    }
    Raffle.Prizes prizes = verdict.prizes();
    if (prizes != null) {
      lines.addAll(prizes(prizes, name -> name));
    }
    lines.add("");
    verdict
        .checks()
        .forEach(
            check ->
                lines.add(row(check.name(), "%-8s%s".formatted(check.result(), check.detail()))));
    return lines;
  }

  /** A line for each, since a name may hold any separator. */
  static List<String> prizes(Raffle.Prizes prizes, UnaryOperator<String> shown) {
    return Stream.concat(
            numbered("winner", prizes.winners(), shown), numbered("spare", prizes.spares(), shown))
        .toList();
  }

  private static Stream<String> numbered(
      String what, List<String> names, UnaryOperator<String> shown) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> row(what + " " + (i + 1), shown.apply(names.get(i))));
  }

  private static String row(String name, Object value) {
    return "  %-13s%s".formatted(name, value);
  }
}
