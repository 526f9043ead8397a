// A crash game's hash, hashed again and again, gives the end that its site published first.
import { hexToBytes } from "@noble/hashes/utils.js";
import { h256 } from "./digest.js";

/** The claim that so many steps from `hash` give `end`. */
export interface Link {
  hash: string;
  steps: number;
  end: string;
  /** Whether a step hashes the raw bytes, and not the hex text. */
  isRaw: boolean;
}

/** Whether the link holds, or why it was not followed. That may take seconds, so callers choose how far. */
export type Walk = (link: Link) => boolean | string;

/** No chain is followed further. */
export const MOST_STEPS = 25_000_000;

export const shortWalk: Walk = ({ hash, steps, end, isRaw }) => {
  if (steps > 10_000)
    return "The chain has over 10,000 steps to its end. The page and fairdraw verify follow it.";
  for (let i = 0; i < steps; i++) hash = h256(isRaw ? hexToBytes(hash) : hash);
  return hash === end;
};

/** A chain whose end and salt its site published before the first of its games. */
export interface KnownChain {
  site: string;
  first: number;
  last: number;
  /** The number of the game whose hash would be the end, if not 0. */
  before?: number;
  isRaw?: boolean;
  salt: string;
  end: string;
}

export const KNOWN_CHAINS: KnownChain[] = [
  {
    site: "stake",
    first: 1,
    last: 10_000_000,
    salt: "0000000000000000001b34dc6a1e86083f95500b096231436e9b25cbdd0075c4",
    end: "78a9757d3be42b74a3f70239078ad9317125fe9ee630d5bdada46de963e56752",
  },
  {
    site: "bustabit",
    first: 1,
    last: 10_000_000,
    salt: "0000000000000000004d6ec16dafe9d8370958664c1dc422f452892264c59526",
    end: "86728f5fc3bd99db94d3cdaf105d67788194e9701bf95d049ad0e1ee3d004277",
  },
  {
    site: "bustabit",
    first: 12_279_451,
    last: Infinity,
    before: 10_000_000,
    isRaw: true,
    salt: "00000000000000000001e08b7fd44f95e3e950ac65650a8031a6d5e1750e34be",
    end: "567a98370fb7545137ddb53687723cf0b8a1f5e93b1f76f4a1da29416930fa59",
  },
];
