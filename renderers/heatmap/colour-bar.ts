import { range } from "d3-array";
import { colourStrip } from "../figure/colour-strip.js";
import { type Box, isCompact, type Mark, type Page } from "../figure/figure.js";
import { fittedSize, textWidth } from "../figure/fonts.js";
import { numberText, rich, type Text } from "../figure/rich-text.js";
import { type Theme, TYPE } from "../figure/theme.js";
import { linearTicks } from "../figure/ticks.js";
import { alongBar, barMap, type Shading } from "./heatmap.js";
import { sizeAt, toneOf } from "./tone.js";

/** What a colour bar measures: (factor · size)^power, with the value's sign. */
export interface Legend {
  readonly title: Text;
  readonly factor: number;
  readonly power: number;
  /** The largest size in the picture, if it may be past the scale's top. */
  readonly peak?: number;
}

export interface BarTick {
  /** From 0 at the bottom to 1 at the top. */
  readonly place: number;
  /** Empty for a minor tick. */
  readonly label: Text;
}

/** The least distance between ticks, the bar's width, and the room for all, relative to the type size. */
const TICK_GAP = 2.2;
export const STRIP_WIDTH = 1.2;
export const BAR_ROOM = 8.4;
/** Below this tone, colours are too alike for ticks between the powers of ten. */
const FAINT_TONE = 0.08;

export const titleSize = (size: number, page: Page): number =>
  size * (isCompact(page) ? 1.1 : TYPE.label / TYPE.note);

export const isLinear = ({ tone }: Shading, { power }: Legend): boolean =>
  tone.logOctaves === 0 && tone.lift === 0 && tone.exponent === power;

/** Round values on the scale, with their tones: the top, then those that are `gap` clear of the others. */
function roundValues(
  shading: Shading,
  legend: Legend,
  gap: number,
  kept = [{ value: (legend.factor * sizeAt(shading.tone, 1)) ** legend.power, tone: 1 }],
): { value: number; tone: number }[] {
  const { factor, power } = legend;
  const [top, low] = [1, gap / 2].map((tone) => (factor * sizeAt(shading.tone, tone)) ** power);
  const decades = range(Math.floor(Math.log10(top)), Math.floor(Math.log10(low || 1e-99)) - 1, -1);
  const linear = isLinear(shading, legend);
  const candidates = linear
    ? linearTicks(0, top, Math.min(5, 0.6 / gap)).map(({ value }) => value)
    : (shading.tone.logOctaves > 0 ? [1] : [1, 5, 2]).flatMap((digit) =>
        decades.map((decade) => Number(`${digit}e${decade}`)),
      );
  for (const value of candidates) {
    const tone = toneOf(shading.tone, value ** (1 / power) / factor);
    const clear = kept.every((other) => Math.abs(other.tone - tone) >= gap);
    if (clear && tone < 1 && tone >= Math.max(gap, FAINT_TONE)) kept.push({ value, tone });
  }
  return kept;
}

/** The widest gap in tone between ticks, where the type is too large for all of them to have numbers. */
const FINE_GAP = 0.09;

/** The values of all a bar's ticks: the numbered ones first. */
export function tickedValues(
  shading: Shading,
  legend: Legend,
  gap: number,
  page: Page,
): ReturnType<typeof roundValues> {
  const numbered = roundValues(shading, legend, gap);
  // On a linear scale, ticks of two spacings would not be even.
  const finer = page.leastType && gap > FINE_GAP && !isLinear(shading, legend);
  return finer ? roundValues(shading, legend, FINE_GAP, numbered) : numbered;
}

/** The least difference in tone between the ticks of a bar that is `height` high. */
export const toneGap = ({ reading }: Shading, height: number, size: number): number =>
  (TICK_GAP * size * (reading === "sign" ? 2 : 1)) / height;

