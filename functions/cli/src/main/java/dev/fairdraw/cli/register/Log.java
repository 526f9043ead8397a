package dev.fairdraw.cli.register;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.core.tlog.Tiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A register as a site serves it now. Its methods throw a {@link BadLogException} for what does not
 * lead to the signed root, and a {@link FairdrawException} for what the site does not give.
 */
record Log(NoteKey key, Checkpoint checkpoint, Tiles tiles) {
  private static final int MOST_REGISTERS = 100;

  static List<NoteKey> listedBy(House site) {
    List<NoteKey> keys = site.registers();
    if (keys.size() > MOST_REGISTERS) {
      throw new BadLogException("The site lists over 100 registers.");
    }
    return keys.stream().distinct().toList();
  }

  static Log open(House site, NoteKey key) {
    Checkpoint checkpoint = site.checkpoint(key);
    return new Log(key, checkpoint, Tiles.under(checkpoint, tile -> site.tile(key, tile)));
  }

  /**
   * The register at a larger checkpoint that it signed, if the site serves that one's tiles and
   * they extend this one's. A cache may have given an old checkpoint, and that accuses nobody.
   */
  Log upTo(Checkpoint known, House site) {
    if (known.size() <= checkpoint.size()) {
      return this;
    }
    try {
      Tiles later = Tiles.under(known, tile -> site.tile(key, tile));
      return later.extendsFrom(checkpoint) ? new Log(key, known, later) : this;
    } catch (BadLogException otherTiles) {
      return this;
    } catch (FairdrawException e) {
      if (!Finding.accuses(e)) {
        throw e;
      }
      return this;
    }
  }

  /** Gives each entry with its index, in order, for as long as {@code visitor} returns true. */
  void read(BiPredicate<Long, byte[]> visitor) {
    for (long index = 0; index < checkpoint.size(); ) {
      for (byte[] entry : tiles.bundle(index / Tile.FULL)) {
        if (!visitor.test(index++, entry)) {
          return;
        }
      }
    }
  }

  /**
   * How this register departs from a checkpoint that its key signed earlier, with both as evidence.
   */
  Optional<List<String>> departureFrom(Checkpoint earlier, String whose) {
    if (tiles.extendsFrom(earlier)) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        earlier.size() > checkpoint.size()
            ? "The register has "
                + checkpoint.size()
                + " entries, and "
                + whose
                + " has "
                + earlier.size()
                + ". Entries were removed, perhaps by a restore."
            : "The register does not begin with the entries of "
                + whose
                + ". Its key has signed two histories.");
    lines.add("Keep these two checkpoints. Both are signed by " + key + ".");
    Stream.of(earlier, checkpoint)
        .flatMap(note -> ("\n" + note).lines())
        .forEach(line -> lines.add("  | " + line));
    return Optional.of(lines);
  }
}
