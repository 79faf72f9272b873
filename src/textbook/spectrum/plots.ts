import { extent, groups, range } from "d3-array";
import { VISIBLE, wavelengthColour } from "../../../renderers/colour/wavelength.js";
import { HAIR, numberText, rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Ink, Layer, Panel, Plot } from "../../../renderers/plot/plot.js";
import { REDUCED_MASSES } from "../../hydrogen/reduced-mass.js";
import type { HydrogenicSystem } from "../../hydrogen/state.js";
import { type PlotLimits, withLimits } from "../../pictures/plot/limits.js";
import type { HyperfineLine } from "./hyperfine.js";
import { lineLetter, type SpectralLine, seriesName } from "./lines.js";
import { MOST, type Series, transitionPanel } from "./transitions.js";

/** What a one-electron atom is called, and its parameters as one line. */
function atomHeading({ charge, reducedMass }: HydrogenicSystem): {
  title: string;
  parameters: Text;
} {
  const named = Object.keys(REDUCED_MASSES).find((name) => REDUCED_MASSES[name] === reducedMass);
  const name =
    (named === "helium"
      ? charge === 2 && "helium ion"
      : charge === 1 && (reducedMass === 1 ? "hydrogen" : named?.replace("-", " "))) ||
    "hydrogen-like atom";
  const mass =
    reducedMass === 1
      ? "infinitely heavy nucleus"
      : rich`*μ* = ${numberText(reducedMass, 7)} *m*_{e}`;
  return {
    title: name[0].toUpperCase() + name.slice(1),
    parameters: rich`*Z* = ${numberText(charge)},  ${mass}`,
  };
}

/** Room beyond the outermost lines, as a ratio of wavelengths. */
const MARGIN = 1.05;

/** More lines than this across the axis cannot be told apart. */
const RESOLVED = 3000;

const NO_AXIS = { from: 0, to: 1, ticks: [] };

/** Labels go to the first lines that find room. Emission falls steeply with the upper level. */
const strongestFirst = (a: SpectralLine, b: SpectralLine): number =>
  a.upper - b.upper || a.lower - b.lower;

/** The visible colours as a ribbon along the foot of a panel. */
function rainbow(height: number): Layer[] {
  // Each slice runs on under the next ones, so that no seam shows between them.
  return range(VISIBLE.from, VISIBLE.to).map((from) => ({
    type: "band",
    x: [from, Math.min(VISIBLE.to, from + 12)],
    y: [0, height],
    ink: wavelengthColour(from + 0.5),
    opacity: 1,
  }));
}

/** Every line on a logarithmic axis, in the colour of its series. */
function overviewPanel(series: readonly Series[], limits: PlotLimits): Panel {
  const lines = series
    .flatMap(({ lines, ink }) => lines.map((line) => ({ line, ink })))
    .sort((a, b) => strongestFirst(a.line, b.line));
  const [shortest, longest] = extent(lines, ({ line }) => line.wavelengthNm) as [number, number];
  const x = { title: "Wavelength (nm)", log: true, from: shortest / MARGIN, to: longest * MARGIN };
  const panel = withLimits<Panel>({ x, y: NO_AXIS, layers: [] }, limits);
  const { from = x.from, to = x.to } = panel.x;
  const taken = new Set<number>();
  const rules = lines.flatMap(({ line: { wavelengthNm, upper, lower }, ink }): Layer[] => {
    const place = Math.floor((RESOLVED * Math.log(wavelengthNm / from)) / Math.log(to / from));
    if (place < 0 || place > RESOLVED || taken.has(place)) return [];
    taken.add(place);
    return [{ type: "rule", x: wavelengthNm, ink, label: lineLetter(upper, lower) }];
  });
  return { ...panel, weight: 0.15, layers: [...rainbow(0.14), ...rules] };
}

