/** The powers in sᵃ tᵇ uᶜ, where s = r₁ + r₂, t = r₁ − r₂ and u = r₁₂. A singlet has even b. */
export type Powers = readonly [s: number, t: number, u: number];

type Polynomial = readonly (readonly [coefficient: number, ...powers: Powers])[];

/** Between two functions e^(−s/2) sᵃ tᵇ uᶜ, without the factor 2π² that all of them share. */
export interface Elements {
  readonly overlap: number;
  readonly kinetic: number;
  /** Of 1/r₁ + 1/r₂. */
  readonly attraction: number;
  /** Of 1/r₁₂. */
  readonly repulsion: number;
}

// biome-ignore format: each line is one polynomial
const WEIGHTS = {
  /** u (s² − t²), the volume element */
  volume: [[1, 2, 0, 1], [-1, 0, 2, 1]],
  /** 4su, the volume element times 1/r₁ + 1/r₂ */
  attraction: [[4, 1, 0, 1]],
  /** s² − t² */
  repulsion: [[1, 2, 0, 0], [-1, 0, 2, 0]],
  /** s (u² − t²), which goes with ∂ₛ ∂ᵤ */
  su: [[1, 1, 0, 2], [-1, 1, 2, 0]],
  /** t (s² − u²), which goes with ∂ₜ ∂ᵤ */
  tu: [[1, 2, 1, 0], [-1, 0, 1, 2]],
} as const satisfies Record<string, Polynomial>;

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

/** ∫ e^(−s) sᵃ tᵇ uᶜ over 0 ≤ t ≤ u ≤ s. */
const moment = (a: number, b: number, c: number): number =>
  factorial(a + b + c + 2) / ((b + 1) * (b + c + 2));

function integral(weight: Polynomial, left: Polynomial, right: Polynomial): number {
  let sum = 0;
  for (const w of weight) {
    for (const l of left) {
      for (const r of right)
        sum +=
          w[0] * l[0] * r[0] * moment(w[1] + l[1] + r[1], w[2] + l[2] + r[2], w[3] + l[3] + r[3]);
    }
  }
  return sum;
}

/** What multiplies e^(−s/2) in a function and in its three derivatives. */
export type BasisFunction = Readonly<Record<"value" | "ds" | "dt" | "du", Polynomial>>;

export function basisFunction([a, b, c]: Powers): BasisFunction {
  const present = (...terms: Polynomial): Polynomial => terms.filter(([factor]) => factor !== 0);
  return {
    value: [[1, a, b, c]],
    ds: present([a, a - 1, b, c], [-1 / 2, a, b, c]),
    dt: present([b, a, b - 1, c]),
    du: present([c, a, b, c - 1]),
  };
}

export function elementsBetween(f: BasisFunction, g: BasisFunction): Elements {
  const { volume, attraction, repulsion, su, tu } = WEIGHTS;
  return {
    overlap: integral(volume, f.value, g.value),
    attraction: integral(attraction, f.value, g.value),
    repulsion: integral(repulsion, f.value, g.value),
    // (∇₁f·∇₁g + ∇₂f·∇₂g)/2
    kinetic:
      integral(volume, f.ds, g.ds) +
      integral(volume, f.dt, g.dt) +
      integral(volume, f.du, g.du) +
      (integral(su, f.ds, g.du) + integral(su, f.du, g.ds)) +
      (integral(tu, f.dt, g.du) + integral(tu, f.du, g.dt)),
  };
}
