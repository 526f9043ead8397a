package dev.fairdraw.cli.audit;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.entrants.Doubt;
import dev.fairdraw.lists.entrants.EntrantList;
import dev.fairdraw.lists.entrants.ListFile;
import dev.fairdraw.lists.entrants.Rereading;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each raffle of an audit to the list that its organiser, or an entrant, has in a file. */
public final class OwnList {
  private static final int MOST_NAMED = 20;
  private static final int MOST_SEARCHES = 3;

  private final ListFile file;
  private final List<String> lines = new ArrayList<>();
  private @Nullable EntrantList list;
  // Held back until a raffle is seen, which may show what options the file needs.
  private String refusal = "";
  private boolean compared;
  private int searches;
  private boolean differs;

  public OwnList(ListFile file) {
    this.file = file;
    try {
      list = file.read();
      lines.add("");
      lines.add("How your list was read:");
      list.notes().forEach(note -> lines.addAll(Terminal.wrapped("    ", note)));
    } catch (ListException e) {
      refusal = requireNonNull(e.getMessage());
    }
  }

  public List<Doubt> doubts() {
    return list == null ? List.of() : list.doubts();
  }

  void see(Checked.Read read) {
    Raffle raffle = Facts.of(read.round()).raffle();
    // Without its signature, a round's list is only a claim.
    if (raffle == null || !read.isSigned()) {
      return;
    }
    String gameId = requireNonNull(read.verdict().gameId());
    Entrants signed = raffle.entrants();
    boolean coded = signed.names().stream().allMatch(Entrants::isHiddenName);
    if (list == null) {
      refusal +=
          compared
              ? ""
              : optionsToMatch(signed, coded, gameId).map(options -> " " + options).orElse("");
    } else {
      compare(read, list.entrants(), signed, coded, gameId);
    }
    compared = true;
  }

  /** Each name in the list, by what would stand for it in that game. */
  Map<String, String> byCode(String gameId) {
    Map<String, String> real = new HashMap<>();
    if (list != null) {
      list.entrants()
          .names()
          .forEach(name -> real.putIfAbsent(Entrants.hiddenName(gameId, name), name));
    }
    return real;
  }

  private Optional<String> optionsToMatch(Entrants signed, boolean coded, String gameId) {
    return Rereading.toMatch(
            file,
            signed,
            name ->
                coded && !Entrants.isHiddenName(name) ? Entrants.hiddenName(gameId, name) : name)
        .map(
            options ->
                "Your file gives the signed list if it is read with "
                    + options
                    + ". Run that, and check in its notes who is left out.");
  }

  private void compare(
      Checked.Read read, Entrants own, Entrants signed, boolean coded, String gameId) {
    boolean hidden = coded && !own.names().stream().allMatch(Entrants::isHiddenName);
    Entrants expected = hidden ? own.hidden(gameId) : own;
    Map<String, String> real = new HashMap<>();
    IntStream.range(0, own.names().size())
        .forEach(i -> real.put(expected.names().get(i), own.names().get(i)));

    lines.add("");
    if (signed.equals(expected)) {
      lines.add(
          "Your list is the one that was signed for game "
              + gameId
              + ": "
              + Terminal.counted(own.names().size(), "entrant")
              + ", with the same tickets.");
    } else {
      differs = true;
      lines.add("YOUR LIST DIFFERS from the one that was signed for game " + gameId + ":");
      lines.addAll(
          differences(tickets(expected), tickets(signed), name -> real.getOrDefault(name, name)));
      // An audit may hold many raffles, and a search reads the file many times.
      if (searches++ < MOST_SEARCHES) {
        optionsToMatch(signed, coded, gameId).ifPresent(lines::add);
      }
    }
    if (hidden && read.verdict().results() != null) {
      lines.addAll(
          Wording.prizes(read, name -> real.getOrDefault(name, "(not in your list)") + " " + name));
    }
  }

  private static Map<String, BigInteger> tickets(Entrants entrants) {
    Map<String, BigInteger> tickets = new LinkedHashMap<>();
    IntStream.range(0, entrants.names().size())
        .forEach(i -> tickets.put(entrants.names().get(i), entrants.tickets().get(i)));
    return tickets;
  }

  private static List<String> differences(
      Map<String, BigInteger> own, Map<String, BigInteger> signed, UnaryOperator<String> shown) {
    List<String> found = new ArrayList<>();
    found.addAll(
        some(
            "in your list, but not signed",
            own.keySet().stream().filter(name -> !signed.containsKey(name)).map(shown)));
    found.addAll(
        some(
            "signed, but not in your list",
            signed.keySet().stream().filter(name -> !own.containsKey(name))));
    found.addAll(
        some(
            "with other tickets",
            own.keySet().stream()
                .filter(
                    name ->
                        signed.containsKey(name)
                            && !Objects.equals(own.get(name), signed.get(name)))
                .map(
                    name ->
                        shown.apply(name)
                            + ": "
                            + own.get(name)
                            + " in your list, "
                            + signed.get(name)
                            + " signed")));
    return found.isEmpty()
        ? List.of(
            "  It has the same entrants and tickets in another order, which changes nobody's"
                + " chance.")
        : found;
  }

  private static List<String> some(String what, Stream<String> names) {
    List<String> all = names.toList();
    List<String> lines = new ArrayList<>();
    if (!all.isEmpty()) {
      lines.add(
          "  "
              + all.size()
              + " "
              + what
              + (all.size() > MOST_NAMED ? "; the first " + MOST_NAMED + ":" : ":"));
      all.stream()
          .limit(MOST_NAMED)
          .forEach(name -> lines.addAll(Terminal.wrapped("    ", Terminal.name(name))));
    }
    return lines;
  }

  List<String> summary() {
    return compared || list == null
        ? lines
        : Stream.concat(
                lines.stream(),
                Stream.of("The input has no signed raffle to compare your list with."))
            .toList();
  }

  /** Why the list could not be read, if so. */
  public Optional<String> refusal() {
    return list == null ? Optional.of(refusal) : Optional.empty();
  }

  /** The audit's exit status, given what it would be without this list. */
  int exitStatus(int rounds) {
    return differs || rounds == 1 ? 1 : !compared || list == null ? Terminal.TROUBLE : rounds;
  }
}
