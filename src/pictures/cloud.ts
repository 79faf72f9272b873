import { THEMES, TYPE } from "../../renderers/figure/theme.js";
import { type Drawing, figureOf } from "./look.js";
import { stateTitle } from "./state-title.js";
import type { CloudPicture } from "./views.js";

export function drawCloud({ look, states }: CloudPicture): Drawing {
  const text = look.title ?? stateTitle(states[0]);
  const colour = THEMES[look.theme].text;
  return {
    figure: figureOf(look, [{ type: "text", text, at: [58, 124], size: TYPE.name, colour }]),
    extent: 1,
  };
}
