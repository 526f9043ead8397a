import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { SignedRound } from "./round.js";

/** The protocol's `H`. */
export function hashText(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

export function textToHex(text: string): string {
  return bytesToHex(utf8ToBytes(text));
}

export function lines(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${value}\n`)
    .join("");
}

/** The signed text. It is only ever built, never parsed, so what is shown is what was signed. */
export function statement(round: SignedRound): string {
  const { gameId, timestamp, revealBy, terms, bets } = round.header;
  const head = lines({
    "fairdraw/1": round.kind,
    gameId,
    keyId: round.key.id,
    timestamp,
    revealBy,
    terms: hashText(terms),
    bets: hashText(bets.join(",")),
  });
  if (round.kind === "classic") {
    return (
      head +
      lines({
        chambers: round.chambers,
        proof: round.proof,
        bulletIndexHash: round.bulletIndexHash,
      })
    );
  }
  return (
    head +
    lines({
      draws: hashText(round.draws.map(({ text }) => text).join(";")),
      houseHash: round.houseHash,
      playerHashes: hashText(round.playerHashes.join(",")),
      beaconRound: round.beaconRound,
    })
  );
}
