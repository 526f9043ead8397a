import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { must } from "../fields/refusal.js";
import { gameId as gameIdShape, hex } from "../fields/shapes.js";
import type { RoundInput, Verdict } from "../types.js";
import type {
  CreateRequest,
  GameRecord,
  GamesPage,
  HouseOptions,
  JointRequest,
  Keys,
  Outcome,
  PlaysReply,
  PlaysRequest,
  Registers,
} from "./api.js";
import { allowOnly, checked, toText } from "./checked.js";
import { Connection, type Call } from "./connection.js";
import { DEFAULT_REVEAL_WITHIN, requireAsAsked } from "./created.js";

const TILE = /^(\d\d?|entries)\/(x\d{3}\/)*\d{3}(\.p\/\d{1,3})?$/;

/** The API, for a game server. Each call is retried through outages, or throws a `FairdrawError`. */
export class House {
  readonly #connection: Connection;

  constructor(options: HouseOptions) {
    allowOnly(options, ["url", "operatorKey", "timeoutMs", "attempts"]);
    this.#connection = checked(() => new Connection(options));
  }

  /** Commits to a game, and gives the players' receipt. It is a `bad-reply` unless signed as asked. */
  async create(request: CreateRequest): Promise<GameRecord> {
    // With an id, a repeat finds the first attempt's game and makes no second one.
    const { idPrefix } = this.#connection;
    const organiser = request.scheme === "joint" && request.organiser;
    const gameId =
      request.gameId ?? (organiser ? `${organiser}-` : idPrefix) + bytesToHex(randomBytes(16));
    const closing = request.scheme === "joint" && {
      closeWithin: checked(() => closeWithin(request)),
    };
    const body = toText({ ...request, gameId, ...closing });
    return this.#connection.call({
      path: "/games",
      body,
      asOperator: true,
      gameId,
      check: (reply) => {
        requireAsAsked(body, reply, idPrefix);
      },
    });
  }

  /** Takes a series' next plays. The service signs any wager, so check the request first. */
  async plays(gameId: string, request: PlaysRequest): Promise<PlaysReply> {
    return this.#game(gameId, "/plays", { body: toText(request), asOperator: true });
  }

  /** The outcome before the reveal. Never publish it. */
  async outcome(gameId: string): Promise<Outcome> {
    return this.#game(gameId, "/outcome", { asOperator: true });
  }

  /** Ends a game, and gives the round. */
  async reveal(gameId: string): Promise<GameRecord> {
    return this.#game(gameId, "/reveal", { body: "{}", asOperator: true });
  }

  async record(gameId: string): Promise<GameRecord> {
    return this.#game(gameId, "");
  }

  /** Adds a player's seed to the seat that has its hash. */
  async seed(gameId: string, seed: string): Promise<GameRecord> {
    return this.#game(gameId, "/seeds", { body: toText({ seed }) });
  }

  /** Adds drand's signature for the game's `beaconRound`. */
  async beacon(gameId: string, signature: string): Promise<GameRecord> {
    return this.#game(gameId, "/beacon", { body: toText({ signature }) });
  }

  /** The service's verdict on a round. A player should use the function `verify` instead. */
  async verify(round: RoundInput): Promise<Verdict> {
    const body = typeof round === "string" || round instanceof Uint8Array ? round : toText(round);
    return this.#connection.call({ path: "/verify", body });
  }

  /** The service's verdict on a game that it has stored. */
  async verdict(gameId: string): Promise<Verdict> {
    return this.#connection.call({ path: `/verify/${segment(gameId)}`, gameId });
  }

  /** A page of the unfinished games, from the start or from the `cursor` of the page before. */
  async games({
    limit,
    cursor,
  }: { limit?: number; cursor?: string | null } = {}): Promise<GamesPage> {
    const query = new URLSearchParams({ limit: String(limit ?? ""), cursor: cursor ?? "" });
    return this.#connection.call({ path: `/games?${query.toString()}`, asOperator: true });
  }

  /** The site's registers of draws. */
  async registers(): Promise<Registers> {
    return this.#connection.call({ path: "/register" });
  }

  /** Starts a register if there is none, or with `new` another one. */
  async startRegister(options: { new?: boolean } = {}): Promise<Registers> {
    allowOnly(options, ["new"]);
    const body = toText(options);
    // A repeat after a lost reply would start yet another.
    return this.#connection.call({ path: "/register", body, asOperator: true, once: options.new });
  }

  /** A register's signed checkpoint, as it is served. Nothing checks it here. */
  async checkpoint(id: string): Promise<string> {
    return new TextDecoder().decode(await this.#connection.bytes(`${register(id)}/checkpoint`));
  }

  /** A tile or a bundle, such as `0/000.p/7` or `entries/x001/234`. Nothing checks it here. */
  async tile(id: string, path: string): Promise<Uint8Array> {
    checked(() => {
      must(TILE.test(path), "path", "must be a tile's, such as 0/000.p/7 or entries/x001/234");
    });
    return this.#connection.bytes(`${register(id)}/tile/${path}`);
  }

  async health(): Promise<{ status: "ok" }> {
    return this.#connection.call({ path: "/health" });
  }

  async keys(): Promise<Keys> {
    return this.#connection.call({ path: "/keys" });
  }

  async openapi(): Promise<Record<string, unknown>> {
    return this.#connection.call({ path: "/openapi.json" });
  }

  #game<T>(gameId: string, action: string, call: Partial<Call> = {}): Promise<T> {
    return this.#connection.call({ path: `/games/${segment(gameId)}${action}`, gameId, ...call });
  }
}

// An id may come from a player, and must not steer the operator's call to another route.
function segment(gameId: string): string {
  return checked(() => gameIdShape("gameId", gameId));
}

function register(id: string): string {
  return `/register/${checked(() => hex(8)("id", id))}`;
}

// Without it, the last seat can start a hand just before revealBy and then force the reveal.
function closeWithin(request: JointRequest): number | undefined {
  if (request.closeWithin !== undefined || !request.playerHashes?.length)
    return request.closeWithin ?? undefined;
  must(
    (request.drawAt ?? request.drawIn ?? null) === null,
    "closeWithin",
    "is needed in a game with players and a beacon. Close it before the beacon is due, or give null",
  );
  const revealWithin = request.revealWithin ?? DEFAULT_REVEAL_WITHIN;
  return revealWithin > 1 ? Math.ceil(revealWithin / 2) : undefined;
}
