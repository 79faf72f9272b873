// Planes that a molecule's atoms lay down. An offset is measured from such a plane, not from the origin.
import { InputError } from "../../base/errors.js";
import { principalAxes } from "../../math/principal-axes.js";
import { cross, dot, length, normalise, subtract, type Vector } from "../../math/vector.js";
import type { Drawable } from "../drawable.js";
import type { PlacedPlane } from "./axes.js";
import { planeWeight } from "./grid-probe.js";

/** By their numbers in the file, from 1: "atoms:1,2,3". */
export type AtomPlane = `atoms:${string}`;

export const isAtomPlane = (plane: unknown): plane is AtomPlane =>
  typeof plane === "string" && plane.startsWith("atoms:");

/** The sine of the least angle that three atoms must make. */
const LEAST_BEND = 0.02;
/** In Bohr radii. The lobes of a π orbital are strongest about this far from the ring. */
const PI_HEIGHT = 1;
/** The plane of a molecule shows all its atoms, so another must hold this many times as much. */
const FAVOUR = 3;

/** The same line, pointing as its largest part does, and without what is only rounding. */
function tidy(axis: Vector): Vector {
  const largest = axis.reduce((a, b) => (Math.abs(b) > Math.abs(a) + 1e-9 ? b : a));
  const [x, y, z] = axis.map((part) => (Math.abs(part) < 1e-6 ? 0 : part * Math.sign(largest)));
  return normalise([x, y, z]);
}

function placed(name: string, point: Vector, normal: Vector, along: Vector): PlacedPlane {
  const [right, up] = [along, cross(normal, along)].map(tidy);
  return { name, right, up, normal, through: dot(point, normal) };
}

/** Its normal follows the right-hand rule, and the first two atoms lie level. */
export function planeThrough({ nuclei }: Drawable, plane: AtomPlane): PlacedPlane {
  const atoms = plane
    .slice("atoms:".length)
    .split(",")
    .map((number) => {
      const atom = nuclei.find((nucleus) => nucleus.number === Number(number));
      if (atom) return atom;
      const last = nuclei.at(-1)?.number;
      throw new InputError(
        last
          ? `there is no atom ${number}${Number(number) < last ? ", only a ghost" : ""}: use numbers from 1 to ${last}, as --atom-labels shows them`
          : `--plane ${plane} needs the atoms of a file: use xz, xy, yz or a normal`,
      );
    });
  const [first, second] = atoms
    .slice(1)
    .map(({ place }) => normalise(subtract(place, atoms[0].place)));
  const normal = cross(first, second);
  if (!(length(normal) > LEAST_BEND))
    throw new InputError(`the atoms of --plane ${plane} lie on one line: choose three that do not`);
  const names = atoms.map(({ name }) => name.map(({ text }) => text).join(""));
  return placed(`plane of ${names.join(", ")}`, atoms[0].place, normalise(normal), first);
}

/** The plane from which offsets count. */
export const withoutLift = ({ lift = 0, ...plane }: PlacedPlane): PlacedPlane => ({
  ...plane,
  through: plane.through - lift,
});

/** The molecule's own plane, unless it shows much more just above that, or across it. */
export function bestPlane(drawable: Drawable): PlacedPlane {
  const { nuclei, centre } = drawable;
  const { mean, axes, spreads } = principalAxes(nuclei.map(({ place }) => place));
  const [u, v, w] = axes.map(tidy);
  const middle = nuclei.length > 0 ? mean : centre;
  const isLine = spreads[1] < 0.1;
  const name = spreads[2] < 0.25 * spreads[1] ? "molecular plane" : "principal plane";
  const own = placed(isLine ? "plane of the axis" : name, middle, w, u);
  const isRing = nuclei.length > 4 && name === "molecular plane";
  const above = { ...own, through: own.through + PI_HEIGHT, lift: PI_HEIGHT };
  const across = isLine ? own.name : "cross plane";
  const others = isRing
    ? [above]
    : [placed(across, middle, v, u), placed("cross plane", middle, u, v)];
  const planes = [own, ...others];
  const weights = planes.map(
    (plane, i) =>
      planeWeight(drawable, plane) * (i === 0 && !isLine ? FAVOUR : i === 2 ? 1 / FAVOUR : 1),
  );
  const best = planes[weights.findIndex((weight) => weight >= 0.999 * Math.max(...weights))];
  // Round one atom, or none, the file's own axes serve.
  const letters = [..."xyz"].filter((_, axis) => Math.abs(best.normal[axis]) < 0.5);
  return spreads[0] < 0.1 ? { ...best, name: `plane along ${letters.join(" and ")}` } : best;
}
