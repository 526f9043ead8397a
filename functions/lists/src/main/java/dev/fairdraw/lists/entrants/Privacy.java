package dev.fairdraw.lists.entrants;

import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Row;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** A record is public for good, so some names must not go into one. */
public final class Privacy {
  // A handle such as @ana@example.social is no address.
  private static final Pattern EMAIL =
      Pattern.compile(
          "(?<![@\\p{L}\\p{N}._%+'-])[\\p{L}\\p{N}._%+'-]++@[\\p{L}\\p{N}-]++\\.[\\p{L}\\p{N}]");
  private static final Pattern PHONE =
      Pattern.compile("(?<![0-9])\\+[ (]?[1-9](?:[ ().\\p{Pd}/]{0,3}[0-9]){6,14}+(?![0-9]|\\S*@)");

  private Privacy() {}

  /** Refuses a list that may not be published, and otherwise gives a warning if it deserves one. */
  public static Optional<String> check(EntrantList list, boolean hidden) {
    Optional<String> phones =
        list.headings().stream()
            .filter(heading -> Heading.of(heading) == Heading.PHONE)
            .findFirst()
            .map(heading -> "The column " + Row.quoted(heading) + " holds phone numbers")
            .or(() -> first(list, PHONE).map(name -> Row.quoted(name) + " is a phone number"));
    if (phones.isPresent()) {
      throw new ListException(
          phones.get()
              + ". A raffle's record is public for good, and hiding does not help, since every"
              + " number can be tried. Use names or ticket numbers instead.");
    }
    Optional<String> email = first(list, EMAIL);
    if (email.isPresent() && !hidden) {
      throw new ListException(
          Row.quoted(email.get())
              + " is an e-mail address, and a raffle's record is public for good. Give"
              + " --hide-names, or use another column.");
    }
    return email.map(
        address ->
            "Warning: e-mail addresses can be guessed. Anyone who knows one can tell whether it"
                + " entered, and whether it won. Ticket numbers give nothing away.");
  }

  private static Optional<String> first(EntrantList list, Pattern pattern) {
    // NFKC makes a full-width plus, at sign or digit a plain one.
    return list.entrants().names().stream()
        .filter(name -> pattern.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).find())
        .findFirst();
  }
}
