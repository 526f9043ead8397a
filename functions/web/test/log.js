// A register of the tests' own, on Node's crypto, that will sign and serve any history.
import { createHash, generateKeyPairSync, sign } from "node:crypto";

const sha = (...parts) => createHash("sha256").update(Buffer.concat(parts)).digest();
const base64 = (...parts) => Buffer.concat(parts).toString("base64");

function noteKey(type, nameFor) {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const raw = publicKey.export({ type: "spki", format: "der" }).subarray(-32);
  return namedKey(type, nameFor, raw, (message) => sign(null, message, privateKey));
}

export function namedKey(type, nameFor, raw, signatureOf) {
  const id = sha(raw).toString("hex").slice(0, 8);
  const name = nameFor(id);
  const keyId = sha(Buffer.from(`${name}\n`), Buffer.of(type), raw).subarray(0, 4);
  return {
    id,
    name,
    vkey: `${name}+${keyId.toString("hex")}+${base64(Buffer.of(type), raw)}`,
    line: (text, before = Buffer.of()) =>
      `— ${name} ${base64(keyId, before, signatureOf(Buffer.from(text)))}\n`,
  };
}

export function newWitness(name = "witness.example/w") {
  const { vkey, line } = noteKey(4, () => name);
  const cosign = (note, time) => {
    const stamp = Buffer.alloc(8);
    stamp.writeBigUInt64BE(BigInt(time));
    const text = `${note.split("\n\n").at(-2)}\n`;
    return note + line(`cosignature/v1\ntime ${time}\n${text}`, stamp);
  };
  return { vkey, cosign };
}

export class Log {
  #roots = new Map();

  constructor(entries = [], key = noteKey(1, (id) => `house.example/register/${id}`)) {
    Object.assign(this, { entries: [...entries], key });
  }

  /** Another history under the same key. */
  fork = (entries) => new Log(entries, this.key);

  root(from, to) {
    if (to === 0) return sha();
    if (to - from === 1) return sha(Buffer.of(0), Buffer.from(this.entries[from]));
    const name = `${from} ${to}`;
    const middle = split(from, to);
    if (!this.#roots.has(name))
      this.#roots.set(name, sha(Buffer.of(1), this.root(from, middle), this.root(middle, to)));
    return this.#roots.get(name);
  }

  path(index, from, to) {
    if (to - from === 1) return [];
    const middle = split(from, to);
    return index < middle
      ? [...this.path(index, from, middle), this.root(middle, to)]
      : [...this.path(index, middle, to), this.root(from, middle)];
  }

  checkpoint(size = this.entries.length) {
    const text = `${this.key.name}\n${size}\n${base64(this.root(0, size))}\n`;
    return `${text}\n${this.key.line(text)}`;
  }

  proof(index, size = this.entries.length) {
    const path = this.path(index, 0, size).map((hash) => `${base64(hash)}\n`);
    return `c2sp.org/tlog-proof@v1\nindex ${index}\n${path.join("")}\n${this.checkpoint(size)}`;
  }

  /** Undefined for a tile that the log does not have. */
  tile(path) {
    const [, level, digits, width = 256] = /^(\w+)\/([x\d/]+)(?:\.p\/(\d+))?$/.exec(path);
    const first = 256 * Number(digits.replace(/\D/g, ""));
    const span = level === "entries" ? 1 : 256 ** level;
    if ((first + Number(width)) * span > this.entries.length) return undefined;
    const items = Array.from({ length: width }, (_, i) => {
      if (level !== "entries") return this.root((first + i) * span, (first + i + 1) * span);
      const entry = Buffer.from(this.entries[first + i]);
      return Buffer.concat([Buffer.of(entry.length >> 8, entry.length & 255), entry]);
    });
    return Buffer.concat(items);
  }
}

const split = (from, to) => from + 2 ** (31 - Math.clz32(to - from - 1));

/** What a site with these registers has at a path that begins with `register`, if anything. */
export function served(logs, path) {
  const [, id, rest] = /^register(?:\/(\w+)\/(.+)|\?.*)?$/.exec(path);
  const registers = logs.map(({ key }) => ({ id: key.id, key: key.vkey }));
  if (!id) return Buffer.from(JSON.stringify({ registers }));
  const log = logs.find(({ key }) => key.id === id);
  return log && (rest === "checkpoint" ? Buffer.from(log.checkpoint()) : log.tile(rest.slice(5)));
}
