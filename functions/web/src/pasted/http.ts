// The status line and headers that `curl -i` saves before a reply's body.
import { malformed } from "../fields/refusal.js";

// A head ends at an empty line or, where a paste lost that, at the JSON.
export const HEAD = /HTTP\/[0-9.]{1,3} (\d{3})(?!\d)[^]*?(\n[ \t\r]*(?=[\n{[])|$)\s*/y;

/** What follows the last head, since each redirect and `100 Continue` has one. */
export function body(text: string): string {
  let status = 0;
  let start = 0;
  HEAD.lastIndex = 0;
  for (let head; (head = HEAD.exec(text)); start = HEAD.lastIndex) status = Number(head[1]);
  if (status >= 400 && text[start] !== "{")
    throw malformed(
      `This is an error reply, with HTTP status ${status}, not a round. Check the game's link, and fetch it again.`,
    );
  if (status > 0 && start === text.length)
    throw malformed(
      `This reply has headers, with HTTP status ${status}, but no body. Fetch it again, following redirects.`,
    );
  return text.slice(start);
}
