// The words and small drawings that lie over the view.
import { tickStep } from "d3-array";
import { rich, spansOf, type Text } from "../../../renderers/figure/rich-text.js";
import { BOHRS_PER, type LengthUnit } from "../../base/units.js";
import { toDigits } from "../../math/numbers.js";
import { AXES, scale } from "../../math/vector.js";
import { element, shape } from "../browser/dom.js";
import type { KeyEntry } from "./solid/key.js";
import type { Solid } from "./solid/solid.js";
import { spanStyle } from "./spans.js";
import type { Axes } from "./stage/axes.js";
import type { Sight } from "./stage/stage.js";

/** In pixels. A scale bar is a round length of about `bar`. */
const SIZES = { arm: 24, letter: 13, bar: 70, pastTip: 26, label: { width: 27, height: 15 } };

const words = (text: Text): HTMLElement =>
  element(
    "span",
    {},
    ...spansOf(text).map((span) =>
      element(span.italic ? "var" : "span", { style: spanStyle(span) }, span.text),
    ),
  );

function lengthText(bohrs: number, unit: LengthUnit): Text {
  const symbol = unit === "bohr" ? rich`*a*_{0}` : unit === "angstrom" ? "Å" : unit;
  return rich`${toDigits(bohrs / BOHRS_PER[unit], 1)} ${symbol}`;
}

/** A round length in `unit`, near to `bohrs`. It too is in Bohr radii. */
export const roundLength = (bohrs: number, unit: LengthUnit): number =>
  BOHRS_PER[unit] * tickStep(0, bohrs / BOHRS_PER[unit], 1);

/** The three axes as the camera sees them. A letter steps aside for that of a nearer axis. */
export function axisArrows({ turned }: Sight): SVGElement {
  const { arm, letter } = SIZES;
  const taken: { x: number; y: number }[] = [];
  const arms = AXES.map(turned)
    .map(([right, up, towards], axis) => ({ name: "xyz"[axis], x: right, y: -up, towards }))
    .sort((a, b) => b.towards - a.towards)
    .flatMap(({ name, x, y }) => {
      // Seen end on, an axis has no direction, and its letter goes down to the left.
      const angle = Math.hypot(x, y) < 0.1 ? 0.75 * Math.PI : Math.atan2(y, x);
      const spots = [0, 0.8, -0.8, 1.6, -1.6].map((turn) => ({
        x: arm * x + 0.8 * letter * Math.cos(angle + turn),
        y: arm * y + 0.8 * letter * Math.sin(angle + turn),
      }));
      const spot =
        spots.find((at) => taken.every(({ x, y }) => Math.hypot(at.x - x, at.y - y) > letter)) ??
        spots[0];
      taken.push(spot);
      return [
        shape("line", { x2: arm * x, y2: arm * y }),
        shape("text", { x: spot.x, y: spot.y + 4 }, name),
      ];
    });
  return shape("svg", { class: "axes", viewBox: "-46 -46 92 92" }, ...arms);
}

export function scaleBar({ pixelsPerBohr }: Sight, unit: LengthUnit): HTMLElement {
  const length = roundLength(SIZES.bar / pixelsPerBohr, unit);
  const style = `width: ${length * pixelsPerBohr}px`;
  return element("div", { class: "scale", style }, words(lengthText(length, unit)));
}

/** Text that is centred this many pixels to the right of the view's middle, and up from it. */
function label(kind: string, text: Text, x: number, y: number): HTMLElement {
  const style = `translate: calc(${x}px - 50%) calc(${-y}px - 50%)`;
  return element("span", { class: kind, style }, words(text));
}

/** A letter at each tip, unless that lies behind the body. */
export function axisLetters({ turned, pixelsPerBohr }: Sight, { tip }: Axes): HTMLElement[] {
  return AXES.flatMap((axis, i) => {
    const [right, up, towards] = turned(axis);
    const shown = Math.hypot(right, up) + 1e-6;
    if (towards < 0 && shown < 0.6) return [];
    const [x, y] = scale([right, up, 0], tip * pixelsPerBohr + SIZES.pastTip / shown);
    return label("letter", rich`*${"xyz"[i]}*`, x, y);
  });
}

/** Each atom's name, above its ball and to the right, unless the view ends there. Where two would collide, the nearer stays. */
export function atomNames(
  { turned, pixelsPerBohr }: Sight,
  { atoms }: Solid,
  view: Element,
): HTMLElement[] {
  const { width, height } = SIZES.label;
  const spots = atoms.map(({ name, place, radius }) => {
    const [x, y, z] = scale(turned(place), pixelsPerBohr);
    const aside = 0.7 * radius * pixelsPerBohr;
    const [right, up] = [aside + width / 2, aside + height / 3];
    return {
      name,
      x: x + right + width / 2 < view.clientWidth / 2 ? x + right : x - right,
      y: y + up + height / 2 < view.clientHeight / 2 ? y + up : y - up,
      z,
    };
  });
  const placed: typeof spots = [];
  for (const spot of spots.sort((a, b) => b.z - a.z))
    if (placed.every(({ x, y }) => Math.abs(x - spot.x) > width || Math.abs(y - spot.y) > height))
      placed.push(spot);
  return placed.map(({ name, x, y }) => label("atom", name, x, y));
}

export const tickNote = ({ step }: Axes, unit: LengthUnit): KeyEntry => [
  rich`Ticks every ${lengthText(step, unit)}`,
];

export function keyItem(entry: KeyEntry): HTMLElement {
  const parts = entry.map((part) => {
    if (typeof part === "string" || !("swatch" in part)) return words(part);
    const [kind, fill] =
      part.swatch.length > 1
        ? ["strip", `linear-gradient(to right, ${part.swatch})`]
        : ["dot", part.swatch[0]];
    return element("i", { class: kind, style: `background: ${fill}` });
  });
  return element("li", {}, ...parts);
}
