import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spansOf } from "../../renderers/figure/rich-text.js";
import { drawingOf, oneCentreState, share, shotOf, VIEWS } from "../support/views.js";

/** The Bohr radius in each unit (CODATA 2022), and the symbol that is printed for it. */
const UNITS = {
  bohr: [1, "a0"],
  angstrom: [0.529177210544, "Å"],
  pm: [52.9177210544, "pm"],
  nm: [0.0529177210544, "nm"],
};
const RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 12) };

const atom = fc.record({
  unit: fc.constantFrom(...Object.keys(UNITS)),
  charge: fc.constantFrom(1, 2, 0.3, 26, 92),
});
/** What a length of one Bohr radius in hydrogen is printed as. */
const factorOf = ({ unit, charge }) => UNITS[unit][0] / charge;
const flagsOf = ({ unit, charge }) => `--unit ${unit} -Z ${charge}`;

const textsOf = ({ figure }) =>
  figure.marks
    .filter(({ type }) => type === "text")
    .map((mark) => ({
      ...mark,
      plain: spansOf(mark.text)
        .map(({ text, rise }) => (rise > 0 ? `^${text}` : text))
        .join(""),
    }));

/** Reads "0.25", "≥ −3.8×10^−5" and "10^5"; anything else is NaN. */
function numberIn(plain) {
  const text = plain
    .replaceAll("−", "-")
    .replace(/^≥ /, "")
    .replace("×10^", "e")
    .replace("10^", "1e");
  return text === "" ? Number.NaN : Number(text);
}

const numbersOf = (drawing) =>
  textsOf(drawing)
    .map((mark) => ({ ...mark, value: numberIn(mark.plain) }))
    .filter(({ value }) => Number.isFinite(value));

/** Two printed digits are within 5 % of the value. */
const expectSameToTwoDigits = (printed, value) =>
  expect(Math.abs(printed / value - 1)).toBeLessThan(0.05);

describe.each(Object.keys(VIEWS))("--unit and -Z", (view) => {
  test(`leave the image of a ${view} as it is`, () =>
    fc.assert(
      fc.asyncProperty(
        VIEWS[view],
        oneCentreState,
        atom,
        fc.option(share),
        async (command, state, other, zoom) => {
          const line = `${command} ${state} --bare --size 64x48`;
          const extent = (await drawingOf(line)).extent * (0.4 + zoom);
          const box = (factor) => {
            if (zoom === null) return "";
            const offset = view === "slice" ? `--offset ${(factor * extent) / 7}` : "";
            return `--extent ${factor * extent} ${offset}`;
          };
          const usual = await shotOf(`${line} ${box(1)}`);
          const scaled = await shotOf(`${line} ${flagsOf(other)} ${box(factorOf(other))}`);
          expect((scaled.extent * other.charge) / usual.extent).toBeCloseTo(1, 3);
          const moved = usual.data.filter((value, i) => Math.abs(value - scaled.data[i]) > 2);
          // Rounding may tip a ray that grazes an edge.
          expect(moved.length / usual.data.length).toBeLessThan(0.003);
        },
      ),
      RUNS,
    ));
});

test("the scale bar of a 3D view is as long as it says, in any unit and atom", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom("cloud", "surface"),
      atom,
      share,
      async (view, other, zoom) => {
        const extent = (10 + 30 * zoom) * factorOf(other);
        const drawing = await drawingOf(
          `${view} 2pz ${flagsOf(other)} --extent ${extent} --size 64x48`,
        );
        const symbol = ` ${UNITS[other.unit][1]}`;
        const label = textsOf(drawing).find(
          ({ plain }) => plain.endsWith(symbol) && numberIn(plain.slice(0, -symbol.length)) > 0,
        );
        const bar = drawing.figure.marks.findLast(
          ({ type, lines }) => type === "path" && lines.length === 3,
        );
        const [[left], [right]] = bar.lines[0];
        // The box is as high as the page.
        const length = ((right - left) / drawing.figure.page.height) * 2 * extent;
        expect(numberIn(label.plain.slice(0, -symbol.length)) / length).toBeCloseTo(1, 6);
      },
    ),
    RUNS,
  ));

test("the densities beside cut faces scale as the inverse cube of lengths", () =>
  fc.assert(
    fc.asyncProperty(atom, async (other) => {
      const drawing = await drawingOf(
        `surface 1s --cutaway half --no-axes ${flagsOf(other)} --size 64x48`,
      );
      const printed = numbersOf(drawing).map(({ value }) => value);
      // 1 − e^(−2r)(1 + 2r + 2r²) is 0.9 and 0.005 at these radii.
      const densities = [2.66116, 0.16893].map(
        (r) => Math.exp(-2 * r) / Math.PI / factorOf(other) ** 3,
      );
      expect(printed).toHaveLength(2);
      for (const [i, density] of densities.entries()) expectSameToTwoDigits(printed[i], density);
    }),
    RUNS,
  ));

test("a slice's ticks stand at their lengths, and its bar ends at the peak, in any unit and atom", () =>
  fc.assert(
    fc.asyncProperty(
      atom,
      fc.constantFrom(["density", 2], ["real", 1]),
      async (other, [quantity, power]) => {
        const extent = 12 * factorOf(other);
        const drawing = await drawingOf(
          `slice 2pz --quantity ${quantity} ${flagsOf(other)} --extent ${extent} --size 160x120`,
        );
        const [map, bar] = drawing.figure.marks
          .filter(({ type }) => type === "image")
          .map(({ box }) => box);
        const numbers = numbersOf(drawing);
        const below = numbers.filter(
          ({ at, align }) => align === "centre" && at[1] > map.y + map.height,
        );
        expect(below.length).toBeGreaterThan(2);
        for (const { value, at } of below)
          expect(value / extent).toBeCloseTo((2 * (at[0] - map.x)) / map.width - 1, 2);
        const top = Math.max(
          ...numbers.filter(({ at }) => at[0] > bar.x).map(({ value }) => value),
        );
        const peak = 2 / Math.E / Math.sqrt(32 * Math.PI);
        expectSameToTwoDigits(top, (peak / factorOf(other) ** 1.5) ** power);
      },
    ),
    RUNS,
  ));

test("a radial curve keeps its shape on a logarithmic axis, in any unit and atom", () =>
  fc.assert(
    fc.asyncProperty(atom, async (other) => {
      const heightsOf = async (flags) => {
        const { figure } = await drawingOf(`radial 3p --quantity density --log --bare ${flags}`);
        const lines = figure.marks.flatMap(({ stroke, lines }) => (stroke && lines) || []);
        return lines.reduce((a, b) => (b.length > a.length ? b : a)).map(([, y]) => y);
      };
      const usual = await heightsOf("--from 1 --to 5");
      const scaled = await heightsOf(
        `${flagsOf(other)} --from ${factorOf(other)} --to ${5 * factorOf(other)}`,
      );
      const drop = (heights) => Math.max(...heights) - Math.min(...heights);
      expect(drop(scaled) / drop(usual)).toBeCloseTo(1, 2);
    }),
    RUNS,
  ));
