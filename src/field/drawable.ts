// What stands between physics and pictures. Lengths are in Bohr radii, and ψ is in a₀^(−3/2).
import type { Field, Lattice } from "../../kernels/field.js";
import type { RichText, Text } from "../../renderers/figure/rich-text.js";
import type { Quadric } from "../../renderers/volume/scene.js";
import { BOHRS_PER, type LengthUnit } from "../base/units.js";
import { type Complex, scaled } from "../math/complex.js";
import type { HarmonicForm, RealForm } from "../math/harmonics.js";
import type { Vector } from "../math/vector.js";
import type { Ball, WeightedDensities, WeightedPoints } from "./quadrature.js";

/** All that sampling, pictures and exports may ask of a thing. Making one is quick: its methods do the work. */
export interface Drawable {
  /** For caches: equal keys mean equal values, whatever the names. */
  readonly key: string;
  /** In the form that the SIMD kernel samples, with coordinates from `origin`, which keeps their digits. A grid holds all above `least`, if it can. */
  field(origin: Vector, least?: number): Field;
  /** Prepares ψ(x, y, z) in double precision. */
  wavefunction(): (x: number, y: number, z: number) => Complex;
  /** How ψ splits into a phase and a real function, if it does. */
  realForm(): RealForm | undefined;
  /** What cameras and planes are centred on. */
  readonly centre: Vector;
  /** A radius about `centre` outside which |ψ| stays below `value`, at all times. */
  radiusAbove(value: number): number;
  /** Balls, measured from `origin`, that hold all of ψ. Its detail is finest at their centres. */
  support(origin: Vector): Ball[];
  /** Points that stand for the whole probability, measured from `centre`. */
  quadrature(): WeightedPoints;
  readonly resolution: Resolution;
  readonly nuclei: readonly Nucleus[];
  /** Pairs of indices into `nuclei`. */
  bonds(): (readonly [number, number])[];
  readonly label: Label;
  readonly hints: Hints;
  /** Only what lies on one centre has one. */
  readonly radial?: RadialProfile;
  /** What the values are, if they are not ψ. They are then never squared. */
  readonly quantity?: Quantity;
  /** Only a molecule or a cube has it: its field is a grid of real values. */
  readonly gridded?: Gridded;
}

export interface Quantity {
  /** "Electron density" */
  readonly name: string;
  readonly symbol: RichText;
  readonly signed?: boolean;
  /** It is in a₀⁻³. Any other stays in the file's own unit. */
  readonly perVolume?: boolean;
}

interface Gridded {
  /** The size of the value on the default surface. */
  isovalue(): number;
  /** The quadrature without its places, with like densities as one. */
  binned(): WeightedDensities;
  /** The values on a lattice with steps at right angles, as exactly as they are known, in single precision. */
  sample(lattice: Lattice): Float32Array;
  /** It is a density from a basis: never zero, and with peaks at nuclei that are narrower than a grid's step. */
  readonly cusped?: boolean;
  /** Its values colour a surface. */
  readonly colouredBy?: Drawable;
  /** Why its pictures cannot be trusted. */
  readonly caveat?: string;
  /** Only a periodic cube has one. */
  readonly cell?: () => Cell;
}

export interface Cell {
  readonly edges: readonly (readonly [Vector, Vector])[];
  /** The drawable's own, and then their images on the far faces. */
  readonly nuclei: readonly { readonly place: Vector; readonly element?: number }[];
  readonly bonds: readonly (readonly [number, number])[];
}

/** How fine the detail is, in terms of the hydrogen-like orbitals that need the same grids. */
interface Resolution {
  readonly highestShell: number;
  readonly lowestShell: number;
  readonly highestL: number;
  /** The factor by which all is smaller than in hydrogen. */
  readonly radialScale: number;
  /** The factor by which the core is smaller still, where inner electrons screen the nucleus. */
  readonly coreScale?: number;
}

