import { JsonObject, toJson, type Json, type Member } from "./json.js";
import { invalid, malformed, must, Refusal } from "./refusal.js";
import { withoutSpaces } from "./text.js";

/** Reads a value, or throws a refusal that names `field`. */
export type Shape<T> = (field: string, value: Json) => T;

const MOST_COPIES = 8;
// The Python package's names, and other sites'.
const OTHER_NAMES = new Map([
  ["hashedserverseed", "serverseedhash"],
  ["serverseedhashed", "serverseedhash"],
  ["revolverchambers", "chambers"],
  ["publickeypem", "publickey"],
]);

export function fold(name: string): string {
  const folded = withoutSpaces(name)
    .replace(/[_-]/g, "")
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return OTHER_NAMES.get(folded) ?? folded;
}

/**
 * An object's fields, by their names in any letter case and with any separators. Null counts as
 * absent, and a repeated field must agree with itself.
 */
export class Fields {
  /** What a reader has done so far with each member that it touched. */
  readonly uses = new Map<Member, "read" | "alias">();
  private readonly members: { member: Member; key: string }[];

  constructor(readonly object: JsonObject) {
    this.members = object.members
      .filter(([, value]) => value !== null)
      .map((member) => ({ member, key: fold(member[0]) }));
  }

  static of(input: unknown): Fields {
    const json = toJson(input);
    if (json instanceof JsonObject) return new Fields(json);
    throw malformed("The input must be one JSON object, in { and }.");
  }

  has(name: string): boolean {
    return this.copies(name).length > 0;
  }

  /** `identity` gives the part of a result that two copies must share. */
  optional<T>(
    name: string,
    shape: Shape<T>,
    identity: (result: T) => string = JSON.stringify,
  ): T | undefined {
    return agreed(name, shape, this.take(this.copies(name)), identity);
  }

  /**
   * A field whose name a game may also use for data of its own, which is then ignored. A value that
   * fits `mark` is ours, and must have the shape.
   */
  ifShaped<T>(name: string, shape: Shape<T>, mark: Shape<unknown> = shape): T | undefined {
    const copies = this.copies(name).filter(([, value]) => fits(value, mark));
    return agreed(name, shape, this.take(copies), JSON.stringify);
  }

  required<T>(name: string, shape: Shape<T>, identity?: (result: T) => string): T {
    const result = this.optional(name, shape, identity);
    must(result !== undefined, name, "is missing");
    return result;
  }

  /**
   * Lets members under other names stand for the field `name`, if it is absent and they have its
   * `shape`. `isAlias` is asked about each name as it is matched.
   */
  adopt(name: string, isAlias: (key: string) => boolean, shape: Shape<unknown>): void {
    const wanted = fold(name);
    const absent = !this.has(name);
    for (const each of this.members) {
      if (each.key === wanted || !isAlias(each.key)) continue;
      this.uses.set(each.member, "alias");
      if (absent && fits(each.member[1], shape)) each.key = wanted;
    }
  }

  /** Has whatever stands under this name, and has not been read, named as not checked. */
  passOver(name: string): void {
    for (const member of this.copies(name))
      if (!this.uses.has(member)) this.uses.set(member, "alias");
  }

  /** Refuses, by name, any field but those `allowed` in `what`. */
  allowOnly(what: string, allowed: string[]): void {
    const keys = allowed.map(fold);
    const other = this.members.find(({ key }) => !keys.includes(key))?.member[0];
    if (other === undefined) return;
    throw invalid(
      other.length > 64 ? `${other.slice(0, 64)}...` : other,
      `is not a field of ${what}; its fields are ${allowed.join(", ")}`,
    );
  }

  private copies(name: string): Member[] {
    const wanted = fold(name);
    return this.members.filter(({ key }) => key === wanted).map(({ member }) => member);
  }

  private take(copies: Member[]): Json[] {
    for (const member of copies) this.uses.set(member, "read");
    return copies.map(([, value]) => value);
  }
}

function fits(value: Json, shape: Shape<unknown>): boolean {
  try {
    shape("", value);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function agreed<T>(
  name: string,
  shape: Shape<T>,
  copies: Json[],
  identity: (result: T) => string,
): T | undefined {
  // Reading a key or an alpha is costly, and 1 MiB has room for thousands of copies.
  must(copies.length <= MOST_COPIES, name, `is given more than ${MOST_COPIES} times`);
  const results = copies.map((value) => shape(name, value));
  must(
    results.length < 2 || new Set(results.map((result) => identity(result))).size === 1,
    name,
    "is given twice, with different values",
  );
  return results[0];
}

/** An object as `read` reads it. A refusal names its field as inside the object. */
export function nested<T>(read: (fields: Fields) => T): Shape<T> {
  return (field, value) => {
    must(value instanceof JsonObject, field, "must be an object");
    try {
      return read(new Fields(value));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.code, `${field}.${error.message}`, `${field}.${error.field ?? ""}`);
    }
  };
}
