import { rich } from "../../../renderers/figure/rich-text.js";
import type { Drawing } from "../look.js";
import { DENSITY_SYMBOL } from "../page/unit-text.js";
import { type Captions, drawVolume } from "./layout.js";
import type { CloudPicture } from "./options.js";

const SUMMARIES: Record<CloudPicture["style"], Captions["summary"]> = {
  solid: (share) => [`Surface encloses ${share}`, "of the probability"],
  fog: () => ["The fog is thicker where", "the electron is more likely"],
  points: () => ["Each dot is one random", "measurement of position"],
};

export function drawCloud(picture: CloudPicture): Drawing {
  if (picture.look.print && picture.color === "position") {
    const notes = ["one ink cannot show position, so the cloud is drawn with --color phase"];
    return { ...drawCloud({ ...picture, color: "phase" }), notes };
  }
  return drawVolume(picture, {
    notes: [rich`Probability density ${DENSITY_SYMBOL}`],
    summary: SUMMARIES[picture.style],
  });
}
