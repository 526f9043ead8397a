// The bits that padding leaves over must be zero, so that any bytes have one spelling.
const CANONICAL = /^[A-Za-z0-9+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;

/** Undefined unless the text is standard base64, padded and canonical. */
export function fromBase64(text: string): Uint8Array | undefined {
  return text.length % 4 === 0 && CANONICAL.test(text)
    ? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))
    : undefined;
}
