import type { FullDraw } from "../draws/draw.js";
import type { SeedHashAlgorithm } from "./classic.js";
import type { Key } from "./keys.js";

/** A game as somebody presents it: well formed, and otherwise only a set of claims. */
export type Round = ClassicRound | BareRound | JointRound;
export type SignedRound = ClassicRound | JointRound;

export interface Header {
  gameId: string;
  timestamp: number;
  revealBy: number;
  terms: string;
  bets: string[];
}

interface Signed {
  header: Header;
  key: Key;
  keyId: string | undefined;
  signature: string;
}

/** People read an outcome under either of its names, whatever the scheme. */
export interface StatedOutcome {
  bulletIndex: number | undefined;
  results: number[][] | undefined;
}

export interface ClassicValues extends StatedOutcome {
  key: Key;
  chambers: number;
  proof: string;
  bulletIndexHash: string;
  seed: string | undefined;
  salt: string | undefined;
  seedHash: string | undefined;
  seedHashAlgorithm: SeedHashAlgorithm;
  beta: string | undefined;
}

export interface ClassicRound extends Signed, ClassicValues {
  kind: "classic";
  alphaHex: string | undefined;
}

/** A classic round with no signed statement. Nothing signs its labels, so never show them. */
export interface BareRound extends ClassicValues {
  kind: "bare";
  alphaHex: string;
  labels: Partial<Header>;
}

export interface JointRound extends Signed, StatedOutcome {
  kind: "joint";
  draws: FullDraw[];
  houseHash: string;
  playerHashes: string[];
  beaconRound: number;
  alpha: string | undefined;
  houseSeed: string | undefined;
  /** One entry for each seat; null where the seed is missing. */
  playerSeeds: (string | null)[];
  beaconSignature: string | undefined;
  beta: string | undefined;
}
