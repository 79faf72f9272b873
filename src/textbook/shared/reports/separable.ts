import { joined, rich } from "../../../../renderers/figure/rich-text.js";
import { memoize } from "../../../../renderers/memoize.js";
import type { Plot } from "../../../../renderers/plot/plot.js";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import type { Row } from "../../../formats/table/write.js";
import { grouped, optional, type ValuesOf } from "../../../options/option.js";
import { range } from "../../../options/types.js";
import type { SeparableModel } from "../numerics/separable.js";
import type { Labelling } from "../plots/labelling.js";
import { ladderPlot, shellsOf } from "../plots/ladder.js";
import { CAMERA_OPTIONS, planePicture, statePlane } from "../plots/plane.js";
import { comparisonColumns, energyColumns, waveColumns } from "./columns.js";
import { comparisonPicture } from "./line.js";
import { COMPARE_OPTION, levelsOf, showOption } from "./options.js";
import { combinations, placeOptions, pointsLike, rowsAt } from "./places.js";
import { place, UNIT_OPTIONS } from "./quantities.js";
import { defineReporter, type Report, refuseTogether } from "./report.js";
import type { Setting } from "./setting.js";

const SHOWS = ["levels", "wavefunction", "density", "surface", "density-surface"] as const;
const AXES = ["x", "y", "z"];
const MOST_STATES = 200_000;

/** Without quantum numbers, the states of so many of the lowest energies are listed. */
const USUAL_SHELLS = 6;

interface ProductState {
  readonly numbers: readonly number[];
  readonly energy: number;
}

/** Every combination of the numbers asked for, by rising energy. An axis that is left out stays in its lowest level. */
function statesOf(model: SeparableModel, asked: readonly (number[] | undefined)[]): ProductState[] {
  const isOpen = asked.every((numbers) => !numbers);
  const choices = model.axes.map((axis, i) => levelsOf(axis, asked[i], isOpen ? USUAL_SHELLS : 1));
  if (choices.reduce((count, { length }) => count * length, 1) > MOST_STATES)
    throw new InputError(`that is more than ${MOST_STATES} states: narrow the ranges`);
  const shells = shellsOf(
    combinations(choices).map((numbers) => ({ numbers, energy: model.energy(numbers) })),
  );
  return shells.slice(0, isOpen ? USUAL_SHELLS : undefined).flat();
}

const numberOption = (axis: string) =>
  optional(`--n${axis} <range>`, `the quantum number along ${axis}`, range(0, LIMITS.n.values));

const optionsFor = (axes: readonly string[]) => ({
  ...grouped("Report", {
    nx: numberOption("x"),
    ny: numberOption("y"),
    ...(axes.length > 2 && { nz: numberOption("z") }),
    show: showOption(SHOWS),
    ...placeOptions(
      axes.join(),
      "print ψ at this place",
      pointsLike(axes.map(() => 0.5).join(), place),
    ),
    compare: COMPARE_OPTION,
  }),
  ...UNIT_OPTIONS,
  ...CAMERA_OPTIONS,
});

function reportOf(
  { model, labelling, laboratory }: Setting<SeparableModel>,
  values: ValuesOf<ReturnType<typeof optionsFor>>,
): Report {
  const { at, show, compare } = values;
  refuseTogether({
    "--compare": compare,
    "--at": at,
    [`--show ${show}`]: show && (compare || show === "levels"),
  });
  const axes = AXES.slice(0, model.axes.length);
  const named = (prefix: string, numbers: readonly number[]): Record<string, number> =>
    Object.fromEntries(axes.map((axis, i) => [prefix + axis, numbers[i]]));
  const asked = [values.nx, values.ny, values.nz];
  const states = statesOf(model, asked);
  const eachState = (columns: (state: ProductState) => Row): Row[] =>
    states.map((state) => ({ ...named("n", state.numbers), ...columns(state) }));
  const soleState = (what: string): readonly number[] => {
    if (states.length > 1 && asked.some(Boolean))
      throw new InputError(`${what} draws one state: give one number for each axis`);
    return states[0].numbers;
  };
  if (compare) {
    const plot = (): Promise<Plot> =>
      comparisonPicture(
        { ...labelling, coordinate: axes.join(", ") },
        soleState("--compare").map((n, i) => ({
          model: model.axes[i],
          n,
          name: rich`*${axes[i]}*,${n}`,
        })),
      );
    return { asked: "--compare", rows: async () => eachState(await comparing(model)), plot };
  }
  const rows = (): Row[] =>
    at.length > 0
      ? rowsAt(states, at, ({ numbers }) => {
          const psi = model.wavefunction(numbers);
          return (point) => ({
            ...named("n", numbers),
            ...waveColumns(named("", point), psi(point), laboratory),
          });
        })
      : eachState(({ energy }) => energyColumns(energy, laboratory));
  const shown = show ?? (states.length === 1 ? "wavefunction" : "levels");
  if (shown === "levels")
    return { asked: "--show levels", rows, plot: () => levelDiagram(labelling, states, axes) };
  return {
    asked: `--show ${shown}`,
    rows: at.length > 0 || !show ? rows : undefined,
    picture(look) {
      const plane = statePlane(
        labelling,
        model,
        soleState(`--show ${shown}`),
        shown.startsWith("density"),
      );
      return planePicture(plane, shown.endsWith("surface"), look, values);
    },
  };
}

async function comparing(model: SeparableModel): Promise<(state: ProductState) => Row> {
  const { numericLevel } = await import("../../solver/compare.js");
  const along = memoize(Infinity, (axis: number, n: number) => numericLevel(model.axes[axis], n));
  return ({ numbers, energy }) => {
    const total = (key: "energy" | "error"): number =>
      numbers.reduce((sum, n, axis) => sum + along(axis, n)[key], 0);
    return comparisonColumns(energy, { energy: total("energy"), error: total("error") });
  };
}

function levelDiagram(
  labelling: Labelling,
  states: readonly ProductState[],
  axes: readonly string[],
): Plot {
  const rungs = shellsOf(states).flatMap((shell, ink) =>
    shell.map(({ numbers, energy }, i) => ({
      column: i - (shell.length - 1) / 2,
      energy,
      ink,
      name: `(${numbers.join(", ")})`,
    })),
  );
  const title = rich`States (${joined(
    axes.map((axis) => rich`*n*_{*${axis}*}`),
    ", ",
  )})`;
  return ladderPlot(labelling, rungs, { title, ticks: [] });
}

export const reporterIn = (dimensions: 2 | 3) =>
  defineReporter({ options: optionsFor(AXES.slice(0, dimensions)), report: reportOf });
