package dev.fairdraw.cli.register;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a site's registers hold from before one draw. */
public final class EarlierDraws {
  // A house can sign a log of any length for next to nothing.
  private static final long MOST_READ = 1_000_000;
  private static final int MOST_SHOWN = 20;

  private final House site;
  private final String url;
  private final RegisterEntry draw;
  private final Set<RegisterEntry> rivals = new LinkedHashSet<>();
  private final Set<RegisterEntry> own = new LinkedHashSet<>();
  private final Set<RegisterEntry> others = new HashSet<>();
  private final Progress progress = new Progress(System.err, "entries read");
  private long read;
  private boolean reached;

  private EarlierDraws(House site, String url, RegisterEntry draw) {
    this.site = site;
    this.url = url;
    this.draw = draw;
  }

  /** In words. The round must have passed its {@code register} check. */
  public static List<String> of(House site, String url, SignedRound round) {
    Registration claimed = requireNonNull(round.registration());
    var earlier =
        new EarlierDraws(site, url, RegisterEntry.of(round, claimed.organiser()).orElseThrow());
    try {
      return earlier.find(claimed.register(), Proof.parse(claimed.proof()).checkpoint());
    } catch (Departure e) {
      return earlier.unknown(e.lines());
    } catch (BadLogException | FairdrawException e) {
      return earlier.unknown(Terminal.wrapped("  why   ", Terminal.describe(e)));
    } finally {
      earlier.progress.clear();
    }
  }

  private List<String> find(NoteKey register, Checkpoint proved) {
    List<NoteKey> listed = Log.listedBy(site, Set.of(register));
    if (!listed.contains(register)) {
      return unknown(List.of("The site does not list this game's register."));
    }
    Log home = Log.open(site, register, proved, "the game's proof");
    for (NoteKey key : listed.subList(0, listed.indexOf(register) + 1)) {
      if (!reached) {
        (key.equals(register) ? home : Log.open(site, key)).read(0, (index, entry) -> see(entry));
      }
    }
    return found(listed.size());
  }

  // The draw counts at its first place, which may be before the one in its proof.
  private boolean see(byte[] bytes) {
    RegisterEntry entry =
        RegisterEntry.parse(bytes)
            .orElseThrow(() -> new BadLogException("An earlier entry cannot be read."));
    reached = entry.equals(draw);
    if (reached) {
      return false;
    }
    if (++read > MOST_READ) {
      throw new BadLogException(
          "Over a million entries come before it. The command register reads them all.");
    }
    if (entry.hasOrganiserOf(draw)) {
      (entry.rivals(draw) ? rivals : own).add(entry);
    } else if (entry.isNear(draw)) {
      others.add(entry);
    }
    progress.show(read);
    return true;
  }

  private List<String> unknown(List<String> why) {
    List<String> lines =
        new ArrayList<>(List.of("Other tries at " + draw.gameId() + ": not known."));
    lines.addAll(why);
    lines.addAll(listed("Found so far:", rivals));
    return lines;
  }

  private List<String> found(int registers) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Other tries at "
            + draw.gameId()
            + ": "
            + (rivals.isEmpty()
                ? "none before it in the house's register."
                : Terminal.counted(rivals.size(), "rival") + "."));
    lines.addAll(
        listed(
            "The same organiser registered these first, under the same title or within a day. That"
                + " is a hint and no proof: a daily draw has rivals too.",
            rivals));
    lines.addAll(listed("The organiser's other earlier draws:", own));
    if (!others.isEmpty()) {
      lines.add(
          "Other organisers registered "
              + Terminal.counted(others.size(), "earlier draw")
              + " within a day of it.");
    }
    if (registers > 1) {
      lines.add("The house lists " + registers + " registers. Their order rests on its word.");
    }
    return lines;
  }

  private List<String> listed(String heading, Set<RegisterEntry> entries) {
    List<String> lines = new ArrayList<>(entries.isEmpty() ? List.of() : List.of(heading));
    entries.stream()
        .skip(Math.max(0, entries.size() - MOST_SHOWN))
        .forEach(
            entry -> {
              lines.add("  " + url + "/verify/" + entry.gameId());
              lines.add(
                  "    "
                      + (entry.entrants() == 0
                          ? "no raffle"
                          : Terminal.counted(entry.entrants(), "entrant"))
                      + ", due "
                      + Instant.ofEpochSecond(entry.dueAt()));
              lines.addAll(
                  Terminal.wrapped("    title ", entry.title().isEmpty() ? "none" : entry.title()));
            });
    if (entries.size() > MOST_SHOWN) {
      lines.add(
          "  and "
              + (entries.size() - MOST_SHOWN)
              + " before those, which "
              + url
              + "/register lists");
    }
    return lines;
  }
}
