// A request to the site that served the page, which is the only one that its policy admits.
import { bodyOf, retryAfterMs } from "../client/reply.js";
import { MAX_BYTES } from "../fields/text.js";
import { parsed } from "../memory/notes.js";

const SILENCE_MS = 30_000;

export interface Fetched {
  record: string;
  etag: string | null;
}

export interface Refused {
  status: number;
  /** The service's own words. A gateway or a cache in front of it has none. */
  detail?: string;
  /** Set if the site is only busy: the milliseconds that it asks for, or 0. */
  retryAfter?: number;
}

export type Reply = Fetched | Refused;

export type OnProgress = (done: number | undefined) => void;

interface Sent {
  path: string;
  response: Promise<Response>;
  controller: AbortController;
}

/** Shared by the page's two scripts. */
const page = globalThis as { sentEarly?: Sent };

function send(path: string, method: string, etag?: string | null): Sent {
  const controller = new AbortController();
  const response = fetch(path, {
    method,
    // The browser may keep a finished record, but must ask whether it still holds.
    cache: "no-cache",
    headers: etag ? { "if-none-match": etag } : {},
    signal: controller.signal,
  });
  return { path, response, controller };
}

/** Starts a GET, whose reply the page's first `request` takes if it is for the same path. */
export function sendEarly(path: string): void {
  page.sentEarly = send(path, "GET");
  page.sentEarly.response.catch(() => undefined);
}

/** Never rejects: a site that is out of reach has status 0. */
export async function request(
  path: string,
  method: string,
  last?: Fetched,
  onProgress?: OnProgress,
): Promise<Reply> {
  const early = page.sentEarly;
  page.sentEarly = undefined;
  const sent = early?.path === path ? early : send(path, method, last?.etag);
  // A large record may take minutes on a phone, so it is silence that ends the wait.
  let timer = 0;
  const wait = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      sent.controller.abort();
    }, SILENCE_MS);
  };
  try {
    wait();
    const response = await sent.response;
    if (response.status === 304 && last) return last;
    // The length of a compressed reply says nothing of how much has yet to be unpacked.
    const size = response.headers.has("content-encoding")
      ? 0
      : Number(response.headers.get("content-length"));
    const body = await bodyOf(response, MAX_BYTES, (bytes) => {
      wait();
      onProgress?.(size > 0 ? Math.min(bytes / size, 1) : undefined);
    });
    const text = new TextDecoder().decode(body);
    if (response.ok) return { record: text, etag: response.headers.get("etag") };
    const { status } = response;
    const detail = (parsed(text) as { detail?: unknown } | null | undefined)?.detail;
    return {
      status,
      detail: typeof detail === "string" ? detail : undefined,
      retryAfter:
        status === 429 || status === 503
          ? retryAfterMs(response.headers.get("retry-after"))
          : undefined,
    };
  } catch {
    return { status: 0, detail: "It is out of reach." };
  } finally {
    clearTimeout(timer);
  }
}

/**
 * The body of a 200, cut once it is longer than `most`. Any other reply gives its status, and a site
 * that is out of reach, or too slow, gives 0.
 */
export async function requestBytes(
  path: string,
  most: number,
  fresh: boolean,
): Promise<Uint8Array | number> {
  try {
    const response = await fetch(path, {
      // A tile that was cached wrongly is replaced, and the list never takes its page's place.
      cache: !fresh ? "default" : path.includes("/tile/") ? "reload" : "no-store",
      signal: AbortSignal.timeout(2 * SILENCE_MS),
    });
    const body = await bodyOf(response, most);
    return response.status === 200 ? body : response.status;
  } catch {
    return 0;
  }
}
