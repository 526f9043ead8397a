package dev.fairdraw.cli.register;

import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.core.tlog.Tiles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * A register as a site serves it now. Its methods throw a {@link BadLogException} for what does not
 * lead to the signed root, and a {@link FairdrawException} for what the site does not give.
 */
record Log(NoteKey key, Checkpoint checkpoint, Tiles tiles) {
  private static final int MOST_REGISTERS = 100;
  private static final long LONGEST_CACHED_MILLIS = 2100;

  /** A list that lacks one of the {@code known} may be a cache's, so it is asked for once more. */
  static List<NoteKey> listedBy(House site, Set<NoteKey> known) {
    List<NoteKey> keys = listedBy(site);
    if (keys.containsAll(known)) {
      return keys;
    }
    try {
      Thread.sleep(LONGEST_CACHED_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return listedBy(site);
  }

  private static List<NoteKey> listedBy(House site) {
    List<NoteKey> keys = site.registers();
    if (keys.size() > MOST_REGISTERS) {
      throw new BadLogException("The site lists over 100 registers.");
    }
    return keys.stream().distinct().toList();
  }

  static Log open(House site, NoteKey key) {
    return at(site, key, site.checkpoint(key));
  }

  /** As {@link #including}, from the start. */
  static Log open(House site, NoteKey key, Checkpoint known, String whose) {
    Checkpoint served = site.checkpoint(key);
    // Two roots for one size need no tiles, which a house could withhold.
    if (served.size() == known.size() && !served.root().equals(known.root())) {
      throw new Departure(key, known, whose, served);
    }
    return at(site, key, served).including(known, whose, site);
  }

  private static Log at(House site, NoteKey key, Checkpoint checkpoint) {
    return new Log(key, checkpoint, Tiles.under(checkpoint, tile -> site.tile(key, tile)));
  }

  /**
   * The register at the larger of this checkpoint and another that it signed, or a {@link
   * Departure}. A cache may have given an old one, which accuses nobody while the larger one's
   * tiles are served.
   */
  Log including(Checkpoint known, String whose, House site) {
    if (tiles.extendsFrom(known)) {
      return this;
    }
    return larger(known, site).orElseThrow(() -> new Departure(key, known, whose, checkpoint));
  }

  private Optional<Log> larger(Checkpoint known, House site) {
    try {
      return Optional.of(known)
          .filter(other -> other.size() > checkpoint.size())
          .map(other -> at(site, key, other))
          .filter(later -> later.tiles.extendsFrom(checkpoint));
    } catch (BadLogException otherTiles) {
      return Optional.empty();
    } catch (FairdrawException e) {
      if (!Finding.accuses(e)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * Gives each entry from {@code first} on with its index, in order, for as long as {@code visitor}
   * returns true.
   */
  void read(long first, BiPredicate<Long, byte[]> visitor) {
    for (long index = first - first % Tile.FULL; index < checkpoint.size(); ) {
      for (byte[] entry : tiles.bundle(index / Tile.FULL)) {
        if (index++ >= first && !visitor.test(index - 1, entry)) {
          return;
        }
      }
    }
  }
}
