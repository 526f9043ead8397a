// A chain of the tests' own stands in for quicknet, whose beacons only drand can make.
import { bls12_381 } from "@noble/curves/bls12-381.js";
import { numberToBytesBE } from "@noble/curves/utils.js";
import { hash } from "./house.js";

const bls = bls12_381.shortSignatures;
const chain = bls.keygen(new Uint8Array(48).fill(1));

export const ROUND = 35_000_000;
export const DUE = 1692803367 + 3 * (ROUND - 1);
export const HOUSE_SEED = "0".repeat(64);
export const signatureOf = (round) =>
  bls.sign(bls.hash(Buffer.from(hash(numberToBytesBE(round, 8)), "hex")), chain.secretKey).toHex();
export const beaconSignature = signatureOf(ROUND);

/** The fields of a game that waits for that beacon. */
export const BEACON_GAME = { timestamp: DUE - 60, revealBy: DUE + 600, beaconRound: ROUND };

export const drawn = (receipt) => ({ ...receipt, houseSeed: HOUSE_SEED, beaconSignature });

/** The page, trusting this chain. Its policy no longer admits its script. */
export const onTestChain = (page) => page.replace(/83cf0f28\w{184}/, chain.publicKey.toHex());
