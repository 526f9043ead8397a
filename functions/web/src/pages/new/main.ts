// The organiser's page: leads from the form through the review to the link.
import { FairdrawError } from "../../client/error.js";
import { button, byId, download, el, fill, type Child } from "../../ui/dom.js";
import { details, watchDetails } from "./details.js";
import { done, showMade } from "./done.js";
import { currentList, keyChanged, problemInList, watchList } from "./list.js";
import { busy, NO_RELAY, notice, problem } from "./notice.js";
import {
  abandon,
  attemptUnderWay,
  madeEarlier,
  makeOnce,
  startAnother,
  type Made,
} from "./once.js";
import { enteredList, leftOut } from "./people.js";
import { privateMap, problemIn, type Plan, type Problem } from "./plan.js";
import { registered } from "./registered.js";
import { review } from "./review.js";
import { key, watchKey } from "./service.js";
import { trouble } from "./words.js";

const STEPS = ["form", "review", "done"] as const;

const earlier = byId("earlier", HTMLElement);
let savedMap = "";

function goTo(step: (typeof STEPS)[number], ...content: Child[]): void {
  for (const each of STEPS) byId(each, HTMLElement).hidden = each !== step;
  if (step !== "form") fill(byId(step, HTMLElement), ...content);
  byId(step, HTMLElement).focus();
  window.scrollTo(0, 0);
}

function firstProblem(plan: Plan): Problem | undefined {
  if (key() === "") return { field: "key", says: "Enter your key." };
  const inList = problemInList();
  if (inList) return inList;
  if (currentList()?.warning !== undefined && !plan.hidden)
    return {
      field: "hide",
      says: "The names are e-mail addresses, and a raffle is public for good. Hide the names, or choose another column.",
    };
  return problemIn(plan, Date.now() / 1000);
}

function toReview(): void {
  const plan = { ...enteredList(), ...details() };
  const listed = currentList();
  const wrong = firstProblem(plan);
  const showMe = () => {
    const field = byId(wrong?.field ?? "", HTMLElement);
    (field.querySelector<HTMLElement>("input, button") ?? field).focus();
  };
  fill(byId("problem", HTMLElement), wrong && problem(wrong.says, button("Show me", showMe, "")));
  if (wrong || !listed) return;

  const state = el("div", "");
  state.setAttribute("role", "alert");
  const back = button(
    "Go back",
    () => {
      goTo("form");
    },
    "",
  );
  const create = button("Make the raffle", () => {
    create.disabled = back.disabled = true;
    fill(state, busy("Making the raffle…"));
    make(plan, listed.drawsByItself).catch((error: unknown) => {
      create.disabled = back.disabled = false;
      fill(
        state,
        problem(`${trouble(error)} Trying again cannot make a second raffle.`, giveUp(error)),
      );
      create.focus();
    });
  });
  goTo("review", ...review(plan, listed, leftOut()), state, el("div", "actions", create, back));
}

function giveUp(error: unknown): Child {
  const start = () => {
    abandon();
    fill(earlier);
    goTo("form");
  };
  return (
    error instanceof FairdrawError &&
    error.code === "bad-reply" &&
    button("Give that one up, and start a different raffle", start, "")
  );
}

async function make(plan: Plan, drawsByItself: boolean): Promise<void> {
  const saveMap = (gameId: string) => {
    savedMap = privateMap(plan, gameId);
    download(`private-names-${gameId}.txt`, "text/plain", savedMap);
  };
  // The map is saved first, since a reload would lose the names and not the raffle.
  const made = await makeOnce(plan, (gameId) => {
    if (plan.hidden && savedMap !== privateMap(plan, gameId)) saveMap(gameId);
  });
  finish(
    made,
    plan.hidden &&
      !made.isEarlier &&
      button(
        "Download the private names",
        () => {
          saveMap(made.record.gameId);
        },
        "",
      ),
  );
  fill(
    earlier,
    made.isEarlier &&
      notice(
        "Your earlier try got through after all, so your changes since then were not used. This is that raffle.",
      ),
    !drawsByItself && notice(NO_RELAY),
  );
}

function finish(made: Made, map?: Child): void {
  const another = button(
    "Make another raffle",
    () => {
      startAnother();
      fill(earlier);
      byId("title", HTMLInputElement).value = "";
      goTo("form");
    },
    "quiet",
  );
  const registration = registered(made, (updated) => {
    finish(updated, map);
  });
  goTo("done", ...done(made, registration, map), el("div", "actions", another));
  showMade();
}

async function resume(): Promise<void> {
  if (!attemptUnderWay()) return;
  fill(earlier, busy("Looking for the raffle that you were making…"));
  try {
    const made = await madeEarlier();
    fill(earlier);
    if (made) finish(made);
  } catch (error) {
    fill(
      earlier,
      problem(
        `You were making a raffle, and it may exist. ${trouble(error)}`,
        button("Look again", () => void resume(), ""),
        giveUp(error),
      ),
    );
  }
}

watchKey(keyChanged);
watchList();
watchDetails();
showMade();
byId("to-review", HTMLElement).addEventListener("click", toReview);
void resume();
