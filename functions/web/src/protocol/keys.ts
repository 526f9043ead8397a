import { DER, type ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { nist } from "./curves/lazy.js";

export interface Key {
  /** The protocol's `keyId`. */
  id: string;
  curve: ECDSA;
  point: Uint8Array;
}

/** Each curve's SubjectPublicKeyInfo up to the point: for an uncompressed one, then a compressed one. */
const PREFIXES: [() => ECDSA, string, string][] = [
  [
    () => secp256k1,
    "3056301006072a8648ce3d020106052b8104000a034200",
    "3036301006072a8648ce3d020106052b8104000a032200",
  ],
  [
    () => nist().p192,
    "3049301306072a8648ce3d020106082a8648ce3d030101033200",
    "3031301306072a8648ce3d020106082a8648ce3d030101031a00",
  ],
  [
    () => nist().p224,
    "304e301006072a8648ce3d020106052b81040021033a00",
    "3032301006072a8648ce3d020106052b81040021031e00",
  ],
  [
    () => nist().p256,
    "3059301306072a8648ce3d020106082a8648ce3d030107034200",
    "3039301306072a8648ce3d020106082a8648ce3d030107032200",
  ],
  [
    () => nist().p384,
    "3076301006072a8648ce3d020106052b81040022036200",
    "3046301006072a8648ce3d020106052b81040022033200",
  ],
  [
    () => nist().p521,
    "30819b301006072a8648ce3d020106052b8104002303818600",
    "3058301006072a8648ce3d020106052b81040023034400",
  ],
];

/** Undefined unless `der` is a valid key on one of the protocol's curves. */
export function keyFromDer(der: Uint8Array): Key | undefined {
  const hex = bytesToHex(der);
  for (const [setUp, long, short] of PREFIXES) {
    const prefix = [long, short].find((start) => hex.startsWith(start));
    if (prefix === undefined) continue;
    const curve = setUp();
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
