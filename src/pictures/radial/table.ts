import { BOHRS_PER, type LengthUnit } from "../../base/units.js";
import type { Row } from "../../formats/table/write.js";
import { subshellName } from "../../hydrogen/names.js";
import { soleSubshell } from "../../hydrogen/radial-profile.js";
import { radialScaleOf, type State } from "../../hydrogen/state.js";
import { stateText } from "../../hydrogen/state-text.js";
import { toDigits } from "../../math/numbers.js";
import { distinctCurves, type RadialRequest, radialCurve, radialRange } from "./curves.js";

/** Powers of ten keep the radii round. */
const USUAL_STEPS = [1000, 10_000, 100_000];

/** A step that follows the innermost hump, which is about (l + 1)^(3/2) a₀/Z wide. In Bohr radii. */
const fineStep = (state: State): number =>
  Math.min(...state.terms.map(({ orbital }) => orbital.l + 1)) ** 1.5 / (10 * radialScaleOf(state));

function columnName(state: State, unit: LengthUnit): string {
  const subshell = soleSubshell(state);
  if (!subshell) return stateText(state, unit);
  return subshellName(subshell.n, subshell.l) ?? `n=${subshell.n} l=${subshell.l}`;
}

/** The curves at `count` evenly spaced radii, both ends included: r, then a column for each. */
export function* radialRows(request: RadialRequest, count?: number): Generator<Row> {
  const { unit } = request;
  const states = distinctCurves(request.states);
  const [from, to] = radialRange(request);
  const needed = ((to - from) * BOHRS_PER[unit]) / Math.min(...states.map(fineStep));
  const usual = USUAL_STEPS.find((steps) => steps >= needed) ?? Math.max(...USUAL_STEPS);
  const steps = count === undefined ? usual : count - 1;
  const columns = states.map((state) => ({
    name: columnName(state, unit),
    at: radialCurve(state, request),
  }));
  for (let i = 0; i <= steps; i++) {
    // Fifteen digits give 0.3, not 0.30000000000000004.
    const r = toDigits(from + ((to - from) * i) / steps, 15);
    yield { r, ...Object.fromEntries(columns.map(({ name, at }) => [name, at(r)])) };
  }
}
