// The service's words, for somebody who has no command line.
import { FairdrawError } from "../../client/error.js";

/** Query parameters of POST /lists. */
export type Options = Record<string, string[]>;

/** Without the sentences that name an option. */
export function plainly(text: string): string {
  return text
    .split(/(?<=\.) (?=[A-Z])/)
    .map((sentence) => sentence.replace(/, or (give |choose another column with )?--.*/, "."))
    .filter((sentence) => !/(^| )--[a-z]/.test(sentence))
    .join(" ");
}

export const isAboutTheKey = (error: unknown) =>
  error instanceof FairdrawError &&
  (error.code === "unauthorized" || error.field === "operatorKey");

export function trouble(error: unknown): string {
  if (!(error instanceof FairdrawError))
    return "The browser could not do that. If your file has changed, choose it again.";
  if (isAboutTheKey(error))
    return "This site does not know that key. Check that you pasted all of it, or ask whoever gave it to you.";
  if (error.field === "drawAt")
    return "The site's clock says that this time has passed, or is over a year away. Choose another.";
  if (error.code === "unavailable" && error.field === "register")
    return "This site's register takes no more raffles, most likely because the site was restored from a backup. Ask whoever runs the site to start a new register, and then try again here. Or go back, and leave this raffle out of the register.";
  switch (error.code) {
    case "needs-key":
      return "Your key is needed to finish registering it. Enter the key, and try again.";
    case "not-registered":
      return "The raffle exists, but it is too late to change its place in the register.";
    case "forbidden":
      return "Your key may not make this raffle. Ask whoever gave it to you.";
    case "too-large":
      return "That is over the limit of 4 MB. Delete the columns that you do not need, or use shorter names.";
    case "unreachable":
    case "unavailable":
    case "throttled":
    case "internal":
      return "The site is not answering just now. Nothing that you typed is lost. Try again in a moment.";
    case "bad-reply":
      return `The site's answer is not what was asked for, so do not publish anything from it. ${error.message}`;
    default:
      return plainly(error.message) || "That choice does not fit this list.";
  }
}
