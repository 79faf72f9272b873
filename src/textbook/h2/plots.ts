import { rich, type Text } from "../../../renderers/figure/rich-text.js";
import type { Curve, Layer, Panel, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { type Labelling, measure, PURE, rescaled, shownRange } from "../shared/plots/labelling.js";
import { samplesOver } from "../shared/plots/samples.js";
import { DISTANCES, type H2, type H2Energies, SEPARATE_ATOMS } from "./model.js";

const USUAL_REACH = 8;

type Integral = keyof ReturnType<H2["integrals"]>;

/** The axis of R, which takes in the marked distances, and the places to draw the curves at. */
function distanceAxis(
  labelling: Labelling,
  marked: readonly number[],
): { x: Panel["x"]; places: number[] } {
  const reach = Math.max(USUAL_REACH, ...marked.map((distance) => 1.1 * distance));
  const [from, to] = shownRange(labelling, labelling.length, [0, reach]);
  const [first, last] = [Math.max(from, DISTANCES[0]), Math.min(to, DISTANCES[1])];
  if (!(first < last))
    throw new InputError(
      `the curves run from ${DISTANCES[0]} to 1e6 bohr: put --from below --to, around some of that`,
    );
  // Even in ln R, so that the well is resolved however far the axis runs.
  const places = samplesOver([Math.log(first), Math.log(last)]).map((log) =>
    Math.max(first, Math.min(last, Math.exp(log))),
  );
  return { x: { title: rich`*R*`, from, to }, places };
}

const rules = (distances: readonly number[]): Layer[] =>
  distances.map((x) => ({ type: "rule", x, dashed: true }));

/** The four energies over R, with the minima of the lower two. */
export function h2EnergyPlot(labelling: Labelling, model: H2, marked: readonly number[]): Plot {
  const { x, places } = distanceAxis(labelling, marked);
  const energies = places.map(model.energies);
  const curve = (key: keyof H2Energies, label: Text, ink: number, dashed: boolean): Curve => ({
    type: "curve",
    x: places,
    y: energies.map((energy) => energy[key]),
    label,
    ink,
    dashed,
    weight: dashed ? 0.75 : 1,
  });
  const [mo, ci] = [model.minimum("mo"), model.minimum("ci")];
  const described = (name: string, { distance, energy, binding }: typeof mo): Text =>
    rich`${name} minimum:  *R* = ${measure(distance, labelling.length, 5)},  *E* = ${measure(energy, labelling.energy, 6)},  binding energy ${measure(binding, labelling.energy)}`;
  const plot: Plot = {
    title: labelling.title,
    subtitle: rich`Molecular orbitals and configuration interaction in a minimal basis;  ${labelling.parameters}`,
    notes: [described("MO", mo), described("CI", ci)],
    x,
    y: {
      title: rich`*E*`,
      from: Math.min(ci.energy, SEPARATE_ATOMS) - 0.1,
      to: Math.max(ci.energy + 1.1, model.energies(USUAL_REACH).ciUpper + 0.3),
    },
    layers: [
      { type: "level", y: SEPARATE_ATOMS, label: "H + H", dashed: true },
      ...rules(marked),
      curve("moBonding", rich`MO, *σ*_{g}^{2}`, 1, true),
      curve("moAntibonding", rich`MO, *σ*_{u}^{2}`, 3, true),
      curve("ciLower", "CI, lower", 0, false),
      curve("ciUpper", "CI, upper", 2, false),
      { type: "marker", at: [mo.distance, mo.energy], ink: 1 },
      { type: "marker", at: [ci.distance, ci.energy], ink: 0 },
    ],
  };
  return rescaled(plot, labelling.length, labelling.energy);
}

function symbolOf(name: Integral): Text {
  return name.startsWith("(") ? name : rich`*${name[0]}*_{${name.slice(1)}}`;
}

/** The integrals that change with R: the overlap, those of one electron and those of two. */
export function h2IntegralPlot(labelling: Labelling, model: H2, marked: readonly number[]): Plot {
  const { x, places } = distanceAxis(labelling, marked);
  const integrals = places.map(model.integrals);
  const panel = (title: Text, names: readonly Integral[]): Panel => ({
    x: { ...x, title: undefined },
    y: { title },
    layers: [
      ...rules(marked),
      ...names.map(
        (name, ink): Curve => ({
          type: "curve",
          x: places,
          y: integrals.map((values) => values[name]),
          label: names.length > 1 ? symbolOf(name) : undefined,
          ink,
          dashed: /^[JK]/.test(name),
        }),
      ),
    ],
  });
  const one = panel("One electron", ["T12", "V11B", "V12"]);
  const two = panel("Two electrons", ["(11|22)", "(11|12)", "(12|12)", "J11", "J12", "J22", "K12"]);
  return {
    title: labelling.title,
    subtitle: rich`Integrals of the minimal basis;  ${labelling.parameters}`,
    ...rescaled({ ...panel(rich`Overlap *S*`, ["S"]), weight: 0.7 }, labelling.length, PURE),
    below: [one, { ...two, x, weight: 1.4 }].map((below) =>
      rescaled(below, labelling.length, labelling.energy),
    ),
  };
}
