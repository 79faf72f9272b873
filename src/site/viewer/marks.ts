import { tickStep } from "d3-array";
import { cssOf } from "../../../renderers/colour/colour-map.js";
import { PHASE_MAP } from "../../../renderers/colour/phase.js";
import { BOHRS_PER, type LengthUnit } from "../../base/units.js";
import { toDigits } from "../../math/numbers.js";
import { type Child, element, shape } from "../browser/dom.js";
import type { Sight } from "./stage.js";

const ARM = 26;
/** A scale bar is a round length of about this many pixels. */
const BAR = 70;

/** The three axes as the camera sees them, the farthest first. */
export function axisArrows({ axes }: Sight): SVGElement {
  const arms = axes
    .map(([right, up, towards], axis) => ({ name: "xyz"[axis], x: right, y: -up, towards }))
    .sort((a, b) => a.towards - b.towards)
    .map(({ name, x, y }) =>
      shape(
        "g",
        { style: `color: var(--axis-${name})` },
        shape("line", { x2: ARM * x, y2: ARM * y }),
        shape("text", { x: (ARM + 11) * x, y: (ARM + 11) * y + 4 }, name),
      ),
    );
  return shape("svg", { class: "axes", viewBox: "-46 -46 92 92" }, ...arms);
}

export function scaleBar({ pixelsPerBohr }: Sight, unit: LengthUnit): HTMLElement {
  const pixelsPerUnit = pixelsPerBohr * BOHRS_PER[unit];
  const length = tickStep(0, BAR / pixelsPerUnit, 1);
  const symbol: Child[] =
    unit === "bohr"
      ? [element("var", {}, "a"), element("sub", {}, "0")]
      : [unit === "angstrom" ? "Å" : unit];
  const style = `width: ${length * pixelsPerUnit}px`;
  return element("div", { class: "scale", style }, `${toDigits(length, 1)} `, ...symbol);
}

/** What the colours mean: two signs, or the whole circle of phases. */
export function legend(realValued: boolean): Child[] {
  const colour = (phase: number): string => cssOf(PHASE_MAP(phase));
  const swatch = (fill: string, kind = "dot"): HTMLElement =>
    element("i", { class: kind, style: `background: ${fill}` });
  if (realValued) return [swatch(colour(0)), "positive", swatch(colour(0.5)), "negative"];
  const stops = Array.from({ length: 17 }, (_, i) => colour(i / 16));
  return ["phase 0", swatch(`linear-gradient(to right, ${stops})`, "strip"), "360°"];
}
