package dev.fairdraw.core.tlog;

import java.util.ArrayList;
import java.util.List;

/** RFC 6962's Merkle tree, over whatever can give the hashes of its complete subtrees. */
@FunctionalInterface
public interface Tree {
  /** The hash of the 2^{@code height} leaves from {@code index} × 2^{@code height} on. */
  Hash subtree(int height, long index);

  static Tree of(List<Hash> leaves) {
    return new Tree() {
      @Override
      public Hash subtree(int height, long index) {
        return height == 0
            ? leaves.get((int) index)
            : Hash.ofNode(subtree(height - 1, 2 * index), subtree(height - 1, 2 * index + 1));
      }
    };
  }

  /** The root that the tree had when it had {@code size} leaves. */
  default Hash root(long size) {
    return size == 0 ? new Hash(Hash.sha256()) : range(0, size);
  }

  /** From the leaf's sibling up. */
  default List<Hash> inclusion(long index, long size) {
    List<Hash> path = new ArrayList<>();
    for (long start = 0, end = size; end - start > 1; ) {
      long middle = middle(start, end);
      if (index < middle) {
        path.add(0, range(middle, end));
        end = middle;
      } else {
        path.add(0, range(start, middle));
        start = middle;
      }
    }
    return path;
  }

  /** What shows that the tree of {@code size} leaves begins with the tree of {@code old}. */
  default List<Hash> consistency(long old, long size) {
    List<Hash> path = new ArrayList<>();
    long start = 0;
    for (long end = size; old != 0 && end != old; ) {
      long middle = middle(start, end);
      if (old <= middle) {
        path.add(0, range(middle, end));
        end = middle;
      } else {
        path.add(0, range(start, middle));
        start = middle;
      }
    }
    // Unless it is the whole old tree, whose root the reader has.
    if (start > 0) {
      path.add(0, range(start, old));
    }
    return path;
  }

  /** Whether {@code path} leads from that leaf to that root. */
  static boolean includes(Hash root, long size, long index, Hash leaf, List<Hash> path) {
    List<Boolean> isLeft = new ArrayList<>();
    for (long start = 0, end = size; end - start > 1; ) {
      long middle = middle(start, end);
      isLeft.add(0, index < middle);
      if (index < middle) {
        end = middle;
      } else {
        start = middle;
      }
    }
    if (index >= size || path.size() != isLeft.size()) {
      return false;
    }
    Hash hash = leaf;
    for (int i = 0; i < path.size(); i++) {
      hash = isLeft.get(i) ? Hash.ofNode(hash, path.get(i)) : Hash.ofNode(path.get(i), hash);
    }
    return hash.equals(root);
  }

  private Hash range(long start, long end) {
    if (Long.bitCount(end - start) == 1) {
      int height = Long.numberOfTrailingZeros(end - start);
      return subtree(height, start >> height);
    }
    long middle = middle(start, end);
    return Hash.ofNode(range(start, middle), range(middle, end));
  }

  /** The left side is the largest complete tree that leaves something for the right. */
  private static long middle(long start, long end) {
    return start + Long.highestOneBit(end - start - 1);
  }
}
