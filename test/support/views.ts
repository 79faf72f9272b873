import fc from "fast-check";
import { rasterise } from "../../renderers/figure/rasterise.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { planCommandLine } from "../../src/cli/program.js";
import { parseState } from "../../src/hydrogen/parse-state.js";
import { readOptions } from "../../src/options/option.js";
import { drawPicture } from "../../src/pictures/picture.js";
import { SLICE_OPTIONS } from "../../src/pictures/slice/options.js";
import {
  CLOUD_OPTIONS,
  DEFAULT_ENCLOSE,
  SURFACE_OPTIONS,
} from "../../src/pictures/volume/options.js";
import { hydrogenSource } from "../../src/sources/hydrogen/source.js";
import { prepare } from "../../src/sources/source.js";

/** Draws a command line's picture without encoding it. Its pixels last until the next is drawn. */
export async function drawingOf(line) {
  const { work } = await planCommandLine(COMMANDS, `${line} -o -`.split(/ +/));
  const drawings = [];
  const render = async (picture) => {
    drawings.push(await drawPicture(picture));
    return { bytes: new Uint8Array() };
  };
  await work({ render, print() {} });
  return drawings[0];
}

/** The same, with a copy of its pixels. */
export async function shotOf(line) {
  const drawing = await drawingOf(line);
  const { width, height, data } = rasterise(drawing.figure);
  return { ...drawing, width, height, data: Uint8Array.from(data) };
}

/** From 0 to 1, spread evenly: fast-check's doubles crowd towards 0. */
export const share = fc.noBias(fc.integer({ min: 0, max: 1000 })).map((count) => count / 1000);

const triple = (nmax) =>
  fc
    .tuple(fc.integer({ min: 1, max: nmax }), fc.nat(99), fc.nat(99))
    .map(([n, l, m]) => `(${n},${l % n},${(m % (2 * (l % n) + 1)) - (l % n)})`);

const sum = fc
  .tuple(
    fc.uniqueArray(triple(4), { minLength: 2, maxLength: 2 }),
    fc.constantFrom("+", "-", "+i*", "+0.3*"),
  )
  .map(([terms, sign]) => terms.join(sign));

const place = fc.tuple(...Array(3).fill(fc.integer({ min: -4, max: 4 })));

const twoCentres = fc
  .tuple(triple(3), triple(3), place, fc.constantFrom("+", "-"))
  .map(([first, second, [x, y, z], sign]) => `${first}@(${x},${y},${z})${sign}${second}@(0,0,5)`);

const inEitherForm = (states) =>
  fc.tuple(states, fc.constantFrom("", "--real")).map((words) => words.join(" "));

export const oneCentreState = inEitherForm(
  fc.oneof(triple(7), triple(7), sum, fc.constantFrom("sp", "sp2:2", "sp3")),
);

export const anyState = fc.oneof(oneCentreState, oneCentreState, inEitherForm(twoCentres));

const flag = (name, ...values) =>
  fc.constantFrom("", ...values.map((value) => `--${name} ${value}`));

const command = (name, ...flags) =>
  fc.tuple(...flags, flag("theme", "light")).map((words) => `${name} ${words.join(" ")}`);

const IN_SPACE = [
  flag("cutaway", "none", "wedge", "octant", "half"),
  flag("camera", "20,35", "200,-10"),
];

/** Each view's command, with flags that hold no length. */
export const VIEWS = {
  slice: command(
    "slice",
    fc.constantFrom("xz", "xy", "yz", "1,1,0", "1,2,3").map((plane) => `--plane ${plane}`),
    flag("quantity", "density", "real", "magnitude", "phase"),
    flag("scale", "auto", "auto", "linear", "log", 0.5),
  ),
  cloud: command(
    "cloud",
    flag("color", "phase", "density"),
    flag("style", "solid", "fog"),
    ...IN_SPACE,
  ),
  surface: command(
    "surface",
    fc.constantFrom("", "--enclose 0.5", "--levels 0.1,0.4"),
    ...IN_SPACE,
  ),
};

export const SLICE_DEFAULTS = readOptions(SLICE_OPTIONS);
export const CLOUD_DEFAULTS = readOptions(CLOUD_OPTIONS);
export const SURFACE_DEFAULTS = readOptions(SURFACE_OPTIONS, { enclose: DEFAULT_ENCLOSE });

export const drawableOf = (text, settings) => prepare(hydrogenSource(parseState(text, settings)));
