// Finds the one round in what somebody pasted or saved, or says what that is instead.
import { Fields } from "../fields/fields.js";
import { JsonObject, toJson, type Json } from "../fields/json.js";
import { malformed, Refusal } from "../fields/refusal.js";
import { startsAsJson } from "../fields/text.js";
import { hasAHashOfItsOwn, holdsRound, isRound, onlyRound } from "../reading/wrapper.js";
import { body } from "./http.js";
import { labelledAsJson, labelledRounds } from "./labelled.js";
import { mistakeInObject, mistakeInText, refuseOtherFormats } from "./mistakes.js";

const SEVERAL =
  "This holds more than one round. Send one at a time, or give the file to the page or to fairdraw verify.";

/** `reader` gets the round's fields, and the whole JSON that they were found in. */
export function readPasted<T>(input: unknown, reader: (fields: Fields, document: Json) => T): T {
  const value = toJson(input, asJson);
  let refusal = malformed;
  if (value instanceof JsonObject && !hasAHashOfItsOwn(value)) {
    try {
      return reader(new Fields(value), value);
    } catch (asARound) {
      if (!(asARound instanceof Refusal) || isRound(value)) throw asARound;
      // Only the detail changes, since programs rely on the code and the field.
      refusal = (detail) => new Refusal(asARound.code, detail, asARound.field);
      if (!holdsRound(value)) throw refusal(mistakeInObject(value) ?? asARound.message);
    }
  }
  if (!holdsRound(value))
    throw malformed("This holds no round. A round is one JSON object, in { and }.");
  const round = onlyRound(value);
  if (!round) throw refusal(SEVERAL);
  return reader(new Fields(round), value);
}

function asJson(pasted: string): string {
  const text = body(pasted);
  if (text === "" || startsAsJson(text)) return text;
  refuseOtherFormats(text);
  const [cells, ...others] = labelledRounds(text);
  if (!cells) throw mistakeInText(text);
  if (others.length > 0) throw malformed(SEVERAL);
  return labelledAsJson(cells);
}
