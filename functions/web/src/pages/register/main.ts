// The register's page: reads the site's registers, and says how much of them was checked.
import { counted, grouped } from "../../draws/draw.js";
import { GAPS, severalRegisters } from "../../judging/words/register.js";
import { memory } from "../../memory/browser.js";
import { Catalogue, type Draws } from "../../register/draws.js";
import { UNASKED } from "../../register/scroll.js";
import { requestBytes } from "../../site/request.js";
import { button, byId, el, fill, set, theirs, type Child } from "../../ui/dom.js";
import { breachBanner, readingBar } from "../../ui/register.js";
import { showDraws, watchOrganiser } from "./list.js";

const catalogue = new Catalogue(requestBytes, memory.registers);
const state = byId("state", HTMLElement);

async function read(most: number): Promise<void> {
  fill(set(state, { "data-state": "reading" }), readingBar());
  const found = await catalogue.readTo(most, (done) => {
    state.querySelector("progress")?.setAttribute("value", String(done));
  });
  const { gap, breach, draws, registers, total } = found;
  fill(byId("alarm", HTMLElement), breach && breachBanner(breach));
  set(state, { "data-state": gap ?? (total === 0 ? "empty" : "checked") });
  fill(state, ...summary(found, most));
  showDraws(draws, gap === undefined);
  byId("signers", HTMLElement).hidden = registers.length === 0;
  fill(
    byId("key-list", HTMLElement),
    ...registers.map(({ key, size }) =>
      el(
        "li",
        "",
        el("code", "", theirs(key.vkey)),
        el("div", "soft", size === undefined ? "Not checked" : `Entries: ${grouped(size)}`),
      ),
    ),
  );
}

function summary(
  { gap, read: count, total, draws, hasMore, registers }: Draws,
  most: number,
): Child[] {
  const again = (label: string, upTo: number) =>
    button(label, () => {
      state.focus();
      void read(upTo);
    });
  const amount =
    count < total
      ? `${grouped(count)} of ${counted(total, "draw")}`
      : counted(draws.length, "draw");
  const checked = `${gap === undefined ? "✓ " : ""}${amount}, checked against the register's signature.`;
  return [
    gap !== undefined &&
      (gap === "unread"
        ? el("p", "", GAPS[gap])
        : el("p", "notice", `${GAPS[gap]} Draws may be missing from this page.`)),
    gap === undefined &&
      total === 0 &&
      el("p", "", el("b", "", "No draw has been registered yet.")),
    count > 0 && el("p", "", el("b", "", checked)),
    registers.length > 1 && el("p", "", severalRegisters(registers.length)),
    hasMore &&
      el(
        "div",
        "actions",
        gap === "unreachable" ? again("Try again", most) : again("Read the rest", Infinity),
      ),
  ];
}

watchOrganiser();
void read(UNASKED);
