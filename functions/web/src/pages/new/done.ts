// A raffle that is made: its link, and the ways to pass that on.
import { button, byId, download, el, fill, link, set, theirs, type Child } from "../../ui/dom.js";
import { qrCode } from "../../ui/qr.js";
import { notice } from "./notice.js";
import type { Made } from "./once.js";
import { organiser, type Asked } from "./remembered.js";
import { when } from "./review.js";
import { SITE } from "./service.js";

const MOST_LISTED = 50;

const titleOf = ({ terms }: Asked) => terms.split("\n", 1)[0] ?? "";

export function done(made: Made, registration: Child, ...more: Child[]): Child[] {
  const { record, drawAt } = made;
  const url = record.verifyUrl;
  const sentence = `${titleOf(made)} will be drawn on ${when(drawAt)}. Open this link before then to see the list, and afterwards to see the winners: ${url}`;
  const said = set(el("p", "hint"), { role: "status" });
  const copy = (label: string, text: string, className: string) =>
    button(
      label,
      () => {
        // A page that is not served over https has no clipboard.
        Promise.resolve()
          .then(() => navigator.clipboard.writeText(text))
          .then(
            () => {
              fill(said, "Copied.");
            },
            () => {
              fill(said, "This browser would not copy it. Select the text and copy it yourself.");
            },
          );
      },
      className,
    );
  const share = () => {
    navigator.share({ text: sentence }).catch(() => undefined);
  };
  const isAhead = drawAt > Date.now() / 1000;
  return [
    el(
      "section",
      "",
      el("h2", "", "✓ ", theirs(titleOf(made)), " is ready"),
      el(
        "p",
        "",
        isAhead
          ? `Publish this link now, and only this one. It proves that the draw is fair only to people who had it before ${when(drawAt)}.`
          : "Its time has passed. If you did not publish the link before then, it cannot prove that the draw was fair.",
      ),
      el("p", "link", set(link(url, url), { id: "link" })),
      el(
        "div",
        "actions",
        copy("Copy the link", url, "primary"),
        "share" in navigator && button("Share", share, ""),
      ),
      said,
      qrCode(url),
    ),
    /^https?:\/\/(127\.|localhost[:/]|\[::1])/.test(url) &&
      notice(
        "This link opens only on this computer. For a real raffle, use a site that your entrants can reach.",
      ),
    registration,
    el(
      "section",
      "",
      el("h2", "", "Something to post with it"),
      el("blockquote", "", theirs(sentence)),
      el("div", "actions", copy("Copy this text", sentence, "")),
    ),
    el(
      "section",
      "",
      el("h2", "", "Keep the receipt"),
      el(
        "p",
        "",
        "With it, the winners can be worked out even if this site is gone. If a winner does not answer, take the next spare. Never draw again.",
      ),
      el(
        "div",
        "actions",
        button(
          "Download the receipt",
          () => {
            download(`receipt-${record.gameId}.json`, "application/json", JSON.stringify(record));
          },
          "",
        ),
        ...more,
      ),
    ),
  ];
}

export function showMade(): void {
  const all = organiser
    .attempts()
    .flatMap(({ gameId, made }) => (made ? [{ gameId, ...made }] : []))
    .sort((one, other) => other.drawAt - one.drawAt);
  const item = (each: (typeof all)[0]) =>
    el(
      "li",
      "",
      set(el("a", "", theirs(titleOf(each))), {
        href: `${SITE}verify/${encodeURIComponent(each.gameId)}`,
      }),
      el("div", "soft", when(each.drawAt)),
    );
  const section = byId("made", HTMLElement);
  section.hidden = all.length === 0;
  fill(
    section,
    el("h2", "", "Raffles made in this browser"),
    el("ul", "entrants", ...all.slice(0, MOST_LISTED).map(item)),
  );
}
