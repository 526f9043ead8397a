import { ecdsa, weierstrass, type ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { sha256 } from "@noble/hashes/sha2.js";

export { p256, p384, p521 } from "@noble/curves/nist.js";

// noble ships neither of the two smallest NIST curves; their parameters are from FIPS 186-4.
function nistCurve(p: bigint, n: bigint, b: bigint, Gx: bigint, Gy: bigint): ECDSA {
  return ecdsa(weierstrass({ p, n, h: 1n, a: p - 3n, b, Gx, Gy }), sha256);
}

export const p192 = nistCurve(
  2n ** 192n - 2n ** 64n - 1n,
  0xffffffffffffffffffffffff99def836146bc9b1b4d22831n,
  0x64210519e59c80e70fa7e9ab72243049feb8deecc146b9b1n,
  0x188da80eb03090f67cbf20eb43a18800f4ff0afd82ff1012n,
  0x07192b95ffc8da78631011ed6b24cdd573f977a11e794811n,
);

export const p224 = nistCurve(
  2n ** 224n - 2n ** 96n + 1n,
  0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
  0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
  0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
  0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
);
