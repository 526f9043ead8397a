// The checks, in a player's words.
import type { Check } from "../../types.js";

const PLAIN_NAMES: Record<string, string> = {
  signature: "The house's signature",
  alpha: "The game's details",
  proof: "The signed time and bets",
  seed: "The house's first secret",
  house: "The house's sealed secret",
  plays: "The order of the wagers",
  slip: "The signed slip for the plays",
  players: "The players' own randomness",
  beacon: "The public random number",
  beta: "The mix of all randomness",
  commitment: "The sealed chamber",
  chain: "The chain of games",
  outcome: "The announced result",
  receipt: "Your saved receipt",
  stored: "The house's own copy",
  register: "Its place in the public register",
};

export function plainName({ name }: Check): string {
  return PLAIN_NAMES[name] ?? name;
}
