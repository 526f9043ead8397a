package dev.fairdraw.cli.raffle;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.lists.entrants.EntrantList;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the raffle command tells the organiser. */
public final class RaffleReport {
  private static final List<String> UNREGISTERED =
      List.of(
          "With --register, a raffle goes in the public register, where people who come after",
          "the draw can see whether there were other tries.");

  private final Writer out;
  private final Clock clock;

  public RaffleReport(Writer out, Clock clock) {
    this.out = out;
    this.clock = clock;
  }

  /** How the list was read, and up to {@code most} of its entrants. */
  public void read(EntrantList list, int most) throws IOException {
    Entrants entrants = list.entrants();
    int count = entrants.names().size();
    List<String> lines = new ArrayList<>(list.notes());
    lines.add("");
    lines.add(
        Terminal.counted(count, "entrant")
            + ", with "
            + Terminal.counted(entrants.totalTickets(), "ticket")
            + ":");
    int width =
        entrants.tickets().stream()
            .limit(most)
            .mapToInt(tickets -> tickets.toString().length())
            .max()
            .orElse(0);
    for (int i = 0; i < Math.min(count, most); i++) {
      String tickets = entrants.tickets().get(i).toString();
      lines.addAll(
          Terminal.wrapped(
              " ".repeat(2 + width - tickets.length()) + tickets + "  ",
              Terminal.name(entrants.names().get(i))));
    }
    if (count > most) {
      lines.add("  and " + (count - most) + " more; --dry-run lists them all");
    }
    print(lines);
  }

  public void prizes(Raffle raffle) throws IOException {
    if (!raffle.prizes().isEmpty()) {
      print(List.of("", "The prizes, in the order that they are drawn:"));
      print(raffle.prizes().stream().flatMap(prize -> Terminal.prize(prize).stream()).toList());
    }
  }

  public void plan(Raffle raffle, @Nullable DrawTime time, boolean hidden, boolean register)
      throws IOException {
    print(
        List.of(
            "",
            "It would draw "
                + drawn(raffle)
                + (hidden
                    ? ", and publish a code in place of each name."
                    : ", and publish these names for good.")));
    if (time != null) {
      when(time.at());
    }
    print(
        register
            ? List.of("It would go in the public register, where anyone can find it and its list.")
            : UNREGISTERED);
    print(List.of("This was a dry run: nothing was created."));
  }

  public void created(GameRecord record, Raffle raffle) throws IOException {
    Instant due =
        Instant.ofEpochSecond(
            Chain.dueAt(((JointReceipt) record.round().receipt()).setup().beaconRound()));
    boolean past = !due.isAfter(clock.instant());
    print(
        List.of(
            "",
            past
                ? "This raffle already exists, and its time has passed. Its link:"
                : "The raffle of " + drawn(raffle) + " is fixed. Publish this link now:",
            "",
            "  " + record.verifyUrl(),
            ""));
    when(due);
    if (record.round().registration() != null) {
      print(
          List.of(
              "",
              "It is in the public register for good. Anyone can find it there, with its list.",
              "If you make this raffle again, the new one will show this one as an earlier try.",
              "People who open the link before the draw need not take the register's word."));
    } else if (!past) {
      print(
          List.of(
              "",
              "The link must be out before then. The winners come from a public random number that",
              "appears at that time. A link shown only afterwards proves nothing: you could have"
                  + " made",
              "many raffles, and picked the one whose winners you liked."));
      print(UNREGISTERED);
    }
    if (record.verifyUrl().matches("https?://(127\\.0\\.0\\.1|localhost)[:/].*")) {
      print(
          List.of(
              "",
              "This link opens only on this machine. For a real raffle, give a public service as"
                  + " --server."));
    }
    print(List.of(""));
  }

  public void saved(String what, Path file) throws IOException {
    print(List.of(what + ": " + file));
  }

  private void when(Instant time) throws IOException {
    print(
        List.of(
            "The draw is on " + DrawTime.shown(time, clock.getZone()) + " (local time),",
            "which is " + DrawTime.shown(time, ZoneId.of("UTC")) + "."));
  }

  private static String drawn(Raffle raffle) {
    return Terminal.counted(raffle.count(), "winner")
        + " and "
        + Terminal.counted(raffle.spares(), "spare");
  }

  private void print(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(Terminal.safe(line) + "\n");
    }
    out.flush();
  }
}
