// Which of the site's witnesses are missing from a raffle's registration.
import type { GameRecord, Keys } from "../../client/api.js";
import { FairdrawError } from "../../client/error.js";
import { examineInput } from "../../examine.js";
import { witnessesAmong } from "../../register/witnesses.js";

/** Their names. The raffle's page checks the same cosignatures, and would fail on a bad one. */
export function silentWitnesses(record: GameRecord, keys: Keys): string[] {
  const named = witnessesAmong(keys.witnesses);
  if (!record.registration || named.length === 0) return [];
  const trustedWitnesses = named.map(({ vkey }) => vkey);
  const examined = examineInput(record, { trustedWitnesses }, { asReply: true });
  const cosigned = examined.round && examined.place?.witnesses;
  if (!cosigned) throw new FairdrawError("bad-reply", "A witness's signature on it is false.");
  return named
    .filter(({ vkey }) => !cosigned.some(({ key }) => key === vkey))
    .map(({ name }) => name);
}
