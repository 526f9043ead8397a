// A signed round's `registration`, and the witnesses that a verifier is given.
import { nested, type Fields, type Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { hex, text } from "../fields/shapes.js";
import { trim } from "../fields/text.js";
import type { Registration } from "../protocol/statement.js";
import { LOG, readVkey, WITNESS, type NoteKey } from "../tlog/note.js";

const LONGEST_PROOF = 65_536;

export function readRegistration(fields: Fields): Registration | undefined {
  // A house may have a field of its own by that name.
  return fields.ifShaped(
    "registration",
    nested((inside) => ({
      organiser: inside.optional("organiser", organiser),
      register: inside.required("register", vkey(LOG, "a register's Ed25519 key")),
      signature: inside.required("signature", hex(128)),
      proof: inside.required("proof", proof),
    })),
    nested((inside) => inside.required("proof", () => true)),
  );
}

const organiser: Shape<string> = (field, value) => {
  const name = text(field, value);
  must(/^[a-z0-9]{2,20}$/.test(name), field, "must be 2 to 20 lower-case letters or digits");
  return name;
};

// Whatever else is wrong with it fails the check.
const proof: Shape<string> = (field, value) => {
  const result = text(field, value);
  must(
    result.length <= 2 * LONGEST_PROOF && Array.from(result).length <= LONGEST_PROOF,
    field,
    `must have at most ${LONGEST_PROOF} characters`,
  );
  return result;
};

function vkey(type: number, what: string): Shape<NoteKey> {
  return (field, value) => {
    const key = readVkey(trim(text(field, value)), type);
    must(key !== undefined, field, `must be ${what}, as NAME+ID+KEY`);
    return key;
  };
}

export const witness = vkey(WITNESS, "a witness's Ed25519 key for cosignatures");
