import { BOHRS_PER } from "../../base/units.js";
import type { Row } from "../../formats/table/write.js";
import { toDigits } from "../../math/numbers.js";
import {
  curvesOf,
  distinctCurves,
  quantitiesOf,
  type RadialRequest,
  radialRange,
} from "./curves.js";

/** Powers of ten keep the radii round. */
const USUAL_STEPS = [1000, 10_000, 100_000];

/** The curves at `count` evenly spaced radii, both ends included: r, then a column for each. */
export function* radialRows(request: RadialRequest, count?: number): Generator<Row> {
  const { unit } = request;
  const profiles = distinctCurves(request).map(({ radial }) => radial);
  const [from, to] = radialRange(request);
  const needed = ((to - from) * BOHRS_PER[unit]) / Math.min(...profiles.map(({ step }) => step));
  const usual = USUAL_STEPS.find((steps) => steps >= needed) ?? Math.max(...USUAL_STEPS);
  const steps = count === undefined ? usual : count - 1;
  const quantities = quantitiesOf(request);
  const columns = quantities.flatMap((quantity) =>
    profiles.flatMap((profile) =>
      curvesOf(profile, quantity, unit).map(({ part, at }) => ({
        name: [profile.column(unit), quantities.length > 1 && quantity, part]
          .filter(Boolean)
          .join(" "),
        at,
      })),
    ),
  );
  for (let i = 0; i <= steps; i++) {
    // Fifteen digits give 0.3, not 0.30000000000000004.
    const r = toDigits(from + ((to - from) * i) / steps, 15);
    yield { r, ...Object.fromEntries(columns.map(({ name, at }) => [name, at(r)])) };
  }
}
