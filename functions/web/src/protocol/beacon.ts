import { numberToBytesBE } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";
import * as curves from "./curves/lazy.js";

const QUICKNET_KEY =
  "83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c" +
  "8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb" +
  "5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a";
const TAG = "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";

/** When a quicknet round is published. The largest rounds would lose digits as a number. */
export function dueAt(round: number): bigint {
  return 1692803367n + 3n * (BigInt(round) - 1n);
}

export function isBeacon(round: number, signature: string): boolean {
  const { shortSignatures: bls, G2 } = curves.bls();
  try {
    // Decoding checks the subgroup. The bytes enter the outcome, so only one spelling may pass.
    const point = bls.Signature.fromHex(signature);
    if (point.is0() || bls.Signature.toHex(point) !== signature) return false;
    return bls.verify(
      point,
      bls.hash(sha256(numberToBytesBE(round, 8)), TAG),
      G2.Point.fromHex(QUICKNET_KEY),
    );
  } catch {
    return false;
  }
}
