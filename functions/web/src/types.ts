/** A round or receipt: JSON text, the bytes of a saved file, or a parsed object. */
export type RoundInput = string | Uint8Array | object;

export interface Check {
  name: string;
  result: "pass" | "fail" | "skipped";
  /** One sentence for a player. */
  detail: string;
}

export interface Witnessed {
  /** The witness's vkey. */
  key: string;
  /** In Unix seconds. */
  time: number;
}

export interface Verdict {
  verdict: "verified" | "consistent" | "pending" | "void" | "failed";
  /** Whether the signature passed and its key is trusted. */
  trusted: boolean;
  scheme: "classic" | "joint" | "series";
  /** Absent for a bare round, where nothing signs it. */
  gameId?: string;
  /** Absent only for a bare bet. */
  keyId?: string;
  /** Recomputed; only for a classic round that is verified or consistent. */
  bulletIndex?: number;
  /** Recomputed; only for a joint or series round that is verified or consistent. */
  results?: number[][];
  /** Recomputed, beside the `results` of a game with a raffle: names in the order drawn. */
  winners?: string[];
  spares?: string[];
  /** Only for a registered round that did not fail. It does not say whether there were other tries. */
  registration?: {
    organiser?: string;
    /** The register's key, as a vkey. */
    register: string;
    index: number;
    /** Those of `trustedWitnesses` that cosigned before the beacon was due. */
    witnesses: Witnessed[];
  };
  /** What this proves and what it does not, in a player's words. */
  summary: string;
  checks: Check[];
}

export interface Unreadable {
  verdict: "unreadable";
  code: "malformed-json" | "invalid-field" | "too-large";
  detail: string;
  field?: string;
}

export interface VerifyOptions {
  /** With none, no round is better than `consistent`. */
  trustedKeyIds?: Iterable<string>;
  /** The vkeys of the witnesses whose word on a register's time counts. */
  trustedWitnesses?: Iterable<string>;
  /** The record as the player got it before playing. */
  receipt?: RoundInput | null;
}

export type Draw =
  | { type: "integer"; min: number; max: number; count?: number }
  | { type: "sample" | "lottery" | "wheel"; of: number; count?: number }
  | {
      type: "dice" | "limbo" | "roulette" | "plinko" | "mines" | "keno" | "cards" | "deck";
      count?: number;
    }
  | { type: "weighted"; weights: number[]; count?: number }
  | {
      type: "raffle";
      entrants: string[];
      tickets?: (string | number | bigint)[];
      /** What its winners get, in order. `count` is then their sum. */
      prizes?: { name: string; count?: number }[];
      count?: number;
      spares?: number;
    };

export interface ReceiptOptions {
  trustedKeyIds?: Iterable<string>;
  /** The player's own seed, still unreleased. Leave it out only to rely on the beacon alone. */
  seed?: string;
  /** What the player agreed to. Anything left out is not checked. */
  expect?: {
    gameId?: string;
    bets?: (string | number | bigint)[];
    draws?: Draw[];
    terms?: string;
    /** Every seat's hash, in seat order. */
    playerHashes?: string[];
    /** The latest `revealBy` to accept, in Unix seconds. */
    revealByAtMost?: number;
  };
}

export interface ReceiptCheck {
  ok: boolean;
  /** One sentence for each reason not to release the seed. */
  problems: string[];
}
