// Runs from the page's first bytes, while the rest of it is still on its way.
import { askEarly } from "../../site/games.js";
import { linkedGameId } from "./address.js";

const gameId = linkedGameId();
if (gameId !== undefined && !("saved" in document.documentElement.dataset)) askEarly(gameId);
// The first local time loads the browser's tables. On a slow network the processor is idle now.
setTimeout(() => {
  if (!document.getElementById("keys"))
    new Intl.DateTimeFormat(undefined, { timeStyle: "long" }).format();
}, 200);
