import { rich } from "../../../renderers/figure/rich-text.js";
import type { Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import type { Row } from "../../formats/table/write.js";
import { complex, plus, times } from "../../math/complex.js";
import type { ValuesOf } from "../../options/option.js";
import { evolve } from "../shared/numerics/grid.js";
import { mixture, revivalTime } from "../shared/numerics/superposition.js";
import { type Evolution, historyPlot } from "../shared/plots/evolution.js";
import { PURE } from "../shared/plots/labelling.js";
import { timeColumns, valueColumns } from "../shared/reports/columns.js";
import {
  motionPictures,
  type SUPERPOSE_OPTIONS,
  superpositionName,
  timesFrom,
} from "../shared/reports/motion.js";
import type { Report } from "../shared/reports/report.js";
import type { Setting } from "../shared/reports/setting.js";
import type { Rotor } from "./model.js";
import { DEGREES } from "./plots.js";

type Values = ValuesOf<typeof SUPERPOSE_OPTIONS> & {
  readonly m?: readonly number[];
  readonly show?: string;
  readonly at: readonly number[][];
};

/** A sum of the rotor's levels with one m, over time. */
export function rotorSuperpositionReport(
  { model, labelling, laboratory }: Setting<Rotor>,
  values: Values,
  ls: readonly number[],
): Report {
  const [m, ...others] = values.m ?? [0];
  if (others.length > 0) throw new InputError("a superposition has one m: pick it with -m");
  const mixed = mixture(ls, (l) => model.energy({ l, m }), values.weights);
  const period = revivalTime(mixed);
  const duration = values.duration ?? period;
  const orientation = model.orientation(ls, m, values.weights);
  const harmonics = ls.map((l) => model.wavefunction({ l, m }));
  const waveAt = (time: number, phi = 0): ReturnType<Evolution["wavefunction"]> => {
    const now = evolve(mixed.coefficients, mixed.energies, time);
    return (theta) =>
      now.reduce((sum, part, i) => plus(sum, times(part, harmonics[i]([theta, phi]))), complex(0));
  };
  const rows = (): Row[] =>
    timesFrom(values, duration).flatMap((t): Row[] =>
      values.at.length > 0
        ? values.at.map(([theta, phi]) => ({
            ...timeColumns(t, laboratory),
            theta,
            phi,
            ...valueColumns(waveAt(t, phi)(theta)),
          }))
        : [{ ...timeColumns(t, laboratory), meanCosTheta: orientation(t) }],
    );
  const subtitle = superpositionName(ls, "l", {
    ...labelling,
    parameters: rich`*m* = ${m},  ${labelling.parameters}`,
  });
  const scales = { place: DEGREES, psi: PURE, density: PURE };
  const evolution = (): Evolution => ({
    subtitle,
    range: [0, Math.PI],
    halfWaves: Math.max(...ls),
    wavefunction: waveAt,
    scales,
  });
  const motion = motionPictures({ ...labelling, coordinate: "θ" }, evolution, values, {
    whole: period,
    overlaid: period / 2,
  });
  if (values.show === "density") return { asked: "--show density", rows, ...motion };
  const span = [duration, (Math.max(...mixed.energies) * duration) / Math.PI] as const;
  const plot = (): Plot =>
    historyPlot(labelling, subtitle, span, rich`⟨cos *θ*⟩`, PURE, [{ at: orientation }]);
  return { asked: "--show dipole", rows, ...(values.show ? {} : motion), plot };
}
