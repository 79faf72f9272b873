import { orbital } from "../../src/hydrogen/orbital.js";

/** Every orbital up to shell `nmax`, in each of the forms. */
export function* atlasOrbitals(nmax, forms = ["complex", "real"]) {
  for (let n = 1; n <= nmax; n++) {
    for (let l = 0; l < n; l++) {
      for (let m = -l; m <= l; m++) for (const form of forms) yield orbital(n, l, m, form);
    }
  }
}
