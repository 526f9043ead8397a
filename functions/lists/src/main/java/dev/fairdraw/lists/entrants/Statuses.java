package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.tables.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Watches the columns that are not used for a sign that some rows should not be entered. */
final class Statuses {
  // A column with more different values is free text.
  private static final int MOST_VALUES = 20;
  private static final int MOST_COLUMNS = 500;
  private static final String OUT =
      "declined|cancell?ed|(partially.)?refunded|rejected|denied|void(ed)?|failed|expired|withdrawn|deleted|banned|blocked|spam|bot"
          + "|disqualified|ineligible|unsubscribed|bounced|unpaid|duplicate|invalid|storniert|abgesagt|annulée?|cancelad[oa]";
  private static final Pattern OUT_VALUE =
      Pattern.compile(
          OUT
              + "|invited|wait.?list(ed)?|pending(.approval|.payment)?|no.?show|absent|inactive|transferred|abandoned"
              + "|reversed|former|can.?t.go|not.(attending|going|paid|approved|eligible|checked.in)");
  private static final Pattern OUT_WORD = Pattern.compile("\\b(" + OUT_VALUE + ")\\b");
  private static final Pattern FREE_TEXT = Pattern.compile("(?i)(comment|content|text|message)s?");
  private static final Pattern ASKS_IF_OUT = Pattern.compile("(?i)(is.?)?(" + OUT + ")\\??");
  private static final Pattern ASKS_IF_IN =
      Pattern.compile(
          "(?i).*(status|rsvp|attend(ing|ed)|approved|eligible|\\bpaid|checked.?in|confirmed|\\bvalid|\\bactive|agree|rules).*");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "non");
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "ja", "oui");

  private final Layout layout;
  private final Map<Integer, Map<String, Integer>> counts = new TreeMap<>();

  Statuses(Layout layout, Set<Integer> settled) {
    this.layout = layout;
    IntStream.range(0, Math.min(layout.width(), MOST_COLUMNS))
        .filter(
            column -> !layout.names().contains(column) && !Objects.equals(layout.tickets(), column))
        .filter(column -> !settled.contains(column))
        .filter(
            column ->
                layout.header() == null
                    || !FREE_TEXT.matcher(layout.header().cell(column)).matches())
        .forEach(column -> counts.put(column, new LinkedHashMap<>()));
  }

  void see(Row row) {
    counts.forEach(
        (column, values) ->
            values.merge(row.cell(column).toLowerCase(Locale.ROOT), 1, Integer::sum));
    counts.values().removeIf(values -> values.size() > MOST_VALUES);
  }

  List<Doubt> doubts() {
    List<Doubt> doubts = new ArrayList<>();
    counts.forEach(
        (column, values) -> {
          String heading = layout.header() == null ? "" : layout.header().cell(column);
          Set<String> alsoOut =
              ASKS_IF_OUT.matcher(heading).matches()
                  ? YES
                  : ASKS_IF_IN.matcher(heading).matches() ? NO : Set.of();
          List<String> out = new ArrayList<>();
          List<String> in = new ArrayList<>();
          values.forEach(
              (value, count) -> {
                if ((alsoOut.isEmpty()
                        ? OUT_VALUE.matcher(value).matches()
                        : OUT_WORD.matcher(value).find())
                    || alsoOut.contains(value)
                    || (value.isEmpty()
                        && alsoOut.equals(NO)
                        && !Collections.disjoint(values.keySet(), YES))) {
                  out.add(Row.quoted(value) + " (" + count + ")");
                } else {
                  in.add(layout.option(column) + "=" + value);
                }
              });
          if (!out.isEmpty()) {
            doubts.add(
                new Doubt(
                    "Rows with "
                        + Doubt.some(out)
                        + " under "
                        + layout.called(column)
                        + " are entered.",
                    in.isEmpty()
                        ? "leave them out, name them in a file for --exclude"
                        : "leave them out",
                    in.isEmpty() ? Choices.NONE : Choices.NONE.with(Choice.ONLY, in)));
          }
        });
    return doubts;
  }
}
