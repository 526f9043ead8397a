// The game and its checks. Only signed or recomputed values are shown.

import { plainName } from "../../judging/words/checks.js";
import { STOPPED, UNDER_WAY } from "../../judging/words/sites.js";
import { passed } from "../../protocol/check.js";
import { entryText } from "../../protocol/entry.js";
import type { Examined } from "../../protocol/verifier.js";
import type { Check } from "../../types.js";
import { el, rows, withTimes, type Rows } from "../../ui/dom.js";
import { pictureOf } from "./pictures/schemes.js";

const MARKS = { pass: "✓ Passed", fail: "✗ Failed", skipped: "– Skipped" };

export function signedGame(examined: Examined): HTMLElement | undefined {
  const { round, rules, verdict } = examined;
  if (!rules.signed || !passed(verdict, "signature")) return undefined;
  const { gameId, timestamp, revealBy, terms, bets } = rules.signed.header;
  return el(
    "section",
    "game",
    el("h2", "", verdict.trusted ? "What the house signed" : "What an unknown key signed"),
    withTimes((time) =>
      rows({
        Game: `${gameId} (${rules.scheme})`,
        Terms: terms || undefined,
        Bets: bets.join(", ") || undefined,
        ...pictureOf(round).signed(time),
        Dated: time(timestamp),
        "Reveal by": time(revealBy),
      }),
    ),
  );
}

export function checkList(examined: Examined): HTMLElement {
  const tied = values(examined);
  return el(
    "section",
    "checks",
    el("h2", "", "How it was checked"),
    el(
      "p",
      "hint",
      "Your browser ran these itself, and took no verdict from the house. Open one for its cryptography.",
    ),
    ...examined.verdict.checks.map((check) => item(check, examined, tied[check.name] ?? {})),
  );
}

function item(check: Check, examined: Examined, tied: Rows): HTMLElement {
  // A value that failed its check, or that rests on one that did, is only a claim.
  const sound = check.result === "pass" && examined.verdict.verdict !== "failed";
  const details = el(
    "details",
    check.result,
    el(
      "summary",
      "",
      el("span", "", plainName(check), " ", el("code", "soft", check.name)),
      " ",
      el(
        "b",
        "",
        check.detail === UNDER_WAY
          ? "… Under way"
          : check.detail === STOPPED
            ? "– Stopped"
            : MARKS[check.result],
      ),
    ),
    el("p", "", check.detail),
    rows(sound ? tied : {}),
  );
  details.open = check.result === "fail";
  return details;
}

/** For each check, the values that it tied together. */
function values({ round, rules: { signed }, findings, place }: Examined): Record<string, Rows> {
  return {
    signature: {
      statement: signed?.statement,
      keyId: signed?.key.id,
      signature: signed?.signature,
    },
    alpha: { alpha: signed?.statement },
    register: {
      register: place?.register.vkey,
      entry: place && entryText(place.entry),
      index: place?.index,
      checkpoint: place?.checkpoint.text,
    },
    ...pictureOf(round).values(findings),
  };
}
