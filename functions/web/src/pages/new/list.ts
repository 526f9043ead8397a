// The organiser's file or paste: has the service read it, and asks about whatever is in doubt.
import { FairdrawError } from "../../client/error.js";
import { trim, utf8 } from "../../fields/text.js";
import { button, byId, el, fill, theirs, type Child } from "../../ui/dom.js";
import { columns } from "./columns.js";
import { busy, NO_RELAY, notice, problem } from "./notice.js";
import { showPeople } from "./people.js";
import type { Problem } from "./plan.js";
import {
  key,
  keyBox,
  readList,
  type Listed,
  type Offers,
  type Preview,
  type Settlement,
} from "./service.js";
import { isAboutTheKey, plainly, trouble, type Options } from "./words.js";

const MOST_BYTES = 4 << 20;
const TYPING_MS = 500;

const fileBox = byId("file", HTMLInputElement);
const pasted = byId("pasted", HTMLTextAreaElement);
const oneEach = byId("one-each", HTMLInputElement);

let source: Blob | undefined;
let options: Options = {};
const accepted = new Set<string>();
/** Undefined while what is on the screen is not the answer for `source` and `options`. */
let listed: Listed | undefined;
let turns = 0;

export const currentList = () => listed;
const openDoubts = () => listed?.settlements.filter(({ saw }) => !accepted.has(saw)) ?? [];

export function problemInList(): Problem | undefined {
  if (!source) return { field: "file", says: "Choose your list, or paste the names." };
  if (!listed) return { field: "file", says: "The list has not been read yet. See step 2." };
  return openDoubts().length > 0
    ? { field: "doubts", says: "Answer each question about your list first." }
    : undefined;
}

export function watchList(): void {
  const useFile = (file?: File) => {
    if (file) pasted.value = "";
    use(file);
  };
  fileBox.addEventListener("change", () => {
    useFile(fileBox.files?.[0]);
  });
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    event.preventDefault();
    if (byId("form", HTMLElement).hidden) return;
    fileBox.files = files;
    useFile(files[0]);
  });
  pasted.addEventListener("input", () => {
    fileBox.value = "";
    use(
      trim(pasted.value) === "" ? undefined : new Blob([utf8(pasted.value) as BlobPart]),
      TYPING_MS,
    );
  });
  oneEach.addEventListener("change", () => void read());
}

export function keyChanged(): void {
  if (!listed) void read(TYPING_MS);
}

function use(file: Blob | undefined, wait = 0): void {
  source = file;
  options = {};
  accepted.clear();
  fill(byId("columns", HTMLElement));
  byId("people", HTMLElement).hidden = true;
  void read(wait);
}

function choose(changed: Options): void {
  // Another sheet has other columns.
  options =
    changed.sheet && changed.sheet[0] !== listed?.preview?.sheets[0]
      ? changed
      : { ...options, ...changed };
  void read();
}

/** A later call overtakes it. */
async function read(wait = 0): Promise<void> {
  const turn = ++turns;
  listed = undefined;
  for (const id of ["reading", "list-problem", "doubts"]) fill(byId(id, HTMLElement));
  keyBox.removeAttribute("aria-invalid");
  if (!source) return;
  const file = source;
  if (key() === "") {
    refuse("Enter your key above, and the list will be read.");
    return;
  }
  fill(byId("reading", HTMLElement), busy("Reading your list…"));
  await new Promise((resume) => setTimeout(resume, wait));
  if (turn !== turns) return;
  let offered: Offers = {};
  try {
    if (file.size > MOST_BYTES) throw new FairdrawError("too-large", "");
    const asked = { ...options, "one-each": [String(oneEach.checked)] };
    const answer = await readList(
      new Uint8Array(await file.arrayBuffer()),
      asked,
      (offers) => (offered = offers),
    );
    if (turn === turns) show(answer);
  } catch (error) {
    if (turn === turns) fail(error, offered);
  }
  if (turn === turns) fill(byId("reading", HTMLElement));
}

function show(answer: Listed): void {
  listed = answer;
  showColumns(answer.preview);
  showDoubts();
  showPeople({ names: answer.entrants, tickets: answer.tickets });
  fill(
    byId("notes", HTMLElement),
    ...answer.notes.map((note) => el("li", "", theirs(plainly(note)))),
  );
  byId("people", HTMLElement).hidden = false;
}

function fail(error: unknown, { preview, ways = [] }: Offers): void {
  const isRefusal = error instanceof FairdrawError && error.status === 400;
  if (isAboutTheKey(error)) keyBox.setAttribute("aria-invalid", "true");
  byId("people", HTMLElement).hidden = true;
  showColumns(preview);
  const pick = preview?.nameColumns.length === 0 && preview.headings.length > 1;
  refuse(
    trouble(error) + (pick ? " Mark the right column below." : ""),
    ...ways.map((way) =>
      button(
        way.label,
        () => {
          choose(way.options);
        },
        "",
      ),
    ),
    isRefusal ? undo() : !isAboutTheKey(error) && button("Try again", () => void read(), ""),
  );
}

function refuse(words: string, ...actions: Child[]): void {
  fill(byId("list-problem", HTMLElement), problem(words, ...actions));
}

function undo(): Child {
  return (
    Object.keys(options).length > 0 &&
    button(
      "Undo my choices",
      () => {
        use(source);
      },
      "quiet",
    )
  );
}

function showColumns(preview?: Preview): void {
  const focused = document.activeElement?.id ?? "";
  fill(
    byId("columns", HTMLElement),
    ...(preview ? columns(preview, options, choose) : []),
    listed && undo(),
  );
  if (focused) document.getElementById(focused)?.focus();
}

function showDoubts(): void {
  const ask = ({ saw, action, options: fix }: Settlement) => {
    const canFix = Object.keys(fix).length > 0;
    const settle = () => {
      choose({ ...fix, only: [...(options.only ?? []), ...(fix.only ?? [])] });
    };
    const accept = () => {
      accepted.add(saw);
      showDoubts();
    };
    // Such an answer changes nothing, and would be a second button for the same thing.
    const onlyConfirms = /^(confirm|keep it)/.test(action);
    return notice(
      `Please check: ${saw}${canFix || action.includes("--") ? "" : ` To ${action}.`}`,
      canFix && !onlyConfirms && button(action.charAt(0).toUpperCase() + action.slice(1), settle),
      button("That is right", accept, ""),
    );
  };
  fill(byId("doubts", HTMLElement), ...openDoubts().map(ask));
  fill(byId("relay", HTMLElement), listed?.drawsByItself === false && notice(NO_RELAY));
}
