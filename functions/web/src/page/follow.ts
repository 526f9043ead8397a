// The only requests that the page makes, all to the site that served it.

const FIRST_WAIT_MS = 1500;
const LONGEST_WAIT_MS = 15_000;

/** The game in the page's own address, if it is a player's link. */
export function linkedGameId(): string | undefined {
  return location.protocol === "file:"
    ? undefined
    : /\/verify\/([^/]+)$/.exec(location.pathname)?.[1];
}

export type Reply = { record: string } | { status: number; detail: string };

export function fetchRecord(gameId: string): Promise<Reply> {
  return request(`../games/${gameId}`, "GET");
}

export function forceReveal(gameId: string): Promise<Reply> {
  return request(`../games/${gameId}/reveal`, "POST");
}

/** Runs `step` now, and again at growing intervals for as long as it asks for more. */
export async function poll(step: () => Promise<boolean>): Promise<void> {
  for (let wait = FIRST_WAIT_MS; await step(); wait = Math.min(wait * 1.2, LONGEST_WAIT_MS)) {
    await new Promise((resume) => setTimeout(resume, wait));
  }
}

async function request(path: string, method: string): Promise<Reply> {
  try {
    const response = await fetch(path, {
      method,
      cache: "no-store",
      signal: AbortSignal.timeout(30_000),
    });
    if (response.ok) return { record: await response.text() };
    const { detail } = (await response.json()) as { detail?: unknown };
    return {
      status: response.status,
      detail: typeof detail === "string" ? detail : `It answered ${response.status}.`,
    };
  } catch {
    return { status: 0, detail: "It is out of reach." };
  }
}
