import { bls12_381 } from "@noble/curves/bls12-381.js";

// Its table speeds up signing, and a page that checks one beacon would spend longer on it than on the pairing.
bls12_381.G2.Point.BASE.precompute(1);

export const { shortSignatures, G2 } = bls12_381;
