// RFC 6962's Merkle tree. Sizes go up to 2^53 - 1, so they are halved by division and never shifted.
import { sha256 } from "@noble/hashes/sha2.js";
import { concatBytes } from "@noble/hashes/utils.js";

export type Hash = Uint8Array;

export function leafHash(entry: Uint8Array): Hash {
  return sha256(concatBytes(Uint8Array.of(0), entry));
}

export function nodeHash(left: Hash, right: Hash): Hash {
  return sha256(concatBytes(Uint8Array.of(1), left, right));
}

/** The root that `path` leads to from a leaf. Undefined if it is not a path for that place. */
export function rootFrom(leaf: Hash, index: number, size: number, path: Hash[]): Hash | undefined {
  if (index >= size) return undefined;
  let hash = leaf;
  let used = 0;
  for (let at = index, last = size - 1; last > 0; at = half(at), last = half(last)) {
    // The last node of a level may have no sibling, and then moves up as it is.
    if (at === last && at % 2 === 0) continue;
    const sibling = path[used++];
    if (!sibling) return undefined;
    hash = at % 2 === 0 ? nodeHash(hash, sibling) : nodeHash(sibling, hash);
  }
  return used === path.length ? hash : undefined;
}

const half = (n: number) => Math.floor(n / 2);
