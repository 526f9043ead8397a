// A house of the tests' own, on Node's crypto, for receipts that no honest server would sign.
import {
  createHash,
  createHmac,
  createPublicKey,
  ECDH,
  generateKeyPairSync,
  randomBytes,
  sign,
} from "node:crypto";

export const hash = (data) => createHash("sha256").update(data).digest("hex");

export const newKey = () => generateKeyPairSync("ec", { namedCurve: "secp256k1" }).privateKey;
const ownKey = newKey();
const keyId = (key) => hash(createPublicKey(key).export({ type: "spki", format: "der" }));

export const trustedKeyIds = [keyId(ownKey)];

const signLines = (lines, key) =>
  sign("sha256", Buffer.from(lines.map((line) => `${line}\n`).join("")), {
    key,
    dsaEncoding: "ieee-p1363",
  }).toString("hex");

const header = (scheme, game, key) => [
  `fairdraw/1 ${scheme}`,
  `gameId ${game.gameId}`,
  `keyId ${keyId(key)}`,
  `timestamp ${game.timestamp}`,
  `revealBy ${game.revealBy}`,
  `terms ${hash(game.terms ?? "")}`,
  `bets ${hash("")}`,
];

const signed = (statement, key) => ({
  publicKey: createPublicKey(key).export({ type: "spki", format: "pem" }),
  signature: signLines(statement, key),
});

const prizesText = (prizes) =>
  prizes ? ` ${hash(prizes.map(({ name, count = 1 }) => `${count} ${name}\n`).join(""))}` : "";
const drawText = ({
  type,
  min,
  max,
  of,
  weights,
  entrants,
  tickets,
  prizes,
  count = 1,
  spares = 0,
}) =>
  type === "raffle"
    ? `raffle ${hash(entrants.map((name, i) => `${tickets?.[i] ?? 1} ${name}\n`).join(""))} ${count} ${spares}${prizesText(prizes)}`
    : [type, min, max, of, weights?.join(), count].filter((part) => part !== undefined).join(" ");

/** A joint game's receipt, by default a revolver's. */
export function signJoint(fields, key = ownKey) {
  const game = {
    gameId: "g",
    timestamp: 1,
    revealBy: 2,
    houseHash: hash("0".repeat(64)),
    playerHashes: [],
    beaconRound: 0,
    draws: [{ type: "integer", min: 0, max: 5 }],
    ...fields,
  };
  return {
    ...game,
    scheme: "joint",
    ...signed(jointStatement(game, key), key),
  };
}

const jointStatement = (game, key) => [
  ...header("joint", game, key),
  `draws ${hash(game.draws.map(drawText).join(";"))}`,
  `houseHash ${game.houseHash}`,
  `playerHashes ${hash(game.playerHashes.join(","))}`,
  `beaconRound ${game.beaconRound}`,
];

export const entry = ({
  organiser = "-",
  gameId,
  statement = hash(gameId),
  beaconRound,
  entrants = 3,
  title = "",
}) =>
  `fairdraw/1 entry\norganiser ${organiser}\ngameId ${gameId}\nstatement ${statement}\nbeaconRound ${beaconRound}\nentrants ${entrants}\ntitle ${title}\n`;

/** Appends a joint game to a `Log`, and gives its record. Its `title` is its terms unless given. */
export function register(log, game, organiser, key = ownKey) {
  const text = entry({
    ...game,
    organiser,
    statement: hash(`${jointStatement(game, key).join("\n")}\n`),
    entrants: game.draws[0].entrants?.length ?? 0,
    title: game.title ?? game.terms,
  });
  const index = log.entries.push(text) - 1;
  const promise = ["fairdraw/1 registration", `register ${log.key.vkey}`, `entry ${hash(text)}`];
  const signature = signLines(promise, key);
  return {
    ...game,
    registration: { organiser, register: log.key.vkey, signature, proof: log.proof(index) },
  };
}

/** A series of dice whose house will sign any history. */
export function signSeries(fields, key = ownKey) {
  const slipKey = newKey();
  const point = createPublicKey(slipKey).export({ type: "spki", format: "der" }).subarray(-65);
  const serverSeed = randomBytes(32).toString("hex");
  const game = {
    scheme: "series",
    gameId: "s",
    timestamp: 1,
    revealBy: 4e9,
    serverSeedHash: hash(serverSeed),
    slipKey: ECDH.convertKey(point, "secp256k1", undefined, "hex", "compressed"),
    ...fields,
  };
  const statement = [
    ...header("series", game, key),
    `serverSeedHash ${game.serverSeedHash}`,
    `slipKey ${game.slipKey}`,
  ];
  const receipt = { ...game, ...signed(statement, key) };

  const results = (clientSeed, plays) =>
    plays.map(({ count = 1 }, nonce) => {
      const block = (c) =>
        createHmac("sha256", serverSeed).update(`${clientSeed}:${nonce}:${c}`).digest();
      return Array.from({ length: count }, (_, i) =>
        Math.floor((block(i >> 3).readUInt32BE(4 * (i % 8)) * 10001) / 2 ** 32),
      );
    });
  const slip = (clientSeed, plays) => {
    const head = plays.reduce(
      (last, { count = 1, wager = "" }) => hash(`${last} dice ${count} ${hash(wager)}`),
      hash(""),
    );
    const lines = [
      "fairdraw/1 slip",
      `statement ${hash(`${statement.join("\n")}\n`)}`,
      `clientSeed ${hash(clientSeed)}`,
      `playCount ${plays.length}`,
      `head ${head}`,
    ];
    return { playCount: plays.length, head, slip: signLines(lines, slipKey) };
  };
  const record = (clientSeed, plays) => ({
    ...receipt,
    ...(plays.length > 0 && { clientSeed, ...slip(clientSeed, plays) }),
  });
  const round = (clientSeed, plays) => ({
    ...record(clientSeed, plays),
    serverSeed,
    plays,
    results: results(clientSeed, plays),
  });
  return { receipt, serverSeed, results, slip, record, round };
}
