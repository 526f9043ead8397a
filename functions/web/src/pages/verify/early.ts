// Runs from the page's first bytes, while the rest of it is still on its way.
import { askEarly } from "../../site/games.js";
import { linkedGameId } from "./address.js";

const gameId = linkedGameId();
if (gameId !== undefined && !("saved" in document.documentElement.dataset)) askEarly(gameId);
// The first formatter of dates loads the browser's tables, and the processor is idle now.
setTimeout(() => new Intl.DateTimeFormat(undefined, { timeStyle: "long" }).format());
