import type { ColourMap } from "../../../renderers/colour/colour-map.js";
import { rampMap, signMap } from "../../../renderers/colour/custom-maps.js";
import { COLOUR_MAPS, DIVERGING_MAPS } from "../../../renderers/colour/maps.js";
import { type RichText, rich } from "../../../renderers/figure/rich-text.js";
import type { Legend } from "../../../renderers/heatmap/colour-bar.js";
import type { Shading } from "../../../renderers/heatmap/heatmap.js";
import { powerTone, sizeAt, type Tone, toneOf } from "../../../renderers/heatmap/tone.js";
import { BOHRS_PER } from "../../base/units.js";
import { lengthPower } from "../../field/drawable.js";
import type { PlaneProbe } from "../../field/plane/axes.js";
import { discounted } from "../../field/plane/probe.js";
import { toDigits } from "../../math/numbers.js";
import { prepare } from "../../sources/source.js";
import { backgroundOf, phaseMapOf, themeOf } from "../look.js";
import { defaultMap } from "../map/panel.js";
import { DENSITY_SYMBOL, UNIT_SYMBOLS, valueUnit } from "../page/unit-text.js";
import { NARROWEST_SCALE, type SlicePicture, type SliceQuantity } from "./options.js";

interface Quantity {
  readonly name: string;
  readonly symbol: RichText;
  readonly reading: Shading["reading"];
  /** The power of ψ that it is. */
  readonly power: number;
}

export const QUANTITIES: Record<SliceQuantity, Quantity> = {
  density: { name: "Probability density", symbol: DENSITY_SYMBOL, reading: "size", power: 2 },
  magnitude: { name: "Magnitude", symbol: rich`|*ψ*|`, reading: "size", power: 1 },
  real: { name: "Real part", symbol: rich`Re *ψ*`, reading: "sign", power: 1 },
  imag: { name: "Imaginary part", symbol: rich`Im *ψ*`, reading: "sign", power: 1 },
  phase: { name: "Phase", symbol: rich`arg *ψ*`, reading: "phase", power: 1 },
};

/** A quantity as this picture names it: what is not ψ has a name and a symbol of its own. */
export function quantityIn({ sources }: SlicePicture, quantity: SliceQuantity): Quantity {
  const { quantity: held, gridded } = prepare(sources[0]);
  if (gridded && !held && quantity === "real")
    return { ...QUANTITIES.real, name: "Wavefunction", symbol: rich`*ψ*` };
  if (!held) return QUANTITIES[quantity];
  const symbol = held.signed && quantity === "magnitude" ? rich`|${held.symbol}|` : held.symbol;
  return { ...QUANTITIES[quantity], name: held.name, symbol };
}

/** From atomic units to those of the bar, before a quantity's power is taken. */
const factorOf = ({ sources, unit }: SlicePicture): number =>
  BOHRS_PER[unit] ** lengthPower(prepare(sources[0]));

/**
 * The automatic scale: the power of |ψ| that tones start as, and the least tone of the weakest lobe.
 * Plain |ψ| gives thin nodes and a wide haze. A phase's hue turns to mud when it is dimmed.
 */
const AUTO = {
  size: { exponent: 1.5, weakestTone: 0.45, leastLift: 1 },
  sign: { exponent: 1.5, weakestTone: 0.55, leastLift: 1 },
  phase: { exponent: 2.5, weakestTone: 0.88, leastLift: 12 },
};
/** The box ends where the tone has fallen to this. */
const EDGE_TONE = 0.035;
/** A log scale spans six decades of density, or more to go this far in |ψ| below the weakest lobe. */
const LOG_SPAN = { least: 1000, pastWeakest: 30 };

/** A plane that only grazes a state must not wash out the other panels: it counts in full from this share of their heft. */
const FULL_PANEL_SHARE = 0.25;

/** The range of sizes that all panels share. */
export interface Span {
  readonly peak: number;
  readonly weakestLobe: number;
}

export function spanOf(probes: readonly PlaneProbe[], moving: boolean): Span {
  if (probes.length === 0) return { peak: 1, weakestLobe: 1 };
  const peak = Math.max(...probes.map((probe) => probe.peak));
  // A moving plane meets lobes at their faintest edges, so only its first bright place counts.
  const counted = moving ? probes.filter((probe) => probe.peak > peak / 4).slice(0, 1) : probes;
  const fullHeft = FULL_PANEL_SHARE * Math.max(...counted.map((probe) => probe.heft));
  const lobes = counted.map(({ weakestLobe, heft }) => discounted(weakestLobe, heft / fullHeft));
  return { peak, weakestLobe: Math.min(peak, ...lobes) };
}

function toneFor(
  scale: SlicePicture["scale"],
  quantity: SliceQuantity,
  { peak, weakestLobe }: Span,
): Tone {
  const { reading, power } = QUANTITIES[quantity];
  if (scale === "linear") return powerTone(peak, power);
  if (typeof scale === "number") return powerTone(peak, scale * power);
  if (scale === "log") {
    const span = Math.max(LOG_SPAN.least, (LOG_SPAN.pastWeakest * peak) / weakestLobe);
    return { ...powerTone(peak, 1), logOctaves: Math.log2(span) };
  }
  const { exponent, weakestTone, leastLift } = AUTO[reading];
  const weakest = (weakestLobe / peak) ** exponent;
  const lift = Math.max(leastLift, (weakestTone - weakest) / ((1 - weakestTone) * weakest));
  return { ...powerTone(peak, exponent), lift };
}

