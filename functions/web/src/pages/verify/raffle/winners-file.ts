// A raffle's winners and spares as CSV. The command line's WinnersFile writes the same bytes.
import type { Raffle } from "../../../draws/draw.js";
import { prizeAt } from "../pictures/prizes.js";

// What a spreadsheet may take for a formula, a number, a date or a truth value. The ranges are spelt
// out, since Java and a browser may know different versions of Unicode.
const NOT_TEXT = [
  /^(?!#[0-9a-f]{32}$)[ -@\u00a0-\u00bf\u0660-\u0669\u06f0-\u06f9\u2000-\u22ff\u3000\ufe50-\uff20]/,
  /^(true|false)$/i,
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)[ ,./-]*[0-9]/i,
];
// Where the list separator is a semicolon, Excel starts a cell after each, quoted or not.
const INNER_FORMULA = /;(?=[ "]*[=+@'-])/g;
// Excel shows a longer number with an exponent, and rounds one of over 15 digits.
const MOST_DIGITS = 11;

export function winnersFile(raffle: Raffle, drawn: number[]): string {
  const rows = drawn.map((index, place) => {
    const prize = prizeAt(raffle, place);
    const tickets = raffle.tickets[index] ?? "";
    return [
      place < raffle.winners ? place + 1 : `spare ${place - raffle.winners + 1}`,
      prize ? cell(prize.name) : "",
      cell(raffle.names[index] ?? ""),
      tickets.length > MOST_DIGITS ? cell(tickets) : tickets,
      index + 1,
    ].join();
  });
  return `\ufeffplace,prize,name,tickets,number in the list\r\n${rows.join("\r\n")}\r\n`;
}

function cell(text: string): string {
  const mark = NOT_TEXT.some((pattern) => pattern.test(text)) ? "'" : "";
  return `"${mark}${text.replace(INNER_FORMULA, ";'").replaceAll('"', '""')}"`;
}
