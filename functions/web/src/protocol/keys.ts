import { DER, ecdsa, weierstrass, type ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { p256, p384, p521 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

export interface Key {
  /** The protocol's `keyId`. */
  id: string;
  curve: ECDSA;
  point: Uint8Array;
}

// noble ships neither of the two smallest NIST curves; their parameters are from FIPS 186-4.
function nistCurve(p: bigint, n: bigint, b: bigint, Gx: bigint, Gy: bigint): ECDSA {
  return ecdsa(weierstrass({ p, n, h: 1n, a: p - 3n, b, Gx, Gy }), sha256);
}

const p192 = nistCurve(
  2n ** 192n - 2n ** 64n - 1n,
  0xffffffffffffffffffffffff99def836146bc9b1b4d22831n,
  0x64210519e59c80e70fa7e9ab72243049feb8deecc146b9b1n,
  0x188da80eb03090f67cbf20eb43a18800f4ff0afd82ff1012n,
  0x07192b95ffc8da78631011ed6b24cdd573f977a11e794811n,
);

const p224 = nistCurve(
  2n ** 224n - 2n ** 96n + 1n,
  0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
  0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
  0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
  0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
);

/** Each curve's SubjectPublicKeyInfo up to the point: for an uncompressed one, then a compressed one. */
const PREFIXES: [ECDSA, string, string][] = [
  [
    secp256k1,
    "3056301006072a8648ce3d020106052b8104000a034200",
    "3036301006072a8648ce3d020106052b8104000a032200",
  ],
  [
    p192,
    "3049301306072a8648ce3d020106082a8648ce3d030101033200",
    "3031301306072a8648ce3d020106082a8648ce3d030101031a00",
  ],
  [
    p224,
    "304e301006072a8648ce3d020106052b81040021033a00",
    "3032301006072a8648ce3d020106052b81040021031e00",
  ],
  [
    p256,
    "3059301306072a8648ce3d020106082a8648ce3d030107034200",
    "3039301306072a8648ce3d020106082a8648ce3d030107032200",
  ],
  [
    p384,
    "3076301006072a8648ce3d020106052b81040022036200",
    "3046301006072a8648ce3d020106052b81040022033200",
  ],
  [
    p521,
    "30819b301006072a8648ce3d020106052b8104002303818600",
    "3058301006072a8648ce3d020106052b81040023034400",
  ],
];

/** Undefined unless `der` is a valid key on one of the protocol's curves. */
export function keyFromDer(der: Uint8Array): Key | undefined {
  const hex = bytesToHex(der);
  for (const [curve, long, short] of PREFIXES) {
    const prefix = [long, short].find((start) => hex.startsWith(start));
    if (prefix === undefined) continue;
    try {
      const point = curve.Point.fromHex(hex.slice(prefix.length));
      const canonical = long + point.toHex(false);
      if (hex !== canonical && hex !== short + point.toHex(true)) return undefined;
      return { id: bytesToHex(sha256(hexToBytes(canonical))), curve, point: point.toBytes(false) };
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** A point names no curve: one of 33 bytes may lie on both secp256k1, which comes first, and P-256. */
export function keysWithPoint(point: string): Key[] {
  return PREFIXES.flatMap(([, ...prefixes]) => prefixes)
    .map((prefix) => keyFromDer(hexToBytes(prefix + point)))
    .filter((key) => key !== undefined);
}

export function isSecp256k1(key: Key): boolean {
  return key.curve === secp256k1;
}

/** A raw or DER signature as `r‖s` in hex, with S untouched. A value of the raw length is raw. */
export function rawSignature(key: Key, bytes: Uint8Array): string | undefined {
  const { BYTES, ORDER } = key.curve.Point.Fn;
  if (bytes.length === 2 * BYTES) return bytesToHex(bytes);
  try {
    const { r, s } = DER.toSig(bytes, BYTES + 1);
    return r < ORDER && s < ORDER
      ? [r, s].map((n) => n.toString(16).padStart(2 * BYTES, "0")).join("")
      : undefined;
  } catch {
    return undefined;
  }
}

/** ECDSA over SHA-256 on every curve, with high S or low. */
export function signs(key: Key, messageHex: string, signature: string): boolean {
  return key.curve.verify(hexToBytes(signature), sha256(hexToBytes(messageHex)), key.point, {
    prehash: false,
    lowS: false,
    format: "compact",
  });
}
