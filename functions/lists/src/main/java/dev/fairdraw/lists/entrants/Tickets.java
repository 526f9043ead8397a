package dev.fairdraw.lists.entrants;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Adds up each person's amounts, as whole tickets. */
final class Tickets {
  private Tickets() {}

  static Entrants of(Map<String, List<Entry>> people, Choices choices, Remarks remarks) {
    boolean oneEach = choices.has(Choice.ONE_EACH);
    List<Entry> entries = people.values().stream().flatMap(List::stream).toList();
    Function<Amount, BigDecimal> value =
        oneEach
            ? amount -> BigDecimal.ONE
            : Amount.settle(entries.stream().map(Entry::amount).toList());
    int places =
        Math.max(
            0,
            entries.stream()
                .mapToInt(entry -> value.apply(entry.amount()).scale())
                .max()
                .orElse(0));
    if (places > 0) {
      remarks.note(
          "Scaled every amount by 10^"
              + places
              + " to make whole tickets, which changes nobody's chance.");
    }
    if (oneEach) {
      remarks.note("Gave each entrant one ticket.");
    }
    List<BigInteger> tickets = new ArrayList<>();
    for (List<Entry> rows : people.values()) {
      Entry first = rows.get(0);
      BigInteger held =
          oneEach
              ? BigInteger.ONE
              : rows.stream()
                  .map(row -> value.apply(row.amount()))
                  .reduce(BigDecimal.ZERO, BigDecimal::add)
                  .movePointRight(places)
                  .toBigIntegerExact();
      if (!Entrants.isTickets(held)) {
        throw new ListException(
            "The amount "
                + Row.quoted(first.amount().text())
                + " on line "
                + first.line()
                + " makes over 30 digits of tickets"
                + (places > 0
                    ? ", once all are scaled by 10^"
                        + places
                        + ". Round the amounts to fewer decimals."
                    : ". Count in a larger unit."));
      }
      if (rows.size() > 1) {
        remarks.note(
            "Merged "
                + rows.stream()
                    .map(Entry::name)
                    .distinct()
                    .map(Row::quoted)
                    .collect(joining(" and "))
                + " on lines "
                + rows.stream().map(row -> String.valueOf(row.line())).collect(joining(", "))
                + " into one entrant.");
      }
      tickets.add(held);
    }
    return new Entrants(List.copyOf(people.keySet()), tickets);
  }
}
