// A house of the tests' own, on Node's crypto, for receipts that no honest server would sign.
import { createHash, createPublicKey, generateKeyPairSync, sign } from "node:crypto";

export const hash = (data) => createHash("sha256").update(data).digest("hex");

const { privateKey: ownKey } = generateKeyPairSync("ec", { namedCurve: "secp256k1" });
const keyId = (key) => hash(createPublicKey(key).export({ type: "spki", format: "der" }));

export const trustedKeyIds = [keyId(ownKey)];

/** A joint revolver game's receipt. */
export function signJoint(fields, key = ownKey) {
  const game = {
    gameId: "g",
    timestamp: 1,
    revealBy: 2,
    houseHash: hash("0".repeat(64)),
    playerHashes: [],
    beaconRound: 0,
    ...fields,
  };
  const statement = [
    "fairdraw/1 joint",
    `gameId ${game.gameId}`,
    `keyId ${keyId(key)}`,
    `timestamp ${game.timestamp}`,
    `revealBy ${game.revealBy}`,
    `terms ${hash("")}`,
    `bets ${hash("")}`,
    `draws ${hash("integer 0 5 1")}`,
    `houseHash ${game.houseHash}`,
    `playerHashes ${hash(game.playerHashes.join(","))}`,
    `beaconRound ${game.beaconRound}\n`,
  ].join("\n");
  return {
    ...game,
    scheme: "joint",
    draws: [{ type: "integer", min: 0, max: 5 }],
    publicKey: createPublicKey(key).export({ type: "spki", format: "pem" }),
    signature: sign("sha256", Buffer.from(statement), { key, dsaEncoding: "ieee-p1363" }).toString(
      "hex",
    ),
  };
}