export function barTicks(shading: Shading, legend: Legend, gap: number, page: Page): BarTick[] {
  if (shading.reading === "phase") {
    const labels = ["0", rich`*π*/2`, rich`*π*`, rich`3*π*/2`, rich`2*π*`];
    // A short bar names the halves alone.
    return labels.map((label, i) => ({ place: i / 4, label: i % 2 && gap > 1 / 4 ? [] : label }));
  }
  if (shading.ends) return ticksBetween(shading.ends, shading, legend, gap, page);
  const numbered = roundValues(shading, legend, gap).length;
  const values = tickedValues(shading, legend, gap, page);
  const labelOf = (value: number, i: number): Text => (i < numbered ? numberText(value, 2) : []);
  const floor = (legend.factor * sizeAt(shading.tone, 0)) ** legend.power;
  if (shading.reading === "size") {
    return [
      { place: 0, label: floor > 0 ? rich`≤${numberText(floor, 1)}` : "0" },
      ...values.map(({ value, tone }, i) => ({ place: tone, label: labelOf(value, i) })),
    ];
  }
  return [
    { place: 0.5, label: "0" },
    ...values.flatMap(({ value, tone }, i) =>
      [1, -1].map((sign) => ({ place: (1 + sign * tone) / 2, label: labelOf(sign * value, i) })),
    ),
  ];
}

/** The width that a bar with its title and its numbers takes, which is at most `BAR_ROOM`. */
export function barRoomOf(shading: Shading, legend: Legend, size: number, page: Page): number {
  const numbers = barTicks(shading, legend, FAINT_TONE, page).map(
    ({ label }) => (STRIP_WIDTH + 0.9) * size + textWidth(label, size),
  );
  const title = textWidth(legend.title, titleSize(size, page)) + 0.5 * size;
  return Math.min(BAR_ROOM * size, Math.max(title, ...numbers));
}

/** The ticks of a scale whose ends were chosen. An end that values pass says so. */
function ticksBetween(
  [low, high]: readonly [number, number],
  shading: Shading,
  legend: Legend,
  gap: number,
  page: Page,
): BarTick[] {
  const { factor, power, peak = 0 } = legend;
  const signed = shading.reading === "sign";
  const sizeAtPlace = (place: number): number => {
    const tone = signed ? 2 * place - 1 : place;
    return (tone < 0 ? -1 : 1) * sizeAt(shading.tone, Math.abs(tone));
  };
  const [bottom, top] = [low, high].map((place) => {
    const size = sizeAtPlace(place);
    const isPassed = place === high ? peak > 1.001 * size : size > (signed ? -peak / 1.001 : 0);
    const number = numberText(Math.sign(size) * Math.abs(factor * size) ** power, 4);
    return isPassed ? rich`${place === high ? "≥" : "≤"}${number}` : number;
  });
  const inner = barTicks({ ...shading, ends: undefined }, legend, gap * (high - low), page)
    .map(({ place, label }) => ({ place: alongBar(shading, place), label }))
    .filter(({ place }) => Math.min(place, 1 - place) >= (signed ? gap / 2 : gap));
  return [{ place: 0, label: bottom }, { place: 1, label: top }, ...inner];
}

/** A titled bar that is even in colour, with ticks at their true values. `size` is that of its numbers. */
export function colourBar(
  { x, y, height }: Omit<Box, "width">,
  shading: Shading,
  legend: Legend,
  size: number,
  page: Page,
  theme: Theme,
): Mark[] {
  const strip = { x, y: y + 2.8 * size, width: STRIP_WIDTH * size, height: height - 2.8 * size };
  const right = x + strip.width;
  const ticks = barTicks(shading, legend, toneGap(shading, height, size), page);
  return [
    {
      type: "text",
      text: legend.title,
      at: [x, y + 1.1 * size],
      size: fittedSize(legend.title, titleSize(size, page), BAR_ROOM * size),
      colour: theme.text,
    },
    ...colourStrip(strip, barMap(shading), page, theme.line),
    ...ticks.flatMap(({ place, label }): Mark[] => {
      const level = strip.y + (1 - place) * strip.height;
      const end = right + (label.length > 0 ? 0.35 : 0.2) * size;
      return [
        {
          type: "path",
          lines: [
            [
              [right, level],
              [end, level],
            ],
          ],
          stroke: theme.line,
          lineWidth: 1.5,
        },
        {
          type: "text",
          text: label,
          at: [end + 0.3 * size, level + 0.36 * size],
          size: fittedSize(label, size, (BAR_ROOM - STRIP_WIDTH - 0.65) * size),
          colour: theme.note,
        },
      ];
    }),
  ];
}
