// When to ask the site again about an unfinished game.

const FIRST_WAIT_MS = 1500;
const LONGEST_WAIT_MS = 15_000;
// Before its draw a game should not change at all, and this is how soon a swap is noticed.
const QUIET_WAIT_MS = 300_000;

/** Whether to ask again, and until when nothing is expected to happen, in Unix seconds. */
export type Step = { quietUntil?: number } | undefined;

/** Runs `step` now, and again at growing intervals, for as long as it asks and somebody is looking. */
export async function poll(step: () => Promise<Step>): Promise<void> {
  let wait = FIRST_WAIT_MS;
  for (let next = await step(); next; next = await step()) {
    const quiet = (next.quietUntil ?? 0) * 1000 - Date.now();
    // The spread keeps a raffle's whole crowd from asking in the same instant.
    await pause(quiet > 0 ? Math.min(quiet + Math.random() * FIRST_WAIT_MS, QUIET_WAIT_MS) : wait);
    wait = quiet > 0 ? FIRST_WAIT_MS : Math.min(wait * 1.2, LONGEST_WAIT_MS);
  }
}

/** A hidden tab waits until it is shown, and then waits no longer: its timers may have been frozen. */
function pause(ms: number): Promise<void> {
  return new Promise((resume) => {
    const wake = () => {
      if (document.hidden || document.visibilityState === "hidden") return;
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", wake);
      resume();
    };
    const timer = setTimeout(wake, ms);
    document.addEventListener("visibilitychange", wake);
  });
}
