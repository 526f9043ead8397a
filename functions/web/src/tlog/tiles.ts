// A log as tlog-tiles serves it: tiles of up to 256 hashes, eight levels of the tree apart, and
// bundles of up to 256 entries. Nothing is given out here unless it leads to a checkpoint's root.
import { equalBytes } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { leafHash, nodeHash, type Hash } from "./tree.js";

export const WIDTH = 256;

export interface Head {
  size: number;
  root: Hash;
}

/** Gives what is at a path under `tile/`, or throws. What is `fresh` must not come from a cache. */
export type TileSource = (path: string, fresh: boolean) => Promise<Uint8Array>;

/** A tile or a bundle is not what the root says. */
export class Mismatch extends Error {}

export function tilePath(level: number | "entries", index: number, width: number): string {
  const digits = String(index);
  const groups = digits.padStart(3 * Math.ceil(digits.length / 3), "0");
  return `${level}/${groups.replace(/\d{3}(?=\d)/g, "x$&/")}${width < WIDTH ? `.p/${width}` : ""}`;
}

/** Undefined unless the bytes are exactly `width` entries, each after its length. */
export function readBundle(bytes: Uint8Array, width: number): Uint8Array[] | undefined {
  const entries = [];
  let at = 0;
  while (entries.length < width && at + 2 <= bytes.length) {
    const end = at + 2 + 256 * (bytes[at] ?? 0) + (bytes[at + 1] ?? 0);
    entries.push(bytes.subarray(at + 2, end));
    at = end;
  }
  return entries.length === width && at === bytes.length ? entries : undefined;
}

export class Tiles {
  readonly size: number;
  readonly #source: TileSource;
  /** The partial tile of each level, from the leaves up. It may be empty. */
  readonly #edge: Hash[][];
  readonly #full = new Map<string, Promise<Hash[]>>();

  private constructor(size: number, source: TileSource, edge: Hash[][]) {
    this.size = size;
    this.#source = source;
    this.#edge = edge;
  }

  /** The partial tiles give the root, and every full tile hangs from one of them. */
  static async open({ size, root }: Head, source: TileSource): Promise<Tiles> {
    const edge = await Promise.all(
      edgeOf(size).map(async ({ index, width }, level) =>
        width === 0 ? [] : hashesIn(await source(tilePath(level, index, width), true), width),
      ),
    );
    if (!equalBytes(rootOfEdge(edge), root)) throw new Mismatch();
    return new Tiles(size, source, edge);
  }

  /** Whether this tree begins with that one. */
  async extends({ size, root }: Head): Promise<boolean> {
    if (size > this.size) return false;
    const edge = await Promise.all(
      edgeOf(size).map(async ({ index, width }, level) =>
        width === 0 ? [] : (await this.#tile(level, index)).slice(0, width),
      ),
    );
    return equalBytes(rootOfEdge(edge), root);
  }

  /** The entries from `WIDTH * index` on. Their own hashes make a full tile of leaves needless. */
  async bundle(index: number): Promise<Uint8Array[]> {
    const width = Math.min(WIDTH, this.size - WIDTH * index);
    const wanted = width < WIDTH ? rootOf(this.#edge[0] ?? []) : await this.#above(0, index);
    return this.#checked(tilePath("entries", index, width), (bytes) => {
      const entries = readBundle(bytes, width);
      if (!entries || !equalBytes(rootOf(entries.map(leafHash)), wanted)) throw new Mismatch();
      return entries;
    });
  }

  async #tile(level: number, index: number): Promise<Hash[]> {
    if (index === edgeOf(this.size)[level]?.index) return this.#edge[level] ?? [];
    const path = tilePath(level, index, WIDTH);
    const tile = this.#full.get(path) ?? this.#fullTile(path, level, index);
    this.#full.set(path, tile);
    // A failure is not kept, so that the reader can try again.
    return tile.catch((error: unknown) => {
      this.#full.delete(path);
      throw error;
    });
  }

  async #fullTile(path: string, level: number, index: number): Promise<Hash[]> {
    const wanted = await this.#above(level, index);
    return this.#checked(path, (bytes) => {
      const hashes = hashesIn(bytes, WIDTH);
      if (!equalBytes(rootOf(hashes), wanted)) throw new Mismatch();
      return hashes;
    });
  }

  /** The hash that stands for a full tile in the level above it. */
  async #above(level: number, index: number): Promise<Hash> {
    const hash = (await this.#tile(level + 1, Math.floor(index / WIDTH)))[index % WIDTH];
    if (!hash) throw new Mismatch();
    return hash;
  }

  /** A cache keeps a tile for good, so one wrong answer must not be the last. */
  async #checked<T>(path: string, read: (bytes: Uint8Array) => T): Promise<T> {
    try {
      return read(await this.#source(path, false));
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      return read(await this.#source(path, true));
    }
  }
}

/** Where each level of a tree ends, from the leaves up. */
function edgeOf(size: number): { index: number; width: number }[] {
  const index = Math.floor(size / WIDTH);
  return size === 0 ? [] : [{ index, width: size % WIDTH }, ...edgeOf(index)];
}

function hashesIn(tile: Uint8Array, width: number): Hash[] {
  if (tile.length !== 32 * width) throw new Mismatch();
  return Array.from({ length: width }, (_, i) => tile.subarray(32 * i, 32 * i + 32));
}

/** The roots of the whole subtrees that a row of hashes falls into, the largest first. */
function peaks(hashes: Hash[]): Hash[] {
  const found: Hash[] = [];
  hashes.forEach((hash, i) => {
    for (let n = i; n % 2 === 1; n >>= 1) hash = nodeHash(found.pop() ?? hash, hash);
    found.push(hash);
  });
  return found;
}

function rootOfEdge(edge: Hash[][]): Hash {
  const all = edge.flatMap((row) => peaks(row).reverse());
  return all.length === 0
    ? sha256(new Uint8Array())
    : all.reduce((right, left) => nodeHash(left, right));
}

const rootOf = (hashes: Hash[]) => rootOfEdge([hashes]);
