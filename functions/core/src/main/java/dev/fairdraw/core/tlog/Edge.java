package dev.fairdraw.core.tlog;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The last bundle of a log and the last tile of each level from 1 up: all that an append needs. A
 * tile that has filled stays here until its level gains another hash.
 */
public record Edge(long size, Map<Tile, byte[]> tiles) {
  public static final Edge EMPTY = new Edge(0, Map.of());

  /** Each tile's bytes come from {@code byLevel}. */
  public static Edge of(long size, IntFunction<byte[]> byLevel) {
    Map<Tile, byte[]> tiles = new LinkedHashMap<>();
    for (int level = Tile.ENTRIES; Tile.last(level, size).isPresent(); level = above(level)) {
      tiles.put(Tile.last(level, size).orElseThrow(), byLevel.apply(level));
    }
    return new Edge(size, tiles);
  }

  /** {@code left} holds the full tiles that the edge no longer has. All were in the old edge. */
  public record Grown(Edge edge, Map<Tile, byte[]> left) {}

  public Grown append(byte[] entry) {
    Map<Tile, byte[]> next = new LinkedHashMap<>(tiles);
    Map<Tile, byte[]> left = new LinkedHashMap<>();
    byte[] added = Tile.pack(List.of(entry));
    for (int level = Tile.ENTRIES; ; level = above(level)) {
      Tile old = Tile.last(level, size).orElse(null);
      byte[] before = old == null ? new byte[0] : requireNonNull(next.remove(old));
      if (old != null && old.width() == Tile.FULL) {
        left.put(old, before);
        before = new byte[0];
      }
      Tile tile = Tile.last(level, size + 1).orElseThrow();
      byte[] after =
          ByteBuffer.allocate(before.length + added.length).put(before).put(added).array();
      next.put(tile, after);
      if (tile.width() < Tile.FULL) {
        return new Grown(new Edge(size + 1, next), left);
      }
      added = Tree.of(tile.hashes(after)).root(Tile.FULL).bytes();
    }
  }

  private static int above(int level) {
    return Math.max(level, 0) + 1;
  }

  /** A tile of this log, if it can be cut from the edge. */
  public Optional<byte[]> tile(Tile wanted) {
    return Optional.ofNullable(tiles.get(Tile.of(wanted.source().level(), wanted.index(), size)))
        .map(wanted::cut);
  }

  /** Where this entry is, if it is in the last bundle. */
  public OptionalLong indexOf(byte[] entry) {
    List<byte[]> last =
        Tile.last(Tile.ENTRIES, size).map(tiles::get).map(Tile::unpack).orElse(List.of());
    return IntStream.range(0, last.size())
        .filter(i -> Arrays.equals(last.get(i), entry))
        .mapToLong(i -> size - last.size() + i)
        .findFirst();
  }

  public Hash root() {
    return new Tiles(size, tile -> tile(tile).orElseThrow()).root(size);
  }

  /** Throws a {@link BadLogException} unless every byte of it leads to that checkpoint's root. */
  public void requireRootOf(Checkpoint checkpoint) {
    BadLogException.require(
        checkpoint.size() == size, "The tiles are not of the checkpoint's size.");
    Tiles checked = Tiles.under(checkpoint, tile -> tile(tile).orElseThrow());
    tiles.forEach(
        (tile, bytes) ->
            BadLogException.require(
                tile.hashes(bytes)
                    .equals(checked.hashes(Tile.of(Math.max(tile.level(), 0), tile.index(), size))),
                "A tile is not the signed one."));
  }
}
