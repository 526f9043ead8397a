import { HIDDEN } from "./unseen.js";

const BLANK = /[\p{Zs}\t\n\r\u115f\u1160\u2800\u3164\uffa0]/gu;
// People on a phone leave out accents, and the points of Hebrew and Arabic.
const UNTYPED = new RegExp(
  String.raw`${HIDDEN}|[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u0640\u064b-\u0652]`,
  "gu",
);

// Cyrillic, Greek and Arabic letters, above the ones that they or their capitals pass for.
const FROM = "авекмнорстухіјѕαβεζηικμνορτυχςıيكى’";
const TO = "abekmhopctyxijsabezhikmnoptyxσiیکی'";
const ALIKE = new RegExp(`[${FROM}]`, "g");

/** The same for two texts that a reader could take for each other. */
export function look(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .replace(BLANK, " ")
        .normalize("NFKD")
        .replace(UNTYPED, "")
        .toLowerCase()
        .replaceAll("ß", "ss")
        .replace(ALIKE, (letter) => TO.charAt(FROM.indexOf(letter)));
  // In most fonts, a capital I is a small l.
  return plain.replaceAll("i", "l").replace(/ {2,}/g, " ").trim();
}
