import { sha256 } from "@noble/hashes/sha2.js";
import { createView, utf8ToBytes } from "@noble/hashes/utils.js";
import type { FullDraw } from "./round.js";

/** Gives a number from 0 to `n - 1`, each exactly as likely. `n` is at most 2^53. */
type Below = (n: number) => number;

const WORDS = 2n ** 64n;

export function results(draws: FullDraw[], beta: string): number[][] {
  return draws.map((draw, d) =>
    Array.from({ length: draw.count }, picker(draw, belowFrom(words(beta, d)))),
  );
}

function* words(beta: string, d: number): Generator<bigint, never> {
  for (let c = 0; ; c++) {
    const block = createView(sha256(utf8ToBytes(`${beta}:${d}:${c}`)));
    for (let at = 0; at < 32; at += 8) yield block.getBigUint64(at);
  }
}

function belowFrom(stream: Generator<bigint, never>): Below {
  return (n) => {
    const size = BigInt(n);
    for (;;) {
      const word = stream.next().value;
      if (word < WORDS - (WORDS % size)) return Number(word % size);
    }
  };
}

/** A function that gives the draw's next result each time it is called. */
function picker(draw: FullDraw, below: Below): () => number {
  switch (draw.type) {
    case "integer":
      return () => draw.min + below(draw.max - draw.min + 1);
    case "sample":
      return sample(draw.of, below);
    case "weighted":
      return weighted([...draw.weights], below);
  }
}

// Fisher-Yates that keeps only the entries it has moved, so memory follows count and not of.
function sample(of: number, below: Below): () => number {
  const moved = new Map<number, number>();
  let i = 0;
  return () => {
    const j = i + below(of - i);
    const picked = moved.get(j) ?? j;
    moved.set(j, moved.get(i) ?? i);
    i++;
    return picked;
  };
}

function weighted(weights: number[], below: Below): () => number {
  return () => {
    const t = below(weights.reduce((sum, weight) => sum + weight));
    let running = 0;
    const index = weights.findIndex((weight) => (running += weight) > t);
    weights[index] = 0;
    return index;
  };
}
