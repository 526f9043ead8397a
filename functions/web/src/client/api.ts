// The API's requests and replies, and the clients' options.
import type { Draw, ReceiptOptions, Verdict } from "../types.js";

export interface HouseOptions {
  /** The service's address, such as `https://games.example.com`. */
  url: string | URL;
  /** Needed to create games, play, read outcomes and reveal early. Never send it to a browser. */
  operatorKey?: string;
  /** For each attempt, the reply's body included; 20,000 by default. */
  timeoutMs?: number;
  /** How often a call is tried in all; 5 by default. */
  attempts?: number;
}

interface CommonRequest {
  /** Random unless given. */
  gameId?: string;
  terms?: string;
  bets?: (string | number | bigint)[];
  /** In seconds. */
  revealWithin?: number;
}

export interface ClassicRequest extends CommonRequest {
  scheme?: "classic";
  chambers: number;
  bets: (string | number | bigint)[];
}

export interface JointRequest extends CommonRequest {
  scheme: "joint";
  draws?: Draw[];
  /** Instead of `draws`. */
  chambers?: number;
  playerHashes?: string[];
  /** In Unix seconds. */
  drawAt?: number;
  /** Instead of `drawAt`: seconds from now. */
  drawIn?: number;
  /** Seconds until no seed is taken. Half of `revealWithin` unless given; `null` for never. */
  closeWithin?: number | null;
  open?: boolean;
  /** Puts an open game in the public register, where anyone can find its id and so its record. */
  register?: boolean;
  /** With `register`, from the operator: whose draw it is. An organiser's key says that itself. */
  organiser?: string;
}

export interface SeriesRequest extends CommonRequest {
  scheme: "series";
  /** Seconds until no play is taken. */
  closeWithin?: number;
}

export type CreateRequest = ClassicRequest | JointRequest | SeriesRequest;

/** A game as the service has it. Which optional fields it has depends on its scheme and status. */
export interface GameRecord {
  version: 1;
  gameId: string;
  scheme: Verdict["scheme"];
  status: "committed" | "revealed" | "void";
  timestamp: number;
  revealBy: number;
  closesAt?: number;
  terms?: string;
  bets: string[];
  alpha: string;
  publicKey: string;
  keyId: string;
  signature: string;
  verifyUrl: string;

  chambers?: number;
  proof?: string;
  bulletIndexHash?: string;
  seed?: string;
  salt?: string;
  seedHash?: string;
  beta?: string;
  bulletIndex?: number;

  draws?: Draw[];
  houseHash?: string;
  playerHashes?: string[];
  /** The seats that have not sent their seed. */
  awaiting?: number[];
  beaconRound?: number;
  beaconSignature?: string;
  houseSeed?: string;
  playerSeeds?: (string | null)[];
  results?: number[][];
  winners?: string[];
  spares?: string[];
  registration?: {
    organiser?: string;
    /** The register's key, as a vkey. */
    register: string;
    signature: string;
    /** A tlog-proof of the game's entry. */
    proof: string;
  };

  serverSeedHash?: string;
  slipKey?: string;
  playCount?: number;
  clientSeed?: string;
  head?: string;
  slip?: string;
  serverSeed?: string;
  plays?: Play[];
}

/** For the operator alone. Never publish it. */
export interface Outcome {
  gameId: string;
  bulletIndex?: number;
  results?: number[][];
  winners?: string[];
  spares?: string[];
  revealBy: number;
  /** The seconds until anyone can force the reveal. */
  secretFor: number;
}

export interface GamesPage {
  /** The soonest due first. One whose item cannot be read has only its id and a `problem`. */
  games: ({ gameId: string; sweepAt?: number; problem?: string } & Partial<
    Pick<GameRecord, "scheme" | "timestamp" | "revealBy" | "closesAt" | "awaiting" | "verifyUrl">
  >)[];
  /** Null after the last page. A page may be short, or empty, and still have one. */
  cursor: string | null;
}

export interface Keys {
  keys: { keyId: string; publicKey: string; status: "active" | "retired" }[];
  /** The vkeys of the witnesses that the house asks. An older site gives none. */
  witnesses?: string[];
}

export interface Registers {
  /** The current one last. `key` is a vkey, and `size` an unsigned hint. */
  registers: { id: string; key: string; size?: number }[];
}

/** A draw, and what is staked on it by which pay table. */
export type Play = Exclude<Draw, { type: "raffle" }> & { wager?: string };

export interface PlaysRequest {
  nonce: number;
  clientSeed: string;
  plays: Play[];
}

export interface PlaysReply {
  gameId: string;
  results: number[][];
  playCount: number;
  head: string;
  slip: string;
  revealBy: number;
}

export interface SeriesOptions {
  trustedKeyIds: Iterable<string>;
  /** Random unless given. One that the house can guess, or has seen before, protects nobody. */
  clientSeed?: string;
  /** What the player agreed to. Anything left out is not checked. */
  expect?: Pick<
    NonNullable<ReceiptOptions["expect"]>,
    "gameId" | "terms" | "bets" | "revealByAtMost"
  >;
}

/** What a player keeps of a series. Any verifier takes it as the saved receipt. */
export interface SavedSeries extends Omit<GameRecord, "verifyUrl"> {
  verifyUrl?: string;
  playCount: number;
  /** For each play, the results that the player has seen so far. */
  shown: (number[] | null)[];
  /** The client seed, until a slip holds it. */
  chosenSeed?: string;
  unanswered?: PlaysRequest;
}

export interface SeriesVerdict extends Verdict {
  /** The request that got no slip. */
  unanswered?: PlaysRequest & {
    /** What it gave, or would have given. Absent until the server seed is revealed. */
    results?: number[][];
    /** Whether a round that did not fail has its plays all the same, so that they are to be settled. */
    taken: boolean;
  };
}
