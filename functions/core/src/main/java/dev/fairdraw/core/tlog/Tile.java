package dev.fairdraw.core.tlog;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Up to 256 neighbouring hashes of one level, or the entries of as many leaves. A hash of level 1
 * is the root of a full tile of level 0, and so on. It prints as its path below {@code tile/}.
 */
public record Tile(int level, long index, int width) {
  /** The level of a bundle of entries. */
  public static final int ENTRIES = -1;

  public static final int FULL = 256;

  static final int HEIGHT = 8;

  // No log of up to 2^53 entries has a higher level or a longer index.
  private static final Pattern PATH =
      Pattern.compile("(entries|[0-6])/((?:x[0-9]{3}/){0,4}[0-9]{3})(?:\\.p/([1-9][0-9]{0,2}))?");

  /** Empty unless it is a tile's path, in its one spelling. */
  public static Optional<Tile> parse(String path) {
    Matcher parts = PATH.matcher(path);
    if (!parts.matches()) {
      return Optional.empty();
    }
    var tile =
        new Tile(
            parts.group(1).equals("entries") ? ENTRIES : Integer.parseInt(parts.group(1)),
            Long.parseLong(parts.group(2).replaceAll("[x/]", "")),
            parts.group(3) == null ? FULL : Integer.parseInt(parts.group(3)));
    return Optional.of(tile).filter(read -> read.width <= FULL && read.toString().equals(path));
  }

  /** That tile, as wide as it is in a log of {@code size} entries. */
  static Tile of(int level, long index, long size) {
    return new Tile(level, index, (int) Math.min(FULL, count(level, size) - index * FULL));
  }

  /** The last tile of that level, unless the level is empty. */
  static Optional<Tile> last(int level, long size) {
    long count = count(level, size);
    return count == 0 ? Optional.empty() : Optional.of(of(level, (count - 1) / FULL, size));
  }

  private static long count(int level, long size) {
    return size >> (HEIGHT * Math.max(level, 0));
  }

  public boolean isIn(long size) {
    return index * FULL + width <= count(level, size);
  }

  /** The full tile that this can be {@link #cut} from. Level 0 follows from the entries. */
  public Tile source() {
    return new Tile(level == 0 ? ENTRIES : level, index, FULL);
  }

  /** This tile's bytes, from those of its {@link #source} or of enough of it. */
  public byte[] cut(byte[] source) {
    if (level > 0) {
      BadLogException.require(source.length >= width * Hash.BYTES, "A tile is too short.");
      return Arrays.copyOf(source, width * Hash.BYTES);
    }
    List<byte[]> entries = unpack(source);
    BadLogException.require(entries.size() >= width, "A bundle has too few entries.");
    if (level == ENTRIES) {
      return pack(entries.subList(0, width));
    }
    ByteBuffer hashes = ByteBuffer.allocate(width * Hash.BYTES);
    entries.subList(0, width).forEach(entry -> hashes.put(Hash.ofLeaf(entry).bytes()));
    return hashes.array();
  }

  /** What its bytes hold; for a bundle, its leaves' hashes. */
  List<Hash> hashes(byte[] bytes) {
    List<Hash> hashes = new ArrayList<>();
    if (level == ENTRIES) {
      unpack(bytes).forEach(entry -> hashes.add(Hash.ofLeaf(entry)));
    } else if (bytes.length == width * Hash.BYTES) {
      for (int at = 0; at < bytes.length; at += Hash.BYTES) {
        hashes.add(new Hash(Arrays.copyOfRange(bytes, at, at + Hash.BYTES)));
      }
    }
    BadLogException.require(hashes.size() == width, "The tile " + this + " has the wrong length.");
    return hashes;
  }

  /** A bundle: each entry after its length in two bytes. */
  public static byte[] pack(List<byte[]> entries) {
    ByteBuffer bundle =
        ByteBuffer.allocate(entries.stream().mapToInt(entry -> 2 + entry.length).sum());
    for (byte[] entry : entries) {
      BadLogException.require(entry.length <= 0xffff, "An entry is too long.");
      bundle.putShort((short) entry.length).put(entry);
    }
    return bundle.array();
  }

  public static List<byte[]> unpack(byte[] bundle) {
    List<byte[]> entries = new ArrayList<>();
    for (ByteBuffer rest = ByteBuffer.wrap(bundle); rest.hasRemaining(); ) {
      int length = rest.remaining() < 2 ? Integer.MAX_VALUE : Short.toUnsignedInt(rest.getShort());
      BadLogException.require(
          length <= rest.remaining() && entries.size() < FULL,
          "A bundle is cut short, or has over 256 entries.");
      byte[] entry = new byte[length];
      rest.get(entry);
      entries.add(entry);
    }
    return entries;
  }

  @Override
  public String toString() {
    String groups = String.format(Locale.ROOT, "%03d", index % 1000);
    for (long rest = index / 1000; rest > 0; rest /= 1000) {
      groups = String.format(Locale.ROOT, "x%03d/%s", rest % 1000, groups);
    }
    return (level == ENTRIES ? "entries" : Integer.toString(level))
        + "/"
        + groups
        + (width == FULL ? "" : ".p/" + width);
  }
}
