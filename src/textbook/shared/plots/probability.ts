import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { weightFor } from "../../../../renderers/plot/inks.js";
import type { Curve, Layer, Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { evenlySpaced, peakOf } from "../../../math/numbers.js";
import { gaussLegendre } from "../../../math/quadrature.js";
import type { Interval, LineModel } from "../numerics/model.js";
import { probability } from "../numerics/observables.js";
import { type Labelling, PSI_SQUARED, perLength, rescaled, shownRange } from "./labelling.js";
import { samplesOver } from "./samples.js";
import { halfWavesOf, rangeFor } from "./well-frame.js";

const SHADE = 0.45;

function densityPlot(
  labelling: Labelling,
  model: LineModel,
  n: number,
  more: (density: Curve, range: Interval) => Layer[],
): Plot {
  const whole = rangeFor(model, [n]);
  const range = shownRange(labelling, labelling.length, whole);
  const waves = halfWavesOf(model, n, range);
  const x = samplesOver(range, waves + 100, whole);
  const y = x.map(model.wavefunction(n)).map((value) => value * value);
  const weight = weightFor(waves);
  const walls = [[range[0], model.walls[0]] as const, [model.walls[1], range[1]] as const].filter(
    ([from, to]) => from < to,
  );
  const plot: Plot = {
    title: rich`${labelling.title}, *n* = ${n}`,
    subtitle: labelling.parameters,
    x: { title: rich`*${labelling.coordinate}*`, from: range[0], to: range[1] },
    y: { title: "Probability density", from: 0, to: 1.12 * peakOf(y) || undefined },
    layers: [
      ...walls.map((wall): Layer => ({ type: "band", x: wall, ink: "note" })),
      ...more({ type: "curve", x, y, ink: 0, weight, label: PSI_SQUARED }, range),
    ],
  };
  return rescaled(plot, labelling.length, perLength(labelling.length, 2));
}

/** One level's density, shaded over the stretches whose probability is asked for. */
export function probabilityPlot(
  labelling: Labelling,
  model: LineModel,
  n: number,
  stretches: readonly Interval[],
  name: Text,
): Plot {
  const total = stretches.reduce((sum, limits) => sum + probability(model, n, ...limits), 0);
  const psi = model.wavefunction(n);
  return densityPlot(labelling, model, n, (density, [start, end]) => [
    ...stretches.flatMap(([from, to], i): Layer[] => {
      const shown: Interval = [Math.max(from, start), Math.min(to, end)];
      if (shown[0] >= shown[1]) return [];
      const x = samplesOver(shown, halfWavesOf(model, n, shown), rangeFor(model, [n]));
      const shading: Curve = {
        type: "curve",
        x,
        y: x.map((place) => psi(place) ** 2),
        ink: 1,
        weight: 0,
        fillTo: 0,
        fillOpacity: SHADE,
      };
      const label = i === 0 ? rich`${name}: probability ${numberText(total, 4)}` : undefined;
      const edges = [from, to].filter((edge) => edge > start && edge < end);
      return [
        { type: "band", x: shown, y: [0, 0], ink: 1, opacity: SHADE, label },
        shading,
        ...edges.map((edge): Layer => ({ type: "rule", x: edge, dashed: true })),
      ];
    }),
    density,
  ]);
}

/** One level's density beside that of a classical particle with its energy, which goes as 1/speed. */
export function classicalPlot(labelling: Labelling, model: LineModel, n: number): Plot {
  const energy = model.energy(n);
  const slowness = (x: number): number =>
    1 / Math.sqrt(Math.max(energy - model.potential(x), 1e-300));
  const stretches = model.allowed(n).filter(([from, to]) => from < to);
  if (stretches.length === 0)
    throw new InputError(
      "a classical particle has no room to move in this well: use --show density",
    );
  // x = middle − half · cos θ takes the infinity out of the turning points.
  const placeAt = ([from, to]: Interval, angle: number): number =>
    (from + to - (to - from) * Math.cos(angle)) / 2;
  const { nodes, weights } = gaussLegendre(200, 0, Math.PI);
  const time = stretches.reduce(
    (total, stretch) =>
      nodes.reduce(
        (sum, angle, i) =>
          sum +
          (weights[i] *
            slowness(placeAt(stretch, angle)) *
            Math.sin(angle) *
            (stretch[1] - stretch[0])) /
            2,
        total,
      ),
    0,
  );
  return densityPlot(labelling, model, n, (density) => [
    { ...density, fillTo: 0 },
    ...stretches.map((stretch, i): Layer => {
      const x = evenlySpaced(0.002, Math.PI - 0.002, 600).map((angle) => placeAt(stretch, angle));
      const label = i === 0 ? "A classical particle of the same energy" : undefined;
      return {
        type: "curve",
        x,
        y: x.map((place) => slowness(place) / time),
        ink: 1,
        unfitted: true,
        label,
      };
    }),
  ]);
}
