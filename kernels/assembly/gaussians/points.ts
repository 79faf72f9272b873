import { exp, mulAdd, polynomialOf, primitiveAt, primitiveCount, squaredReach } from "./primitives";

/** Points at a time, which stay in the cache while every primitive passes over them. */
const BLOCK = 1024;
/** The monomials of one degree at four points. */
const MONOMIALS = memory.data(21 * 16, 16);

/** Adds the primitives to the values at points that are stored in fours: xxxx yyyy zzzz. */
export function sumOnPoints(values: usize, points: usize, count: i32): void {
  for (let first = 0; first < count; first += BLOCK)
    for (let p = 0; p < primitiveCount; p++) {
      const primitive = primitiveAt(p);
      const squared = squaredReach(primitive);
      if (squared === 0) continue;
      const reach = f32x4.splat(squared);
      const centreX = f32x4.splat(primitive.x as f32);
      const centreY = f32x4.splat(primitive.y as f32);
      const centreZ = f32x4.splat(primitive.z as f32);
      const rate = f32x4.splat(-primitive.exponent as f32);
      const polynomial = polynomialOf(primitive);
      const degree = primitive.degree as i32;
      const end = min(count, first + BLOCK);
      for (let i = first; i < end; i += 4) {
        const point = points + (i as usize) * 12;
        const x = f32x4.sub(v128.load(point), centreX);
        const y = f32x4.sub(v128.load(point, 16), centreY);
        const z = f32x4.sub(v128.load(point, 32), centreZ);
        const distance = mulAdd(x, x, mulAdd(y, y, f32x4.mul(z, z)));
        const near = f32x4.lt(distance, reach);
        if (!v128.any_true(near)) continue;
        const gaussian = exp(f32x4.mul(distance, rate));
        const term = f32x4.mul(evaluate(polynomial, degree, x, y, z), gaussian);
        const at = values + ((i as usize) << 2);
        v128.store(at, f32x4.add(v128.load(at), v128.and(term, near)));
      }
    }
}

/* inline */ function evaluate(polynomial: usize, degree: i32, x: v128, y: v128, z: v128): v128 {
  let sum = v128.load32_splat(polynomial);
  if (degree === 0) return sum;
  sum = mulAdd(v128.load32_splat(polynomial, 4), x, sum);
  sum = mulAdd(v128.load32_splat(polynomial, 8), y, sum);
  sum = mulAdd(v128.load32_splat(polynomial, 12), z, sum);
  if (degree === 1) return sum;
  v128.store(MONOMIALS, x);
  v128.store(MONOMIALS, y, 16);
  v128.store(MONOMIALS, z, 32);
  let weight = polynomial + 16;
  for (let l = 2, size = 3; l <= degree; size += ++l) {
    // The next degree is x times them all, y times those without x, and z times the last.
    const end = MONOMIALS + (size << 4);
    for (let m = 0; m < l; m++)
      v128.store(end + (m << 4), f32x4.mul(y, v128.load(end - ((l - m) << 4))));
    v128.store(end + (l << 4), f32x4.mul(z, v128.load(end - 16)));
    for (let at = MONOMIALS; at < end; at += 16) v128.store(at, f32x4.mul(x, v128.load(at)));
    for (let at = MONOMIALS; at <= end + (l << 4); at += 16, weight += 4)
      sum = mulAdd(v128.load32_splat(weight), v128.load(at), sum);
  }
  return sum;
}
