// Rounds whose registrations are altered, for Java and JavaScript to agree on.
import { ed25519 } from "@noble/curves/ed25519.js";
import { bytesToNumberLE, numberToBytesLE } from "@noble/curves/utils.js";
import { sha512 } from "@noble/hashes/sha2.js";
import { BEACON_GAME, DUE } from "../chain.js";
import { register, signJoint } from "../house.js";
import { Log, namedKey, newWitness } from "../log.js";
import { mutateText } from "../mutate.js";
import { own } from "../vectors.js";
import { COUNT, pick } from "./chance.js";

const WITNESSES = [newWitness("one"), newWitness("two")];
export const trustedWitnesses = [
  own("register.json").trustedWitness,
  ...WITNESSES.map(({ vkey }) => vkey),
];

export function alteredRegistrations(alterObject) {
  const vectors = own("register.json").cases.map(({ round }) => round);
  // With no beacon to check, they cost a tenth as much.
  const pending = vectors
    .filter(({ registration }) => registration?.proof)
    .map((round) => ({
      ...round,
      beaconSignature: null,
      beta: null,
      results: null,
      winners: null,
      spares: null,
    }));
  const titled = [
    ["\ufeff\u200b\n Fair \u3000\u0085x", "Fair"],
    ["\u2028Fair\u1680", "\u2028Fair\u1680"],
    [`${"😀".repeat(79)} x`, "😀".repeat(79)],
    ["\u0001Fair", ""],
  ].map(([terms, title]) =>
    register(new Log(["a"]), { ...signJoint({ ...BEACON_GAME, terms }), title }),
  );
  const withField = (round, name, value) => ({
    ...round,
    registration: { ...round.registration, [name]: value },
  });
  const cosigned = (round) =>
    withField(
      round,
      "proof",
      [0, 1, 2].reduce(
        (note) =>
          pick(WITNESSES).cosign(note, pick([0, DUE - 1, DUE, DUE, 2 ** 53 - 1, 2n ** 53n])),
        round.registration.proof,
      ),
    );
  const edits = [
    (round) => ({ ...round, registration: alterObject(round.registration) }),
    (round) => withField(round, "register", mutateText(round.registration.register)),
    ...Array(4).fill((round) => withField(round, "proof", mutateText(round.registration.proof))),
    () => cosigned(pick(titled)),
  ];
  const { registration } = vectors[0];
  return [
    ...pending,
    ...titled,
    ...oddKeys().map((key) => register(new Log([], key), signJoint(BEACON_GAME))),
    ...["classic.json", "series.json"].map((file) => ({
      ...own(file).cases[0].round,
      registration,
    })),
    ...Array.from({ length: COUNT / 10 }, () => pick(edits)(pick(pending))),
  ];
}

/** Keys and signatures with points of small order, on which Ed25519's verifiers are known to differ. */
function oddKeys() {
  const { BASE, ZERO, Fn } = ed25519.Point;
  const small = ed25519.Point.fromHex(
    "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
  );
  const point = (scalar, plus) => BASE.multiplyUnsafe(scalar).add(plus).toBytes();
  return [
    [5n, small, 7n, ZERO],
    [5n, ZERO, 7n, small],
    [5n, ZERO, 0n, ZERO],
    [5n, ZERO, 0n, small],
    [0n, ZERO, 7n, ZERO],
    [0n, small, 7n, ZERO],
    [5n, ZERO, 7n, ZERO, Fn.ORDER],
  ].map(([secret, inKey, nonce, inNonce, over = 0n]) => {
    const [A, R] = [point(secret, inKey), point(nonce, inNonce)];
    return namedKey(
      1,
      () => "odd",
      A,
      (message) => {
        const k = bytesToNumberLE(sha512(Buffer.concat([R, A, message])));
        return Buffer.concat([R, numberToBytesLE(((nonce + k * secret) % Fn.ORDER) + over, 32)]);
      },
    );
  });
}
