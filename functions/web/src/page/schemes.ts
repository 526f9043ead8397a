import type { Round } from "../protocol/schemes.js";
import { classicPicture } from "./classic.js";
import { jointPicture } from "./joint.js";
import type { Picture } from "./picture.js";

export function pictureOf(round: Round): Picture {
  return round.kind === "joint" ? jointPicture(round) : classicPicture(round);
}
