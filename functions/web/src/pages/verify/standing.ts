// Draws a game's place in the register: who put it there, and what came before it.
import { counted, grouped } from "../../draws/draw.js";
import { rivalCount, type Standing } from "../../judging/placed.js";
import {
  COPY,
  GAPS,
  organiserName,
  severalRegisters,
  WITHDRAWN,
} from "../../judging/words/register.js";
import type { Before } from "../../register/rivals.js";
import type { Witnessed } from "../../types.js";
import { button, byId, el, fill, link, set, theirs, time, type Child } from "../../ui/dom.js";
import { entryList, readingBar } from "../../ui/register.js";
import { gamePath } from "./address.js";

const PAGE = 5;

export interface Consulted extends Standing {
  /** Reads the rest of the register, or tries again. */
  readOn?: () => void;
}

const section = () => byId("register", HTMLElement);

export function showReading(done: number): void {
  section().querySelector("progress")?.setAttribute("value", String(done));
}

/** With no standing, takes the section away. */
export function showStanding(standing?: Consulted, witnesses: Witnessed[] = []): void {
  const element = section();
  element.hidden = !standing;
  if (!standing) {
    fill(element);
    for (const name of ["data-rivals", "data-state"]) element.removeAttribute(name);
    return;
  }
  const { place, before, isOwn, isWithdrawn } = standing;
  const { organiser } = place.entry;
  const unchecked = isOwn ? "reading" : "copy";
  set(element, {
    "data-rivals": rivalCount(standing) ?? "unknown",
    "data-state": before ? (before.gap ?? (isWithdrawn ? "withdrawn" : "checked")) : unchecked,
  });
  fill(
    element,
    el("h2", "", "Were there other tries?"),
    set(el("div", "", ...answer(standing)), { role: "status" }),
    ...(before ? earlier(before) : []),
    el(
      "p",
      "",
      standing.isTrusted ? "Registered by " : "An unknown key says that it was registered by ",
      el("b", "", organiserName(organiser)),
      `, as no. ${grouped(place.index + 1)} in the register.`,
    ),
    ...witnesses.map(({ key, time: seconds }) =>
      el(
        "p",
        "hint",
        "A witness named by the house, ",
        theirs(key.slice(0, key.indexOf("+"))),
        `, signed it with the time ${time(seconds)}. The house chose that witness, so this is no proof of time.`,
      ),
    ),
    isOwn && el("p", "", link("See the whole register", "../register")),
  );
}

function answer(standing: Consulted): Child[] {
  const { before, isOwn, isWithdrawn, readOn } = standing;
  const says = (bold: string, rest: string) => el("p", "", el("b", "", bold), ` ${rest}`);
  if (!isOwn) return [says("Not known.", COPY)];
  if (!before) return [readingBar()];
  const { gap, read, total, rivals } = before;
  const count = rivalCount(standing);
  if (count === 0)
    return [
      says(
        "No other try came before it.",
        "No earlier draw of this organiser's has the same title, or a time within a day of this one.",
      ),
    ];
  const more = (label: string) =>
    button(label, () => {
      section().focus();
      readOn?.();
    });
  const like = `${counted(rivals.length, "earlier draw")} like this one`;
  return [
    count === undefined &&
      says("Not known.", [isWithdrawn && WITHDRAWN, gap && GAPS[gap]].filter(Boolean).join(" ")),
    gap === "unread" && el("p", "", more(`Read the other ${grouped(total - read)}`)),
    gap === "unreachable" && el("p", "", more("Try again")),
    rivals.length > 0 &&
      says(
        count === undefined ? `Found so far: ${like}.` : `${like}.`,
        "That means the same organiser, with the same title or a time within a day. A regular draw has these too, so they are only a hint. Check that this is the link that everyone was given.",
      ),
  ];
}

function earlier({ gap, rivals, others, near, registers }: Before): Child[] {
  const least = gap === undefined ? "" : "at least ";
  const rivalList = rivals.length > 0 && entryList(rivals, PAGE, gamePath);
  return [
    rivalList && set(rivalList, { id: "rivals" }),
    others.length > 0 &&
      el(
        "details",
        "",
        el(
          "summary",
          "",
          `This organiser has ${least}${counted(others.length, "other earlier draw")}`,
        ),
        el("p", "hint", "A try under another title, on another day, would be among these."),
        entryList(others, PAGE, gamePath),
      ),
    near > 0 &&
      el(
        "p",
        "",
        `Other organisers have ${least}${counted(near, "earlier draw")} within a day of this one.`,
      ),
    registers > 1 && el("p", "", severalRegisters(registers)),
  ];
}