interface Nucleus {
  readonly place: Vector;
  readonly charge: number;
  /** The atomic number, and its place in the file from 1, if it is an atom of a molecule. */
  readonly element?: number;
  readonly number?: number;
  /** What a picture writes beside it. */
  readonly name: RichText;
}

export interface Label {
  /** As one would type it, for messages and the headers of files. */
  text(unit: LengthUnit): string;
  readonly title: RichText;
  /** Tells it from its neighbours in a picture of several. */
  readonly panelTitle: RichText;
  /** The name of the file that it is from, unless `panelTitle` says that. */
  readonly file?: string;
  /** What several have in common, if they all give the same: "3d orbitals". */
  readonly family?: string;
  /** Under the title of a picture of it alone: "n = 3". */
  readonly numbers: readonly Text[];
  /** What it belongs to: "Hydrogen". */
  readonly notes: readonly Text[];
  /** Further notes, for a picture of it alone: "Occupation 2". */
  readonly details?: readonly Text[];
  /** Under its `panelTitle`: "−8.5 eV". */
  readonly panelNotes?: readonly Text[];
  /** The moment that is shown, in atomic units. */
  readonly time: number;
}

/** What is known of the shape. A picture is right without any of it, but slower or less well posed. */
export interface Hints {
  readonly orbital?: SoleOrbital;
  /** The same for all that have this |ψ|, so that they are drawn once where phase does not show. */
  withoutPhase?(): Drawable;
  /** Inner shells may lie hidden in outer ones. */
  readonly nested?: boolean;
  /** What a turn about z leaves as it is. */
  readonly axial?: "value" | "modulus";
  readonly spherical?: boolean;
}

/** ψ is R(r) times one spherical harmonic about `centre`. */
export interface SoleOrbital {
  readonly l: number;
  readonly m: number;
  readonly form: HarmonicForm;
  /** The peak |ψ|² of the faintest lobe. */
  weakestLobe(): number;
  /** Measured from `centre`. */
  nodalSurfaces(): Quadric[];
  /** The real factor that is left without e^(imφ) and sin^|m| θ, which vanishes only on the axis. */
  meridionalField(origin: Vector): Field;
}

export interface RadialProfile {
  /** Equal for equal curves: the orbitals of a subshell all have the same one. */
  readonly key: string;
  readonly name: Text;
  /** Heads its column in a table. */
  column(unit: LengthUnit): string;
  /** What it belongs to, in one line. */
  readonly subtitle: Text;
  /** Prepares ∫|ψ|² dΩ as a function of r. For one orbital it is R². */
  density(): (r: number) => number;
  /** The radius past which nothing is left. */
  readonly cutoff: number;
  /** How many humps it has, at most. */
  readonly humps: number;
  /** A step in r that follows the innermost of them. */
  readonly step: number;
  /** Where all of ψ has one R(r). */
  readonly subshell?: RadialFunction;
  /** Where that is a subshell of a real atom: which atom, and its electrons in the subshell. */
  readonly occupation?: { readonly atom: string; readonly electrons: number };
}

export interface RadialFunction {
  at(r: number): number;
  readonly meanRadius: number;
  /** The radii where it changes sign, rising. */
  nodes(): number[];
}

/** Whether ψ has no imaginary part anywhere. */
export function isRealValued(drawable: Drawable): boolean {
  const form = drawable.realForm();
  return form?.winding === 0 && Math.abs(form.phase.im) < 1e-12;
}

/** The power of length that the values are per: 3/2 for ψ. */
export const lengthPower = ({ quantity }: Drawable): number =>
  quantity ? (quantity.perVolume ? 3 : 0) : 1.5;

/** Prepares ψ(x, y, z) with lengths in `unit`, and ψ in unit^(−3/2). */
export function wavefunctionIn(
  drawable: Drawable,
  unit: LengthUnit,
): (x: number, y: number, z: number) => Complex {
  const [psi, bohrs] = [drawable.wavefunction(), BOHRS_PER[unit]];
  const gain = bohrs ** lengthPower(drawable);
  return (x, y, z) => scaled(psi(x * bohrs, y * bohrs, z * bohrs), gain);
}
