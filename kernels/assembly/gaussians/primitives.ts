/* unmanaged */ export class Primitive {
  x: f64 = 0;
  y: f64 = 0;
  z: f64 = 0;
  exponent: f64 = 0;
  degree: f64 = 0;
  /** Of its polynomial, in floats. */
  start: f64 = 0;
}

export let primitiveCount: i32 = 0;
let records: usize = 0;
let polynomials: usize = 0;
let inverseCutoff: f32 = 0;

export function usePrimitives(first: usize, count: i32, weights: usize, cutoff: f32): void {
  records = first;
  primitiveCount = count;
  polynomials = weights;
  inverseCutoff = 1 / cutoff;
}

/* inline */ export function primitiveAt(index: i32): Primitive {
  return changetype<Primitive>(records + (index as usize) * offsetof<Primitive>());
}

/** The address of the weights of 1, x, y, z, xx, xy, xz, yy, … */
/* inline */ export function polynomialOf(primitive: Primitive): usize {
  return polynomials + ((primitive.start as usize) << 2);
}

/** For each degree, the most that its monomials add up to at r = 1. */
const BOUNDS = memory.data(24);

/** The squared radius past which a primitive is below the cutoff, or 0 if it is so everywhere. */
export function squaredReach(primitive: Primitive): f32 {
  const degree = primitive.degree as i32;
  const inverse = (1 / primitive.exponent) as f32;
  let weight = polynomialOf(primitive);
  for (let l = 0; l <= degree; l++) {
    // By Cauchy–Schwarz, since the squares of a degree's monomials add up to at most r²ˡ.
    let squares: f32 = 0;
    for (let m = ((l + 1) * (l + 2)) >> 1; m > 0; m--, weight += 4)
      squares += load<f32>(weight) * load<f32>(weight);
    store<f32>(BOUNDS + (l << 2), sqrt(squares) * inverseCutoff);
  }
  // Iterates αr² = ln(bound(r) / cutoff), which falls towards its outermost solution.
  let decay: f32 = 40;
  for (let step = degree ? 3 : 1; step > 0; step--) {
    const radius = sqrt(decay * inverse);
    let bound: f32 = 0;
    for (let l = degree; l >= 0; l--) bound = bound * radius + load<f32>(BOUNDS + (l << 2));
    if (!(bound > 1)) return 0;
    decay = Mathf.log(bound);
  }
  return min(decay, 80) * inverse;
}

/* inline */ export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

/** exp(a) for a ≤ 0, to single precision. It stops at e⁻⁵⁰, as subnormal numbers are slow. */
/* inline */ export function exp(a: v128): v128 {
  const rounder = f32x4.splat(12582912);
  const bounded = f32x4.pmax(a, f32x4.splat(-50));
  const shifted = mulAdd(bounded, f32x4.splat(1.44269504), rounder);
  const twos = f32x4.sub(shifted, rounder);
  // Cody and Waite's reduction, with ln 2 in two parts; then Taylor's series.
  const coarse = mulAdd(twos, f32x4.splat(-0.693359375), bounded);
  const x = mulAdd(twos, f32x4.splat(2.1219444e-4), coarse);
  let series = mulAdd(x, f32x4.splat(1.0 / 720), f32x4.splat(1.0 / 120));
  series = mulAdd(series, x, f32x4.splat(1.0 / 24));
  series = mulAdd(series, x, f32x4.splat(1.0 / 6));
  series = mulAdd(series, x, f32x4.splat(0.5));
  series = mulAdd(series, x, f32x4.splat(1));
  series = mulAdd(series, x, f32x4.splat(1));
  return i32x4.add(series, i32x4.shl(shifted, 23));
}
