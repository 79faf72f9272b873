import { numberText, rich } from "../../../renderers/figure/rich-text.js";
import type { Layer, Plot } from "../../../renderers/plot/plot.js";
import { InputError } from "../../base/errors.js";
import { evenlySpaced } from "../../math/numbers.js";
import type { Labelling } from "../shared/plots/labelling.js";
import { samplesOver } from "../shared/plots/samples.js";
import type { VibratingString } from "./model.js";

const MOST_MODES = 12;
const MOST_DOTS = 40;

/** The distance between the rows of two modes, in amplitudes. */
const PITCH = 2.5;

/** The modes one above the other, each at its own `timesOf(n)`, with dots at the nodes. */
export function stringPlot(
  labelling: Labelling,
  string: VibratingString,
  modes: readonly number[],
  timesOf: (n: number) => readonly number[],
): Plot {
  if (modes.length > MOST_MODES)
    throw new InputError(`this picture holds at most ${MOST_MODES} modes: pick fewer with -n`);
  const { length } = string;
  const layers = modes.flatMap((n, row): Layer[] => {
    const [rest, ink, times] = [PITCH * row, row, timesOf(n)];
    const x = samplesOver([0, length], n);
    const shapeAt = (time: number, sign = 1): number[] =>
      x.map((place) => rest + sign * string.displacement(n)(place, time));
    const nodes = n < MOST_DOTS ? evenlySpaced(0, length, n + 1) : [0, length];
    return [
      {
        type: "level",
        y: rest,
        weight: 0.6,
        label: rich`*f*_{${n}} = ${numberText(string.frequency(n), 4)}`,
      },
      ...[1, -1].map(
        (sign): Layer => ({
          type: "curve",
          x,
          y: shapeAt(0, sign),
          ink,
          dashed: true,
          weight: 0.4,
          opacity: 0.5,
        }),
      ),
      ...times.map((time, i): Layer => {
        const strength = 1 - (0.7 * i) / times.length;
        return {
          type: "curve",
          x,
          y: shapeAt(time),
          ink,
          weight: i === 0 ? 1.3 : 0.8,
          opacity: strength,
          fillTo: times.length === 1 ? rest : undefined,
        };
      }),
      ...nodes.map((place): Layer => ({ type: "marker", at: [place, rest], ink: "text" })),
    ];
  });
  const ticks = modes.map((n, row) => ({ value: PITCH * row, label: rich`*n* = ${n}` }));
  return {
    title: modes.length > 1 ? labelling.title : rich`Standing wave on a string, *n* = ${modes[0]}`,
    subtitle: labelling.parameters,
    x: { title: rich`*x*`, from: -0.02 * length, to: 1.02 * length },
    y: {
      from: -PITCH / 2,
      to: PITCH * (modes.length - 0.5),
      ...(modes.length > 1 ? { ticks } : { title: "Displacement" }),
    },
    layers,
  };
}
