import type { Round } from "../../../protocol/schemes.js";
import { betPicture } from "./bet.js";
import { classicPicture } from "./classic.js";
import { crashPicture } from "./crash.js";
import { jointPicture } from "./joint.js";
import type { Picture } from "./picture.js";
import { seriesPicture } from "./series.js";

export function pictureOf(round: Round): Picture {
  switch (round.kind) {
    case "classic":
    case "bare":
      return classicPicture(round);
    case "joint":
      return jointPicture(round);
    case "series":
      return seriesPicture(round);
    case "bet":
      return betPicture(round);
    case "crash":
      return crashPicture(round);
  }
}
