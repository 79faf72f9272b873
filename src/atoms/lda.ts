import { type RadialMesh, radialIntegral, runningIntegral } from "./mesh.js";

/** Slater's exchange energy for each electron is −EXCHANGE / rₛ. */
const EXCHANGE = 0.75 * (1.5 / Math.PI) ** (2 / 3);

// Vosko, Wilk and Nusair's fit (VWN5) to the correlation of the unpolarised electron gas.
const [A, B, C, X0] = [0.0310907, 3.72744, 12.9352, -0.10498];
const Q = Math.sqrt(4 * C - B * B);
const POLE_WEIGHT = (B * X0) / (X0 * X0 + B * X0 + C);

/** Thinner than this, in electrons per a₀³, the gas has a potential below 1e-13 hartree. */
const VACUUM = 1e-40;

/** What the electrons do to one another, in hartree. */
export interface Interaction {
  /** The Hartree potential plus that of exchange and correlation, at each radius. */
  readonly potential: Float64Array;
  readonly energy: number;
}

/** The local density approximation, for `distribution` = 4πr²ρ at each radius. */
export function electronInteraction(mesh: RadialMesh, distribution: Float64Array): Interaction {
  const { step, radii } = mesh;
  const potential = hartreePotential(mesh, distribution);
  let energy = radialIntegral(mesh, distribution, potential) / 2;
  for (let i = 0; i < radii.length; i++) {
    const r = radii[i];
    if (distribution[i] < VACUUM * 4 * Math.PI * r * r) continue;
    const seitzRadius = Math.cbrt((3 * r * r) / distribution[i]);
    const exchange = -EXCHANGE / seitzRadius;
    const x = Math.sqrt(seitzRadius);
    const quadratic = seitzRadius + B * x + C;
    const angle = (2 / Q) * Math.atan(Q / (2 * x + B));
    const correlation =
      A *
      (Math.log(seitzRadius / quadratic) +
        B * angle -
        POLE_WEIGHT * (Math.log(((x - X0) * (x - X0)) / quadratic) + (B + 2 * X0) * angle));
    // The potential is ε − (rₛ/3) dε/drₛ.
    const correlationSlope = (A * (C - (B * X0 * x) / (x - X0))) / quadratic;
    potential[i] += (4 * exchange - correlationSlope) / 3 + correlation;
    energy += step * r * distribution[i] * (exchange + correlation);
  }
  return { potential, energy };
}

/** By the shell theorem: the charge inside r acts from the centre, and each shell outside as 1/r′. */
function hartreePotential(mesh: RadialMesh, distribution: Float64Array): Float64Array {
  const { radii } = mesh;
  const potential = new Float64Array(radii.length);
  const chargePerStep = new Float64Array(radii.length);
  for (let i = 0; i < radii.length; i++) chargePerStep[i] = distribution[i] * radii[i];
  const inside = runningIntegral(mesh, chargePerStep);
  const shells = runningIntegral(mesh, distribution);
  const allShells = shells[radii.length - 1];
  for (let i = 0; i < radii.length; i++)
    potential[i] = inside[i] / radii[i] + (allShells - shells[i]);
  return potential;
}
