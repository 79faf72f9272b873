import type { Drawable, Hints } from "../../field/drawable.js";
import { type Ball, evenPoints, scatter } from "../../field/quadrature.js";
import { orbital } from "../../hydrogen/orbital.js";
import { realFormOf } from "../../hydrogen/real-form.js";
import {
  centresOf,
  highestShell,
  type State,
  soleOrbital,
  wavefunction,
} from "../../hydrogen/state.js";
import { subtract, type Vector } from "../../math/vector.js";
import { bondsOf } from "./bonds.js";
import type { CentralField } from "./central-field.js";
import { boundingRadius, weakestLobe } from "./envelope.js";
import { centreOf, fieldOf, termsOn } from "./field.js";
import { nodalSurfaces } from "./nodal-surfaces.js";
import { profileOf } from "./profile.js";
import { centreTitle, labelOf } from "./title.js";

/** A sum of orbitals R(r)·Y on one or more centres, with the radial functions of `atom`. */
export function orbitalSum(state: State, atom: CentralField): Drawable {
  const centres = centresOf(state);
  const orbitals = state.terms.map((term) => term.orbital);
  const centre = centreOf(state);
  const field = (origin: Vector) => fieldOf(state, atom, origin);
  const support = (origin: Vector): Ball[] =>
    centres.map((place) => ({
      centre: subtract(place, origin),
      radius: Math.max(...termsOn(state, place).map(({ orbital: { n, l } }) => atom.cutoff(n, l))),
    }));
  const points = 32_768 * Math.ceil(highestShell(state) / 12) * Math.min(centres.length, 8);
  return {
    key: JSON.stringify([atom.key, { ...state, written: [] }]),
    field,
    wavefunction: () => wavefunction(state, (n, l) => atom.subshell(n, l).at),
    realForm: () => realFormOf(state),
    centre,
    radiusAbove: (value) => boundingRadius(state, atom, value),
    support,
    quadrature: () => scatter(field(centre), support(centre), evenPoints(points)),
    resolution: {
      highestShell: highestShell(state),
      lowestShell: Math.min(...orbitals.map(({ n }) => n)),
      highestL: Math.max(...orbitals.map(({ l }) => l)),
      radialScale: atom.radialScale,
    },
    nuclei: centres.map((place) => ({
      place,
      charge: state.charge,
      name: centreTitle(state, place),
    })),
    bonds: () => bondsOf(centres),
    label: labelOf(state, atom),
    hints: { ...symmetryOf(state), ...soleOrbitalHints(state, atom) },
    radial: centres.length === 1 ? profileOf(state, atom) : undefined,
  };
}

function symmetryOf(state: State): Hints {
  const [first] = state.terms;
  const { l, m } = first.orbital;
  const oneShape =
    centresOf(state).length === 1 && state.terms.every((term) => term.orbital.l === l);
  const coaxial = state.terms.every(
    ({ orbital: each, centre: [x, y] }) =>
      x === first.centre[0] &&
      y === first.centre[1] &&
      each.m === m &&
      (m === 0 || each.form === "complex"),
  );
  return {
    // Where l is mixed, as in a hybrid, what lies inside is the root of a lobe and not a shell.
    nested: oneShape && highestShell(state) > l + 1,
    axial: coaxial ? (m === 0 ? "value" : "modulus") : undefined,
    spherical: oneShape && l === 0,
  };
}

function soleOrbitalHints(state: State, atom: CentralField): Hints {
  const sole = soleOrbital(state);
  if (!sole) return {};
  const { n, l, m, form } = sole;
  // Complex orbitals of opposite m have one |ψ|, and so have both forms for m = 0.
  const twin = (): Drawable =>
    orbitalSum(
      { ...state, terms: [{ ...state.terms[0], orbital: orbital(n, l, Math.abs(m)) }] },
      atom,
    );
  return {
    orbital: {
      l,
      m,
      form,
      weakestLobe: () => weakestLobe(sole, atom),
      nodalSurfaces: () => nodalSurfaces(sole, atom.subshell(n, l).nodes()),
      meridionalField: (origin) => [
        { ...fieldOf(state, atom, origin)[0], order: 0, weights: [1, 0, 0, 0] },
      ],
    },
    withoutPhase: form === "complex" || m === 0 ? twin : undefined,
  };
}
