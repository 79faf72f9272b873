import { CODATA } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import { UNITS } from "../../base/quantities.js";
import { radialFunction } from "../../hydrogen/radial.js";
import { REDUCED_MASSES } from "../../hydrogen/reduced-mass.js";
import { type HydrogenicSystem, radialScaleOf } from "../../hydrogen/state.js";
import { type Photon, photonOf } from "./lines.js";

export type HyperfineLine = Photon & {
  /** The total spin F of the two levels. */
  readonly upper: number;
  readonly lower: number;
  readonly frequencyMhz: number;
  readonly wavelengthCm: number;
  /** |ψ(0)|² of 1s, in a₀⁻³. */
  readonly densityAtNucleus: number;
};

interface Magnet {
  readonly spin: number;
  /** The magnetic moment over the spin, in Bohr magnetons. */
  readonly strength: number;
}

const { gFactor, muonElectronMassRatio, protonElectronMassRatio } = CODATA;
const nucleus = (g: number, spin = 1 / 2): Magnet => ({
  spin,
  strength: g / protonElectronMassRatio,
});
const ELECTRON: Magnet = { spin: 1 / 2, strength: gFactor.electron };
const MUON: Magnet = { spin: 1 / 2, strength: gFactor.muon / muonElectronMassRatio };
const PROTON = nucleus(gFactor.proton);

/** The particles of the named atoms. Any other reduced mass stands for an electron and a proton. */
const PARTICLES = new Map<number, readonly [orbiting: Magnet, centre: Magnet]>([
  [REDUCED_MASSES.deuterium, [ELECTRON, nucleus(gFactor.deuteron, 1)]],
  [REDUCED_MASSES.tritium, [ELECTRON, nucleus(gFactor.triton)]],
  [REDUCED_MASSES.muonium, [ELECTRON, MUON]],
  [REDUCED_MASSES["muonic-hydrogen"], [MUON, PROTON]],
]);

/** The splitting of 1s by Fermi's contact term: (2π/3) α² g₁ g₂ (I + ½) |ψ(0)|². */
export function hyperfineOf(atom: HydrogenicSystem): HyperfineLine {
  if (atom.reducedMass === REDUCED_MASSES.positronium)
    throw new InputError(
      "annihilation makes 3/7 of positronium's splitting, and is left out here: use another atom",
    );
  if (atom.reducedMass === REDUCED_MASSES.helium)
    throw new InputError("helium-4's nucleus has no spin, so 1s is not split: use another atom");
  const [orbiting, centre] = PARTICLES.get(atom.reducedMass) ?? [ELECTRON, PROTON];
  const densityAtNucleus = radialFunction(1, 0, radialScaleOf(atom))(0) ** 2 / (4 * Math.PI);
  const upper = centre.spin + orbiting.spin;
  const coupling =
    ((2 * Math.PI) / 3) * CODATA.fineStructure ** 2 * orbiting.strength * centre.strength;
  const photon = photonOf(coupling * upper * densityAtNucleus);
  return {
    upper,
    lower: upper - 1,
    frequencyMhz: (1e6 * photon.energy) / UNITS.energy.THz,
    wavelengthCm: 1 / photon.wavenumberPerCm,
    ...photon,
    densityAtNucleus,
  };
}
