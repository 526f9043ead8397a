package dev.fairdraw.core.tlog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A log's tree and entries, read from tiles as they are needed. Each is held to the root first, so
 * a method gives the truth about that root or throws a {@link BadLogException}.
 */
public final class Tiles implements Tree {
  private static final int MOST_KEPT = 64;

  private final long size;
  private final Function<Tile, byte[]> source;
  // These are the hashes that the root is made of, so they are checked together, and read only
  // once.
  private final Map<Tile, List<Hash>> partial = new HashMap<>();
  private final Map<Tile, List<Hash>> full = new HashMap<>();

  Tiles(long size, Function<Tile, byte[]> source) {
    this.size = size;
    this.source = source;
  }

  public static Tiles under(Checkpoint checkpoint, Function<Tile, byte[]> source) {
    var tiles = new Tiles(checkpoint.size(), source);
    BadLogException.require(
        tiles.root(tiles.size).equals(checkpoint.root()),
        "The tiles do not lead to the checkpoint's root.");
    return tiles;
  }

  /** Whether this tree is that checkpoint's, or grew from it. */
  public boolean extendsFrom(Checkpoint earlier) {
    return earlier.size() <= size && root(earlier.size()).equals(earlier.root());
  }

  /** The entries from {@code index} × 256 on, up to 256 of them. */
  public List<byte[]> bundle(long index) {
    Tile tile = Tile.of(Tile.ENTRIES, index, size);
    byte[] bytes = source.apply(tile);
    BadLogException.require(
        tile.hashes(bytes).equals(hashes(Tile.of(0, index, size))),
        "The entries in " + tile + " are not those that were signed.");
    return Tile.unpack(bytes);
  }

  @Override
  public Hash subtree(int height, long index) {
    int within = height % Tile.HEIGHT;
    long first = index << within;
    return Tree.of(hashes(Tile.of(height / Tile.HEIGHT, first / Tile.FULL, size)))
        .subtree(within, (first % Tile.FULL) >> within);
  }

  synchronized List<Hash> hashes(Tile tile) {
    if (tile.width() < Tile.FULL) {
      return partial.computeIfAbsent(tile, key -> tile.hashes(source.apply(tile)));
    }
    List<Hash> hashes = full.get(tile);
    if (hashes == null) {
      hashes = tile.hashes(source.apply(tile));
      BadLogException.require(
          Tree.of(hashes)
              .root(Tile.FULL)
              .equals(subtree(Tile.HEIGHT * (tile.level() + 1), tile.index())),
          "The tile " + tile + " does not lead to the checkpoint's root.");
      if (full.size() >= MOST_KEPT) {
        full.clear();
      }
      full.put(tile, hashes);
    }
    return hashes;
  }
}
