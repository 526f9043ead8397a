// Asks the site again and again about an unfinished game.
import { Pace, type Outlook } from "./pace.js";

/**
 * Runs `step` now, and again for as long as it gives an outlook and somebody is looking. A tab that
 * `isEager` does not wait its turn at the draw.
 */
export async function poll(
  step: () => Promise<Outlook | undefined>,
  isEager: () => boolean,
): Promise<void> {
  const pace = new Pace();
  for (let outlook = await step(); outlook; outlook = await step()) {
    const { wait, spread } = pace.next(outlook, Date.now());
    const wasHidden = await pause(wait);
    if (spread !== undefined && !wasHidden && !isEager()) await pause(spread);
  }
}

/** A hidden tab waits until it is shown, and then waits no longer: its timers may have been frozen. */
function pause(ms: number): Promise<boolean> {
  return new Promise((resume) => {
    const wake = (shown?: Event) => {
      if (document.hidden || document.visibilityState === "hidden") return;
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", wake);
      resume(shown !== undefined);
    };
    const timer = setTimeout(wake, ms);
    document.addEventListener("visibilitychange", wake);
  });
}
