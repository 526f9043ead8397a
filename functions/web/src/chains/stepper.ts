// Hashes a hash again and again. Millions of steps take a phone seconds, so a step allocates nothing.
import { _SHA256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

/** The four hex digits of the low 16 bits, as ASCII in one word. */
function ascii(bits: number): number {
  const nibbles =
    ((bits & 0xf000) << 12) | ((bits & 0xf00) << 8) | ((bits & 0xf0) << 4) | (bits & 0xf);
  const letters = ((nibbles + 0x06060606) >>> 4) & 0x01010101;
  return (nibbles + 0x30303030 + letters * 39) | 0;
}

/** It drives noble's compression itself, since every message has one length and so one padding. */
class Stepper extends _SHA256 {
  private readonly initial = this.S.slice();
  private readonly rawBlock = padded(32, 64);
  private readonly textBlocks = padded(64, 128);

  repeat(hash: string, steps: number, isRaw: boolean): string {
    const state = this.S;
    const bytes = hexToBytes(hash);
    const words = new DataView(bytes.buffer);
    for (let i = 0; i < 8; i++) state[i] = words.getInt32(4 * i);
    for (let step = 0; step < steps; step++)
      if (isRaw) this.rawStep();
      else this.textStep();
    for (let i = 0; i < 8; i++) words.setInt32(4 * i, state[i] ?? 0);
    return bytesToHex(bytes);
  }

  private rawStep(): void {
    const { S: state, initial, rawBlock } = this;
    for (let i = 0; i < 8; i++) {
      rawBlock.setInt32(4 * i, state[i] ?? 0);
      state[i] = initial[i] ?? 0;
    }
    this.process(rawBlock, 0);
  }

  private textStep(): void {
    const { S: state, initial, textBlocks } = this;
    for (let i = 0; i < 8; i++) {
      const word = state[i] ?? 0;
      textBlocks.setInt32(8 * i, ascii(word >>> 16));
      textBlocks.setInt32(8 * i + 4, ascii(word));
      state[i] = initial[i] ?? 0;
    }
    this.process(textBlocks, 0);
    this.process(textBlocks, 64);
  }
}

function padded(length: number, size: number): DataView {
  const blocks = new DataView(new ArrayBuffer(size));
  blocks.setUint8(length, 0x80);
  blocks.setUint32(size - 4, 8 * length);
  return blocks;
}

let stepper: Stepper | undefined;

/** The hash, in hex, that so many steps give. */
export function repeat(hash: string, steps: number, isRaw: boolean): string {
  return (stepper ??= new Stepper()).repeat(hash, steps, isRaw);
}
