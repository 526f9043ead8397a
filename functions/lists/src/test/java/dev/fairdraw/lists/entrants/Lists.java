package dev.fairdraw.lists.entrants;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Lists in one line of a test's table, where ¶ is a line break and → a tab. */
final class Lists {
  private Lists() {}

  /** Options as the command takes them. A value may have spaces. */
  static Choices choices(String options) {
    Choices choices = Choices.NONE;
    for (Choice choice : Choice.values()) {
      List<MatchResult> found =
          Pattern.compile(choice + "\\b ?(.*?)(?= --|$)")
              .matcher(options == null ? "" : options)
              .results()
              .toList();
      if (!found.isEmpty()) {
        choices =
            choices.with(
                choice,
                found.stream()
                    .map(each -> each.group(1).replaceAll("^'|'$", ""))
                    .filter(value -> !value.isEmpty())
                    .toList());
      }
    }
    return choices;
  }

  static byte[] file(String text) {
    return text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);
  }

  static EntrantList read(String text, String options) {
    EntrantList list = EntrantList.read(file(text), choices(options));
    Privacy.check(list, options != null && options.contains("--hide-names"));
    return list;
  }

  static String shown(EntrantList list) {
    return list.entrants().text().strip().replace("\n", " / ");
  }
}
