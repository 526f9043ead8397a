package dev.fairdraw.lists.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.GameSize;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.entrants.Choice;
import dev.fairdraw.lists.entrants.Choices;
import dev.fairdraw.lists.entrants.Doubt;
import dev.fairdraw.lists.entrants.EntrantList;
import dev.fairdraw.lists.entrants.ListFile;
import dev.fairdraw.lists.entrants.Preview;
import dev.fairdraw.lists.entrants.Privacy;
import dev.fairdraw.lists.tables.Row;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a file under the options in a query, and gives the reply's fields. */
public final class ListReply {
  private static final String EXCLUDE = "exclude";
  private static final String HIDE_NAMES = "hide-names";
  // With the entrants, a function's reply must stay under 6 MB.
  private static final int MOST_NOTES = 500;
  private static final int LONGEST_NOTE = 400;

  private final byte[] file;
  private final Map<String, List<String>> query;
  private final Choices choices;

  /** Throws a {@link ListException} for a parameter that is no option. */
  public ListReply(byte[] file, Map<String, List<String>> query) {
    this.file = file;
    this.query = query;
    Set<String> known = new LinkedHashSet<>();
    Choices given = Choices.NONE;
    for (Choice choice : Choice.values()) {
      known.add(choice.key());
      List<String> values = query.getOrDefault(choice.key(), List.of());
      if (values.size() > 1 && choice != Choice.NAME_COLUMN && choice != Choice.ONLY) {
        throw new ListException(choice.key() + " is given twice.");
      }
      if (choice.isFlag() ? isOn(choice.key()) : !values.isEmpty()) {
        given = given.with(choice, choice.isFlag() ? List.of() : values);
      }
    }
    choices = given;
    known.addAll(List.of(EXCLUDE, HIDE_NAMES));
    for (String name : query.keySet()) {
      if (!known.contains(name)) {
        throw new ListException(
            Row.quoted(name) + " is no option. They are " + String.join(", ", known) + ".");
      }
    }
  }

  private boolean isOn(String flag) {
    String value = query.getOrDefault(flag, List.of("false")).get(0);
    if (!value.matches("|true|false")) {
      throw new ListException(flag + " must be true, false or empty.");
    }
    return !value.equals("false");
  }

  /** Throws a {@link ListException} that says what to change. */
  public Map<String, Object> fields() {
    ListFile.Shown shown =
        new ListFile(
                file,
                choices,
                query.getOrDefault(EXCLUDE, List.of()).stream()
                    .map(text -> text.getBytes(UTF_8))
                    .toList())
            .readWithPreview();
    EntrantList list = shown.list();
    Optional<String> warning = Privacy.check(list, isOn(HIDE_NAMES));
    List<String> tickets = list.entrants().tickets().stream().map(BigInteger::toString).toList();
    requireRoom(list.entrants());
    Map<String, Object> fields =
        Json.object(
            "entrants", list.entrants().names(),
            "tickets", tickets,
            "notes", notes(list.notes()),
            "doubts", list.doubts().stream().map(Doubt::text).toList(),
            "settlements", list.doubts().stream().map(ListReply::settlement).toList(),
            "warning", warning.orElse(null));
    fields.put("preview", preview(shown.preview()));
    return fields;
  }

  /** What a refusal still offers, so that a page can ask how to read the file. */
  public Map<String, Object> offers(ListException refusal) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Preview.of(file, choices).ifPresent(top -> fields.put("preview", preview(top)));
    fields.put("ways", refusal.ways().stream().map(ListReply::way).toList());
    return fields;
  }

  private static Map<String, Object> way(ListException.Way way) {
    Map<String, Object> options = new TreeMap<>();
    way.options().forEach((name, value) -> options.put(name, List.of(value)));
    return Json.object("label", way.label(), "options", options);
  }

  private static void requireRoom(Entrants entrants) {
    try {
      var unused = GameSize.require(List.of(new Raffle(entrants, 1, 0)));
    } catch (UnreadableException tooLarge) {
      throw new ListException(
          "The entrants alone are over a raffle's limit of 4 MiB. Use fewer or shorter names.");
    }
  }

  private static Map<String, Object> preview(Preview top) {
    return Json.object(
        "headings",
        top.headings(),
        "rows",
        top.rows(),
        "values",
        top.values(),
        "nameColumns",
        top.names(),
        "ticketsColumn",
        top.tickets(),
        "sheets",
        top.sheets());
  }

  private static List<String> notes(List<String> all) {
    Stream<String> first =
        all.stream()
            .limit(MOST_NOTES)
            .map(
                note ->
                    note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + "…" : note);
    return Stream.concat(
            first,
            all.size() > MOST_NOTES
                ? Stream.of("And " + (all.size() - MOST_NOTES) + " more notes.")
                : Stream.empty())
        .toList();
  }

  private static Map<String, Object> settlement(Doubt doubt) {
    Map<String, Object> options = new LinkedHashMap<>();
    doubt
        .fix()
        .values()
        .forEach(
            (choice, values) ->
                options.put(choice.key(), choice.isFlag() ? List.of("true") : values));
    return Json.object("saw", doubt.saw(), "action", doubt.action(), "options", options);
  }
}
