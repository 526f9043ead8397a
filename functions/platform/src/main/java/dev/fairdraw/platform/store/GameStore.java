package dev.fairdraw.platform.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Where games are kept. Each write is atomic, durable and conditional. A write that reports a
 * failed condition may still be the one that got through, when its reply was lost and it was sent
 * again; so read the game back before calling it a conflict.
 */
public interface GameStore extends GameReader {
  /**
   * Stores a new game, and puts it in the index of unfinished ones until it ends; false if its id
   * is taken.
   */
  boolean insert(Game game);

  /** The game with this seed added; empty unless it is still committed. */
  Optional<Game> addSeed(String gameId, int seat, String seed);

  /** The game with this beacon added; empty unless it is still committed. */
  Optional<Game> addBeacon(String gameId, String signature);

  /** Stores a part; false if its key is taken. One that no game points to is harmless. */
  boolean insertPart(String key, String text);

  /**
   * Replaces a register's head or the list of registers; false unless its text is {@code before}.
   */
  boolean replacePart(String key, String before, String after);

  /** What tells this store from a copy that was restored under another name. */
  String home();

  /**
   * Replaces a series' progress or a registered game's proof; false unless it is still committed,
   * with the progress it had.
   */
  boolean advance(Game before, Game after);

  /**
   * Swaps the sealed secret for the revealed one. Empty unless the stored game is still committed
   * and has no seed or play that {@code ended} lacks.
   */
  Optional<Game> end(Game ended);

  /**
   * The first {@code limit} entries of the index that come after the position {@code after} and are
   * due by {@code until}, in order. The index may lag behind the games.
   */
  List<Due> unfinished(Set<Due.Lane> lanes, String after, long until, int limit);

  /** Those of these games' items that exist, in consistent reads and in no particular order. */
  List<Item> items(List<String> gameIds);

  /** Puts a game in the index, or moves it there. It does nothing unless the game is committed. */
  void schedule(Due due);

  /** Moves an entry that is in the index, whatever its item's state or format. */
  void putOff(Due due);

  /** Takes out of the index a game that an earlier release ended. It does nothing to any other. */
  void unschedule(String gameId);

  /** Visits every game's item, in no particular order. */
  void forEach(Consumer<Item> visitor);
}
