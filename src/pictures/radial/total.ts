import { rich } from "../../../renderers/figure/rich-text.js";
import { InputError } from "../../base/errors.js";
import type { Drawable, RadialProfile } from "../../field/drawable.js";

type Curve = Drawable & { readonly radial: RadialProfile };

/** Refuses curves that are not occupied subshells of one atom. */
export function checkTotal(profiles: readonly (RadialProfile | undefined)[]): void {
  const atoms = new Set(profiles.map((profile) => profile?.occupation?.atom));
  if (atoms.has(undefined))
    throw new InputError(
      "--total adds up the electrons in an atom's subshells: give --element, and no sums or hybrids",
    );
  if (atoms.size > 1) throw new InputError("--total is for one atom: give --element only one");
  if (!profiles.some((profile) => profile?.occupation?.electrons))
    throw new InputError("--total has no electrons to add up: name a subshell that is occupied");
}

function weighted({ occupation, subshell, ...profile }: RadialProfile): RadialProfile {
  const electrons = occupation?.electrons ?? 0;
  return {
    ...profile,
    name: rich`${profile.name}^{${electrons}}`,
    density() {
      const density = profile.density();
      return (r) => electrons * density(r);
    },
  };
}

/** Each subshell times its electrons, and then their sum. */
export function withTotal(curves: readonly Curve[]): Curve[] {
  const parts = curves.map(({ radial }) => weighted(radial));
  const total: RadialProfile = {
    key: "total",
    name: "total",
    column: () => "total",
    subtitle: parts[0].subtitle,
    density() {
      const densities = parts.map((part) => part.density());
      return (r) => densities.reduce((sum, density) => sum + density(r), 0);
    },
    cutoff: Math.max(...parts.map(({ cutoff }) => cutoff)),
    humps: Math.max(...parts.map(({ humps }) => humps)),
    step: Math.min(...parts.map(({ step }) => step)),
  };
  const widest = curves.reduce((a, b) => (b.radial.cutoff > a.radial.cutoff ? b : a));
  return [
    ...curves.map((curve, i) => ({ ...curve, radial: parts[i] })),
    { ...widest, radial: total },
  ];
}
