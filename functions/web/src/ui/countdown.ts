import { el, fill, set } from "./dom.js";

/** The time until `seconds`, for as long as it is on the page. */
export function countdown(seconds: number): HTMLElement {
  const element = set(el("p", "big countdown"), { role: "timer" });
  const tick = () => {
    const left = Math.ceil(seconds - Date.now() / 1000);
    const [days, hours, minutes] = [86_400, 3600, 60].map((unit) => Math.floor(left / unit)) as [
      number,
      number,
      number,
    ];
    const parts =
      days > 0
        ? `${days} d ${hours % 24} h`
        : hours > 0
          ? `${hours} h ${minutes % 60} min`
          : `${minutes} min ${left % 60} s`;
    fill(element, left > 0 ? `in ${parts}` : "Due now");
    if (left > 0)
      setTimeout(() => {
        if (element.isConnected) tick();
      }, 1000);
  };
  tick();
  return element;
}
