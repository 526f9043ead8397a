// How a call reaches the service: the key, time-outs and retries.
import { must, Refusal } from "../fields/refusal.js";
import { MAX_BYTES, trim } from "../fields/text.js";
import { FairdrawError } from "./error.js";
import { bodyOf, retryAfterMs } from "./reply.js";
import type { HouseOptions } from "./api.js";

// 502 and 504 are how a gateway reports the connection that it lost.
const PASSING = [429, 502, 503, 504];
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 4000;
const LONGEST_RETRY_AFTER_MS = 20_000;

export interface Call {
  path: string;
  /** Makes it a POST. */
  body?: string | Uint8Array;
  accept?: string;
  asOperator?: boolean;
  /** For a call that is not safe to repeat. */
  once?: boolean;
  gameId?: string;
  /** Throws a refusal if the reply is not to be used. */
  check?: (reply: Record<string, unknown>) => void;
  /** Gets a problem's members, before it is thrown. */
  refused?: (problem: Record<string, unknown>) => void;
}

type Answer =
  | { status: number; retryAfter: string | null; bytes: Uint8Array }
  | { status?: undefined; why: string };

export class Connection {
  readonly #url: string;
  readonly #key: string | undefined;
  readonly #timeoutMs: number;
  readonly #attempts: number;

  // No message quotes a value: the likeliest mistake is to put the key in the wrong place.
  constructor({ url, operatorKey, timeoutMs = 20_000, attempts = 5 }: HouseOptions) {
    this.#url = trim(String(url)).replace(/\/+$/, "");
    must(
      /^https?:\/\/[^\s@?#]+$/i.test(this.#url) && URL.canParse(this.#url),
      "url",
      "must be the service's http or https address, with no password or query",
    );
    this.#key = typeof operatorKey === "string" ? trim(operatorKey) : operatorKey;
    must(
      this.#key === undefined || /^[ -~]+$/.test(this.#key),
      "operatorKey",
      "must be one line of ASCII, as keygen prints it",
    );
    must(
      Number.isInteger(timeoutMs) && timeoutMs >= 1 && timeoutMs < 2 ** 31,
      "timeoutMs",
      "must be a whole number of milliseconds, from 1",
    );
    must(Number.isInteger(attempts) && attempts >= 1, "attempts", "must be 1 or more");
    this.#timeoutMs = timeoutMs;
    this.#attempts = attempts;
  }

  get idPrefix(): string {
    return idPrefixOf(this.#key ?? "");
  }

  /** The reply's JSON object. A call about a game is safe to repeat, once the game has an id. */
  async call<T>(call: Call): Promise<T> {
    return this.#read(await this.#answer(call), call) as T;
  }

  /** The body of a reply that is not JSON. */
  async bytes(path: string): Promise<Uint8Array> {
    const answer = await this.#answer({ path, accept: "*/*" });
    if (answer.status === 200) return answer.bytes;
    this.#read(answer, { path });
    throw new FairdrawError(...withoutProblem(answer.status ?? 0), { status: answer.status });
  }

  async #answer(call: Call): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      const answer = await this.#once(call);
      const asked = answer.status === undefined ? 0 : retryAfterMs(answer.retryAfter);
      const passing = answer.status === undefined || PASSING.includes(answer.status);
      if (!passing || call.once || attempt >= this.#attempts || asked > LONGEST_RETRY_AFTER_MS)
        return answer;
      // Jitter keeps a crowd of clients from coming back together.
      const backOff = Math.min(FIRST_WAIT_MS * 2 ** attempt, LONGEST_WAIT_MS);
      await new Promise((resume) =>
        setTimeout(resume, asked + (backOff * (1 + Math.random())) / 2),
      );
    }
  }

  async #once({ path, body, accept = "application/json", asOperator }: Call): Promise<Answer> {
    const signal = AbortSignal.timeout(this.#timeoutMs);
    try {
      const response = await fetch(this.#url + path, {
        method: body === undefined ? "GET" : "POST",
        headers: {
          accept,
          ...(body !== undefined && {
            // API Gateway would read any other type as UTF-8, which a file may not be.
            "content-type":
              typeof body === "string" ? "application/json" : "application/octet-stream",
          }),
          ...(asOperator && this.#key !== undefined && { authorization: `Bearer ${this.#key}` }),
        },
        body: body as BodyInit | undefined,
        redirect: "manual",
        signal,
      });
      const bytes = await bodyOf(response, MAX_BYTES);
      if (bytes.length > MAX_BYTES) return { why: "the reply is too long" };
      return { status: response.status, retryAfter: response.headers.get("retry-after"), bytes };
    } catch (error) {
      // Only the cause's code is kept, since a platform's message may quote the request.
      const code = (error as { cause?: { code?: unknown } }).cause?.code;
      const lost = `the connection failed${typeof code === "string" ? ` (${code})` : ""}`;
      return { why: signal.aborted ? "it did not answer in time" : lost };
    }
  }

  #read(answer: Answer, { gameId, check, refused }: Call): object {
    const { status } = answer;
    if (status === undefined)
      throw new FairdrawError("unreachable", `Cannot reach the service: ${answer.why}.`, {
        gameId,
      });
    const reply = objectIn(new TextDecoder().decode(answer.bytes));
    if (reply && status >= 200 && status < 300) {
      try {
        must(
          gameId === undefined || reply.gameId === gameId,
          "gameId",
          `is that of a game other than ${gameId ?? ""}. Do not trust it`,
        );
        check?.(reply);
        return reply;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const detail = `The service's answer cannot be used. ${this.#hidden(error.message) ?? ""}`;
        throw new FairdrawError("bad-reply", detail, {
          status,
          gameId,
          field: this.#hidden(error.field),
        });
      }
    }
    const { code, detail, field, playCount } = reply ?? {};
    if (status < 400 || typeof code !== "string")
      throw new FairdrawError(...withoutProblem(status), { status, gameId });
    if (reply) refused?.(reply);
    throw new FairdrawError(this.#hidden(code) ?? "", this.#hidden(detail) ?? `HTTP ${status}`, {
      status,
      gameId,
      field: this.#hidden(field),
      playCount: typeof playCount === "number" ? playCount : undefined,
    });
  }

  /** A proxy's error may repeat the request's headers. */
  #hidden(text: unknown): string | undefined {
    if (typeof text !== "string") return undefined;
    return this.#key === undefined ? text : text.replaceAll(this.#key, "[key]");
  }
}

/** How the ids of an organiser's games begin. Their key begins with their name and a dot. */
export function idPrefixOf(key: string): string {
  const name = /^([a-z0-9]{2,20})\./.exec(key)?.[1];
  return name === undefined ? "" : `${name}-`;
}

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    return isObject ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** The code and detail of an answer that came from something in front of the service. */
function withoutProblem(status: number): [string, string] {
  if (status === 429) return ["throttled", "The service is getting too many requests."];
  if (PASSING.includes(status)) return ["unavailable", `The gateway answered ${status}.`];
  // A browser reports a redirect as status 0.
  if (status === 0 || (status >= 300 && status < 400))
    return ["redirected", "The answer is a redirect, which is never followed. Check the address."];
  return ["bad-reply", `The answer, with status ${status}, is not Fairdraw's. Check the address.`];
}