/** The visible lines as a spectroscope shows them. */
function visiblePanel(lines: readonly SpectralLine[]): Panel {
  const rules = [...lines].sort(strongestFirst).flatMap(({ wavelengthNm: x, colour }): Layer[] => [
    { type: "rule", x, ink: colour as Ink, weight: 7, opacity: 0.16 },
    { type: "rule", x, ink: colour as Ink, weight: 2.2 },
    { type: "rule", x, ink: "note", weight: 0, label: x.toFixed(1) },
  ]);
  return {
    x: { title: "Visible light (nm)", ...VISIBLE },
    y: NO_AXIS,
    weight: 0.17,
    backdrop: "#000000",
    layers: rules,
  };
}

/** A level diagram over the spectrum. `from` and `to` are wavelengths in nanometres. */
export function spectrumPlot(
  atom: HydrogenicSystem,
  lines: readonly SpectralLine[],
  { from, to, ylim }: PlotLimits,
): Plot {
  const grouped = groups(lines, ({ lower }) => lower);
  const visible = lines.filter(({ colour }) => colour !== "");
  // Grey marks a series without arrows, and a lone one whose arrows take the colour of the light.
  const coloured = grouped.length === 1 && visible.length > 0 ? 0 : MOST.series;
  const series = grouped.map(
    ([lower, lines], i): Series => ({
      lower,
      lines,
      ink: i < coloured ? i : "note",
    }),
  );
  const name = series.length === 1 && seriesName(series[0].lower);
  const { panel, notes } = transitionPanel(atom, series, ylim !== undefined);
  const { title, parameters } = atomHeading(atom);
  return {
    ...panel,
    title: `${title}: ${name ? `${name} series` : "line spectrum"}`,
    subtitle: rich`${parameters};  wavelengths in vacuum`,
    notes,
    below: [
      overviewPanel(series, { from, to }),
      ...(visible.length > 0 ? [visiblePanel(visible)] : []),
    ],
  };
}

const spinText = (spin: number): string => (Number.isInteger(spin) ? `${spin}` : `${2 * spin}/2`);

/** The 1s level, the two that the nuclear spin splits it into, and the line between them. */
export function hyperfinePlot(atom: HydrogenicSystem, line: HyperfineLine): Plot {
  const { upper, lower, frequencyMhz, wavelengthCm, energyEv, densityAtNucleus } = line;
  // The levels' mean, weighted by their 2F + 1 states, stays where 1s was.
  const top = (frequencyMhz * (2 * lower + 1)) / (2 * (upper + lower + 1));
  const bottom = top - frequencyMhz;
  const level = (spin: number, y: number, ink: number): Layer[] => [
    { type: "curve", x: [1.3, 1.9], y: [0, y], ink: "line", dashed: true, weight: 0.5 },
    { type: "level", y, from: 1.9, to: 3.9, ink, weight: 3, label: rich`*F* = ${spinText(spin)}` },
  ];
  const captions = [
    rich`${numberText(frequencyMhz, 8)} MHz`,
    rich`${numberText(wavelengthCm)} cm`,
    rich`${numberText(energyEv)} eV`,
  ];
  const { title, parameters } = atomHeading(atom);
  return {
    title: `${title}: hyperfine line`,
    subtitle: rich`${parameters},  |*ψ*(0)${HAIR}|^{2} = ${numberText(densityAtNucleus)} *a*_{0}^{−3}`,
    x: {
      from: 0,
      to: 4,
      ticks: [
        { value: 0.7, label: "1s" },
        { value: 2.9, label: "With the nuclear spin" },
      ],
    },
    y: { title: rich`Δ*E*/*h* (MHz)` },
    layers: [
      { type: "level", y: 0, from: 0.1, to: 1.3, ink: "text", weight: 3 },
      ...level(upper, top, 1),
      ...level(lower, bottom, 0),
      { type: "arrow", from: [2.6, top], to: [2.6, bottom], weight: 1.3 },
      ...captions.map(
        (text, i): Layer => ({
          type: "note",
          at: [3.15, top - (0.45 + 0.05 * i) * frequencyMhz],
          text,
        }),
      ),
    ],
  };
}
