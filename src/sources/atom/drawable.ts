import { tabulateRadial } from "../../../kernels/field.js";
import { rich } from "../../../renderers/figure/rich-text.js";
import { memoize } from "../../../renderers/memoize.js";
import { logarithmicMesh } from "../../atoms/mesh.js";
import { radialFunction, radialMoment, radialNodes, radialReach } from "../../atoms/radial.js";
import type { Drawable, Label, RadialProfile } from "../../field/drawable.js";
import { isHybrid } from "../../hydrogen/hybrids.js";
import { subshellName } from "../../hydrogen/names.js";
import { meanRadius } from "../../hydrogen/radial.js";
import type { CentralField } from "../orbitals/central-field.js";
import { orbitalSum } from "../orbitals/drawable.js";
import type { AtomSource } from "./source.js";

/** Knots are even in √r, and the core is 1/Z wide. So many for each √(Z·r) keep a table within 1e-6 of R. */
const KNOT_DENSITY = 45;

function atomField({ state, waves, names }: AtomSource): CentralField {
  const { atomicNumber } = state.species;
  const nucleus = { atomicNumber, mesh: logarithmicMesh(atomicNumber) };
  const subshell = memoize(waves.length, (n: number, l: number) => {
    const [wave] = waves.filter((each) => each.n === n && each.l === l);
    const solved = { ...wave, u: Float64Array.from(wave.u) };
    return {
      at: radialFunction(nucleus, solved),
      meanRadius: radialMoment(nucleus, solved, 1),
      nodes: () => radialNodes(nucleus, solved),
      cutoff: radialReach(nucleus, solved, 1e-14),
    };
  });
  const notes = [names.caption ?? [], names.model].flat();
  return {
    key: names.plain,
    // The charge that the tightest of the subshells seems to feel.
    radialScale: Math.max(
      ...waves.map(({ n, l }) => meanRadius(n, l, 1) / subshell(n, l).meanRadius),
    ),
    subshell,
    cutoff: (n, l) => subshell(n, l).cutoff,
    table: memoize(waves.length, (n: number, l: number) => {
      const { at, cutoff } = subshell(n, l);
      return tabulateRadial(at, cutoff, Math.ceil(KNOT_DENSITY * Math.sqrt(atomicNumber * cutoff)));
    }),
    notes,
    subtitle: notes.join("; "),
  };
}

function labelled(label: Label, { state, waves, names }: AtomSource): Label {
  const { symbol, plain, caption } = names;
  // A hybrid's name does not tell which subshells it is made of.
  const parts = waves
    .toSorted((a, b) => a.n - b.n || a.l - b.l)
    .map(({ n, l }) => subshellName(n, l));
  const mixed = state.written.some(({ ket }) => isHybrid(ket));
  return {
    ...label,
    text: (unit) => `${label.text(unit)} of ${plain}, LDA`,
    title: rich`${symbol} ${label.title}`,
    panelTitle: caption ? label.panelTitle : rich`${symbol} ${label.panelTitle}`,
    family: label.family && caption ? `${symbol} ${label.family}` : label.family,
    numbers: mixed ? [`from ${parts.join(", ")}`] : label.numbers,
  };
}

function atomProfile(profile: RadialProfile, { waves, names }: AtomSource): RadialProfile {
  const occupation = profile.subshell && { atom: names.plain, electrons: waves[0].electrons };
  if (names.caption) return { ...profile, occupation };
  // Among the curves of several atoms, each has to name its own.
  return {
    ...profile,
    occupation,
    name: rich`${names.symbol} ${profile.name}`,
    column: (unit) => `${names.plain} ${profile.column(unit)}`,
  };
}

export function atomDrawable(source: AtomSource): Drawable {
  const drawable = orbitalSum(source.state, atomField(source));
  const { resolution } = drawable;
  return {
    ...drawable,
    resolution: { ...resolution, coreScale: source.state.charge / resolution.radialScale },
    label: labelled(drawable.label, source),
    radial: drawable.radial && atomProfile(drawable.radial, source),
  };
}
