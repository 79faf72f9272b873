import { THEMES, TYPE } from "../../renderers/figure/theme.js";
import { type Drawing, figureOf } from "./look.js";
import { stateTitle } from "./state-title.js";
import type { SlicePicture } from "./views.js";

export function drawSlice({ look, states }: SlicePicture): Drawing {
  const text = look.title ?? stateTitle(states[0]);
  const colour = THEMES[look.theme].text;
  return {
    figure: figureOf(look, [{ type: "text", text, at: [58, 124], size: TYPE.name, colour }]),
    extent: 1,
  };
}
