/** After so many iterations the history, by then stale, starts again. */
const REMEMBERED = 10;

/** A residual and the damped step that goes with it, or how both changed between iterations. */
interface Secant {
  readonly residual: Float64Array;
  readonly step: Float64Array;
}

/**
 * Anderson's acceleration of a fixed-point iteration. The function returned takes an input and its
 * residual (output − input), and gives the next input: the blend of recent ones with least residual,
 * plus the share `damping` of that residual.
 */
export function andersonMixer(
  damping: number,
): (input: Float64Array, residual: Float64Array) => Float64Array {
  // The secants' residuals are kept orthogonal, by Gram–Schmidt, so least squares is projection.
  const secants: (Secant & { size: number })[] = [];
  const projected = (secant: Secant): Secant => {
    for (const { residual, step, size } of secants) {
      const share = -dot(secant.residual, residual) / size;
      plusMultiple(secant.residual, share, residual);
      plusMultiple(secant.step, share, step);
    }
    return secant;
  };
  let last: Secant | undefined;
  return (input, residual) => {
    const step = plusMultiple(input.slice(), damping, residual);
    if (secants.length === REMEMBERED) secants.length = 0;
    if (last) {
      const change = projected({
        residual: plusMultiple(last.residual, -1, residual),
        step: plusMultiple(last.step, -1, step),
      });
      const size = dot(change.residual, change.residual);
      if (size > 0) secants.push({ residual: change.residual, step: change.step, size });
    }
    last = { residual: residual.slice(), step: step.slice() };
    return projected({ residual: residual.slice(), step }).step;
  };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** a += factor·b, in place. */
export function plusMultiple(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  for (let i = 0; i < a.length; i++) a[i] += factor * b[i];
  return a;
}
