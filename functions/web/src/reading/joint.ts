import { draws } from "../draws/read.js";
import type { Fields, Shape } from "../fields/fields.js";
import { must } from "../fields/refusal.js";
import { anyWhole, HASH, hex, listOf, text, whole } from "../fields/shapes.js";
import type { JointRound } from "../protocol/joint.js";
import { statementAlpha } from "./alpha.js";
import { readKey, signedValues } from "./header.js";

export function readJoint(fields: Fields): JointRound {
  const key = readKey(fields);
  const playerHashes = fields.optional("playerHashes", listOf(HASH, 100)) ?? [];
  const beaconRound = fields.optional("beaconRound", whole(0)) ?? 0;
  must(new Set(playerHashes).size === playerHashes.length, "playerHashes", "must all be different");
  must(
    playerHashes.length > 0 || beaconRound !== 0,
    "playerHashes",
    "must have at least one hash in a joint game with no beacon",
  );
  const list = fields.required("draws", draws);
  // Any other game may use these two names for data of its own.
  const names = (field: string) =>
    list.some(({ raffle }) => raffle) ? fields.optional(field, listOf(text)) : undefined;
  return {
    kind: "joint",
    draws: list,
    playerHashes,
    beaconRound,
    ...signedValues(fields, key),
    houseHash: fields.required("houseHash", HASH),
    alpha: fields.optional("alpha", statementAlpha),
    houseSeed: fields.optional("houseSeed", HASH),
    playerSeeds:
      fields.optional("playerSeeds", seeds(playerHashes.length)) ?? playerHashes.map(() => null),
    beaconSignature: fields.optional("beaconSignature", hex(96)),
    beta: fields.optional("beta", HASH),
    results: fields.optional("results", listOf(listOf(whole()))),
    bulletIndex: fields.ifShaped("bulletIndex", anyWhole),
    winners: names("winners"),
    spares: names("spares"),
  };
}

function seeds(seats: number): Shape<(string | null)[]> {
  return (field, value) => {
    must(
      Array.isArray(value) && value.length === seats,
      field,
      "must be a list as long as playerHashes, with null for a missing seed",
    );
    return listOf((seat, seed) => (seed === null ? null : HASH(seat, seed)))(field, value);
  };
}
