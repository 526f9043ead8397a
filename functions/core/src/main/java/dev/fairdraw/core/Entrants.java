package dev.fairdraw.core;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A raffle's list: different names, each with its tickets. Names are never altered. */
public final class Entrants {
  public static final int MOST = 100_000;
  private static final BigInteger MOST_TICKETS = BigInteger.TEN.pow(30).subtract(BigInteger.ONE);

  private final List<String> names;
  private final List<BigInteger> tickets;
  private final String hash;

  public Entrants(List<String> names, List<BigInteger> tickets) {
    Limits.require(
        !names.isEmpty() && names.size() <= MOST, "entrants", "must have 1 to 100000 names");
    Limits.require(
        tickets.size() == names.size(), "tickets", "must have one number for each entrant");
    this.names = List.copyOf(names);
    this.tickets = List.copyOf(tickets);
    Set<String> seen = new HashSet<>(2 * names.size());
    for (int i = 0; i < this.names.size(); i++) {
      String field = "entrants[" + i + "]";
      Limits.require(
          seen.add(name(field, this.names.get(i))), field, "must differ from every earlier name");
      if (!isTickets(this.tickets.get(i))) {
        throw new InvalidFieldException(
            "tickets[" + i + "]", "must be a whole number, 1 or more, of at most 30 digits");
      }
    }
    hash = Sha256.hex(text());
  }

  /** With one ticket each. */
  public Entrants(List<String> names) {
    this(names, Collections.nCopies(names.size(), BigInteger.ONE));
  }

  /** Reads what {@link #text} gave. */
  public static Entrants fromText(String text) {
    List<String> names = new ArrayList<>();
    List<BigInteger> tickets = new ArrayList<>();
    Matcher line = Pattern.compile("\\G([1-9][0-9]{0,29}) ([^\n]*)\n").matcher(text);
    int end = 0;
    for (; line.find(); end = line.end()) {
      tickets.add(new BigInteger(line.group(1)));
      names.add(line.group(2));
    }
    Limits.require(end == text.length(), "entrants", "must be lines of tickets and a name");
    return new Entrants(names, tickets);
  }

  /** Returns {@code name} if it may be an entrant's, and otherwise throws naming {@code field}. */
  public static String name(String field, String name) {
    Limits.require(
        !name.isEmpty() && !name.startsWith(" ") && !name.endsWith(" "),
        field,
        "must not be empty or have a space at either end");
    return Limits.line(field, name, 200);
  }

  public static boolean isTickets(BigInteger tickets) {
    return tickets.signum() > 0 && tickets.compareTo(MOST_TICKETS) <= 0;
  }

  /**
   * What stands for {@code name} in a list that hides names. Whoever can guess a name can confirm
   * it.
   */
  public static String hiddenName(String gameId, String name) {
    return "#" + Sha256.hex(gameId + " " + folded(name)).substring(0, 32);
  }

  /**
   * A name without what people vary when they type it: case, Unicode form and white space at its
   * ends.
   */
  public static String folded(String name) {
    // Lower case has two sigmas, and which one a capital becomes depends on its neighbours.
    return Normalizer.normalize(Limits.trim(name), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('ς', 'σ');
  }

  /** Whether a name has the form of a {@link #hiddenName}. */
  public static boolean isHiddenName(String name) {
    return name.length() == 33 && name.charAt(0) == '#' && Hex.isLowerCaseHex(name.substring(1));
  }

  /** The same list with every name hidden, for that game alone. */
  public Entrants hidden(String gameId) {
    return new Entrants(names.stream().map(name -> hiddenName(gameId, name)).toList(), tickets);
  }

  public List<String> names() {
    return names;
  }

  public List<BigInteger> tickets() {
    return tickets;
  }

  public BigInteger totalTickets() {
    return tickets.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The protocol's list. */
  public String text() {
    var text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      text.append(tickets.get(i)).append(' ').append(names.get(i)).append('\n');
    }
    return text.toString();
  }

  /** The hash of {@link #text}, which the statement signs. */
  public String hash() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entrants entrants && hash.equals(entrants.hash);
  }

  @Override
  public int hashCode() {
    return hash.hashCode();
  }

  @Override
  public String toString() {
    return "Entrants[" + names.size() + ", " + hash + "]";
  }
}
