import { InputError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { type Complex, complex, modulus, plus, polar, times } from "../math/complex.js";
import { add, type Vector } from "../math/vector.js";
import type { Summand } from "./state.js";

/** What a piece of a state's text stands for: a number, or a sum of orbitals. */
export type Value = Complex | Summand[];

export const isSum = (value: Value): value is Summand[] => Array.isArray(value);

export function finite(value: Complex): Complex {
  if (!Number.isFinite(modulus(value)))
    throw new InputError("this number is too large: use a smaller one");
  // Adding zero turns −0 into 0, which would otherwise decide the sign of a square root.
  return complex(value.re + 0, value.im + 0);
}

export function added(a: Value, b: Value): Value {
  if (isSum(a) && isSum(b)) return [...a, ...b];
  if (!isSum(a) && !isSum(b)) return finite(plus(a, b));
  throw new InputError(
    "a number and an orbital cannot be added: write a coefficient as in 0.5*2s, and a complex orbital as in 2,1,-1",
  );
}

export function multiplied(a: Value, b: Value): Value {
  if (isSum(a)) {
    if (isSum(b)) throw new InputError("orbitals cannot be multiplied: add them, as in 2s + 2pz");
    return multiplied(b, a);
  }
  if (!isSum(b)) return finite(times(a, b));
  return b.map((part) => ({ ...part, coefficient: finite(times(a, part.coefficient)) }));
}

export function divided(a: Value, b: Value): Value {
  if (isSum(b) || modulus(b) === 0) throw new InputError("divide by a number other than zero");
  const size = modulus(b);
  return multiplied(a, finite(complex(b.re / size / size, -b.im / size / size)));
}

export function moved(value: Value, by: Vector): Value {
  if (!isSum(value)) throw new InputError("only an orbital can be placed, as in 1s@(0,0,1)");
  return value.map((part) => {
    const centre = add(part.centre, by);
    if (!centre.every((coordinate) => Math.abs(coordinate) <= LIMITS.centre))
      throw new InputError(`this centre is too far out: keep within ${LIMITS.centre} Bohr radii`);
    return { ...part, centre };
  });
}

export const FUNCTIONS: Record<string, (z: Complex) => Complex> = {
  sqrt: ({ re, im }) => {
    if (im === 0) return re < 0 ? complex(0, Math.sqrt(-re)) : complex(Math.sqrt(re));
    return polar(Math.sqrt(Math.hypot(re, im)), Math.atan2(im, re) / 2);
  },
  exp: ({ re, im }) => roundedOff(polar(Math.exp(re), im)),
  cos: ({ re, im }) => complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)),
  sin: ({ re, im }) => complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)),
};

/** Makes exp(i*pi) exactly real, so that the state it multiplies stays real. */
function roundedOff(z: Complex): Complex {
  const kept = (part: number): number => (Math.abs(part) < 1e-15 * modulus(z) ? 0 : part);
  return complex(kept(z.re), kept(z.im));
}