/** The |ψ| at the box's edge: where nothing shows any more, on this scale or on the automatic one. */
export function edgeSize(
  scale: SlicePicture["scale"],
  quantity: SliceQuantity,
  span: Span,
): number {
  const sizes = [scale, "auto" as const].map((each) =>
    sizeAt(toneFor(each, quantity, span), EDGE_TONE),
  );
  return Math.max(Math.min(...sizes), span.weakestLobe / LOG_SPAN.least);
}

/** The |ψ| below which a scale of the user's choosing shows nothing at all in 8 bits. */
export const unseenSize = (
  scale: SlicePicture["scale"],
  quantity: SliceQuantity,
  span: Span,
): number => sizeAt(toneFor(scale, quantity, span), 1 / 255);

function mapFor(
  { colormap, colors, quantity, look }: SlicePicture,
  reading: Shading["reading"],
): ColourMap {
  if (reading === "phase") return phaseMapOf(look, colors);
  if (colors && (reading === "sign" || quantity !== "all")) {
    const [[positive, negative], page] = [colors, themeOf(look).background];
    return reading === "sign" ? signMap(page, positive, negative) : rampMap(page, positive);
  }
  if (!colormap) return defaultMap(look, reading);
  const map = COLOUR_MAPS[colormap];
  const diverges = DIVERGING_MAPS.includes(colormap);
  if (diverges === (reading === "sign")) return map;
  // Of four panels, a map goes to those that it suits.
  if (quantity === "all") return defaultMap(look, reading);
  return diverges ? (place) => map((1 + place) / 2) : map;
}

/** The |ψ| at which a quantity has a value of the bar, with that value's sign. */
const sizeOf = (value: number, power: number, picture: SlicePicture): number =>
  (Math.sign(value) * Math.abs(value) ** (1 / power)) / factorOf(picture);

/** A scale between ends of the user's choosing. Once its top is given, nothing of it depends on the state. */
function fixedScale(
  picture: SlicePicture,
  quantity: SliceQuantity,
  { peak }: Span,
): Pick<Shading, "tone" | "ends"> {
  const { reading, power } = QUANTITIES[quantity];
  const [vmin, vmax] = [picture.vmin, picture.vmax].map((end) =>
    end === undefined ? end : sizeOf(end, power, picture),
  );
  const high =
    vmax ?? (vmin && vmin < 0 ? -vmin : Math.max(peak, (vmin ?? 0) / (1 - NARROWEST_SCALE)));
  const low = vmin ?? (reading === "sign" ? -high : 0);
  const top = Math.max(high, -low);
  const scale = picture.scale === "auto" && power === 1 ? "linear" : picture.scale;
  if (scale === "log" && reading === "size" && low > 0)
    return { tone: { ...powerTone(top, 1), logOctaves: Math.log2(top / low) }, ends: [0, 1] };
  const tone = toneFor(scale, quantity, { peak: top, weakestLobe: top });
  const placeOf = (size: number): number =>
    reading === "size"
      ? toneOf(tone, size)
      : (1 + Math.sign(size) * toneOf(tone, Math.abs(size))) / 2;
  return { tone, ends: [placeOf(low), placeOf(high)] };
}

/** On the section, in the units of the bar. */
const largestValue = (picture: SlicePicture, quantity: SliceQuantity, span: Span): number =>
  (span.peak * factorOf(picture)) ** QUANTITIES[quantity].power;

/** Why a picture is all of one colour, if its values are past the scale's end. */
export function saturation(picture: SlicePicture, span: Span): string[] | undefined {
  const { quantity, vmax } = picture;
  if (quantity === "all" || vmax === undefined) return undefined;
  const largest = largestValue(picture, quantity, span);
  if (largest <= vmax) return undefined;
  return [
    `the picture is of one colour, since its values reach ${toDigits(largest, 2)}: bring --vmax nearer to that`,
  ];
}

/** A warning if the ends that were asked for leave nothing to see. */
export function endWarnings(picture: SlicePicture, span: Span): string[] {
  const { quantity, vmin, vmax } = picture;
  if (quantity === "all" || (vmin === undefined && vmax === undefined)) return [];
  const largest = largestValue(picture, quantity, span);
  const isBelow = vmin !== undefined && vmin >= largest;
  if (!isBelow && toneOf(fixedScale(picture, quantity, span).tone, span.peak) > EDGE_TONE)
    return [];
  const flag = isBelow || vmax === undefined ? "--vmin" : "--vmax";
  return [
    `hardly anything shows, since the largest value here is ${toDigits(largest, 2)}: bring ${flag} nearer to that`,
  ];
}

export function scaleFor(
  picture: SlicePicture,
  quantity: SliceQuantity,
  span: Span,
): { shading: Shading; legend: Legend } {
  const { symbol, reading, power } = quantityIn(picture, quantity);
  const unit = rich` (${power === 2 ? rich`${UNIT_SYMBOLS[picture.unit]}^{−3}` : valueUnit(prepare(picture.sources[0]), picture.unit)})`;
  const isFixed = picture.vmin !== undefined || picture.vmax !== undefined;
  return {
    shading: {
      reading,
      ...(isFixed
        ? fixedScale(picture, quantity, span)
        : { tone: toneFor(picture.scale, quantity, span) }),
      map: mapFor(picture, reading),
      background: backgroundOf(picture.look),
    },
    legend: {
      title: reading === "phase" ? symbol : [...symbol, ...unit],
      factor: factorOf(picture),
      power,
      peak: span.peak,
    },
  };
}
