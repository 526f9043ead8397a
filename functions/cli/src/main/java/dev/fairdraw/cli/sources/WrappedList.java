package dev.fairdraw.cli.sources;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.Wrapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * Where the rounds lie in an object that wraps several. It needs only the object's beginning, so
 * that one of any length can be read a part at a time.
 */
final class WrappedList {
  /**
   * A round, or something else in a list of them.
   *
   * @param opening JSON that opens the objects and lists around it
   */
  record Item(int start, int end, String opening, boolean isRound) {}

  private static final int MOST_ITEMS = 200_000;
  private static final int MOST_OPENING = 48;

  private final List<Item> items = new ArrayList<>();
  private boolean whole;
  // How many rounds and bets have been seen, leaving crash games aside.
  private int marks;

  WrappedList(String text) {
    try (JsonParser parser = Json.tokens(text)) {
      parser.nextToken();
      holdsRound(parser, "");
      whole = true;
    } catch (IOException damagedOrCut) {
      // What follows the last whole round may be the inside of the next one.
      while (!items.isEmpty() && !items.get(items.size() - 1).isRound()) {
        keepOnly(items.size() - 1);
      }
    }
  }

  /** None if the object is a round itself. */
  List<Item> items() {
    return items;
  }

  /** Whether the items are all that it has. */
  boolean isWhole() {
    return whole;
  }

  /**
   * Text that stands for the wrapper up to the end of {@code item}, with one round in its place.
   */
  static String upTo(Item item) {
    return item.opening() + "{\"proof\":0}";
  }

  private boolean holdsRound(JsonParser parser, String opening) throws IOException {
    if (opening.length() > MOST_OPENING || items.size() > MOST_ITEMS) {
      throw new IOException("More than a wrapper has");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> inObject(parser, opening);
      case START_ARRAY -> inList(parser, opening + "[");
      default -> false;
    };
  }

  private boolean inObject(JsonParser parser, String opening) throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    int before = items.size();
    int marksBefore = marks;
    List<Item> loneHashes = new ArrayList<>();
    boolean isRound = false;
    boolean hasGameHash = false;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      JsonToken value = parser.nextToken();
      boolean plain = value == JsonToken.VALUE_STRING || value.isNumeric();
      hasGameHash |= plain && Wrapper.marksACrashGame(name);
      if (plain
          ? Wrapper.marksARound(name)
          : value == JsonToken.START_OBJECT && Wrapper.holdsSeeds(name)) {
        isRound = true;
        marks++;
        parser.skipChildren();
        keepOnly(before);
        if (opening.isEmpty()) {
          return true;
        }
      } else if (isRound) {
        parser.skipChildren();
      } else if (value.isStructStart()) {
        int seen = marks;
        long at = parser.currentTokenLocation().getCharOffset();
        if (holdsRound(parser, opening + "{\"\":")
            && marks == seen
            && items.get(items.size() - 1).start() == at) {
          loneHashes.add(items.get(items.size() - 1));
        }
      }
    }
    if (isRound || (hasGameHash && marks == marksBefore)) {
      keepOnly(before);
      if (!opening.isEmpty()) {
        items.add(new Item(start, end(parser), opening, true));
      }
    } else if (marks > marksBefore) {
      // Beside a round or a bet, an object with only a game's hash is the reply's own.
      items.subList(before, items.size()).removeAll(new HashSet<>(loneHashes));
    }
    return items.size() > before;
  }

  private boolean inList(JsonParser parser, String opening) throws IOException {
    int before = items.size();
    boolean holds = false;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      int start = (int) parser.currentTokenLocation().getCharOffset();
      int found = items.size();
      boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
      if (!holdsRound(parser, opening)) {
        parser.finishToken();
        items.add(new Item(start, end(parser), opening, false));
        continue;
      }
      holds = true;
      if (!isList && items.size() == found + 1) {
        // An entry that wraps one round stays whole, to be held to what it says of that round.
        items.set(found, new Item(start, end(parser), opening, true));
      }
    }
    if (!holds) {
      keepOnly(before);
    }
    return holds;
  }

  private static int end(JsonParser parser) {
    return (int) parser.currentLocation().getCharOffset();
  }

  private void keepOnly(int count) {
    items.subList(count, items.size()).clear();
  }
}
