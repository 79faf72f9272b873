// A molecule as an atlas keeps it, to draw again when the source file is gone. The same molecule
// always gives the same bytes. Numbers are little-endian:
//
//   8 bytes  "ORBMOL\r\n"
//   uint32   the version, 1
//   uint32   the length of the description
//   JSON     the description: a Molecule without its arrays, padded with spaces to 8 bytes
//   arrays   each orbital's coefficients as float64, or each of a cube's fields as float32
import * as v from "valibot";
import { InputError } from "../../base/errors.js";
import { ELEMENTS } from "../../chemistry/elements.js";
import {
  CUBE_QUANTITIES,
  MOLECULE_LIMITS as LIMITS,
  type Molecule,
} from "../../chemistry/model.js";
import { basisSize, squaredNorm } from "../../chemistry/shells.js";
import { voxelVolume } from "../../chemistry/voxels.js";

const MAGIC = new TextEncoder().encode("ORBMOL\r\n");
const VERSION = 1;
const PREAMBLE = 16;

const finite = v.pipe(v.number(), v.finite());
const within = (low: number, high: number) => v.pipe(v.number(), v.minValue(low), v.maxValue(high));
const whole = (low: number, high: number) => v.pipe(within(low, high), v.integer());
const triple = <Item extends v.GenericSchema>(item: Item) => v.strictTuple([item, item, item]);
const list = <Item extends v.GenericSchema>(item: Item, fewest: number, most: number) =>
  v.pipe(v.array(item), v.minLength(fewest), v.maxLength(most));
const text = v.pipe(v.string(), v.regex(/^\P{Cc}{0,200}$/u));
const vector = triple(within(-LIMITS.position, LIMITS.position));
const atom = v.object({
  element: whole(0, ELEMENTS.length - 1),
  charge: finite,
  ghost: v.boolean(),
  position: vector,
});

/** Parsing also puts the keys in this order, and drops the arrays. */
const DESCRIPTION = v.variant("kind", [
  v.object({
    kind: v.literal("wavefunction"),
    title: text,
    unrestricted: v.boolean(),
    natural: v.boolean(),
    convention: v.object({ name: text, error: finite }),
    atoms: list(atom, 1, LIMITS.atoms),
    shells: list(
      v.object({
        atom: whole(0, LIMITS.atoms),
        l: whole(0, LIMITS.l),
        pure: v.boolean(),
        exponents: list(within(LIMITS.exponent.low, LIMITS.exponent.high), 1, LIMITS.primitives),
        weights: list(finite, 1, LIMITS.primitives),
      }),
      1,
      LIMITS.basisFunctions,
    ),
    orbitals: v.array(
      v.object({
        spin: v.picklist(["alpha", "beta"]),
        number: whole(1, 2 * LIMITS.basisFunctions),
        aboveHomo: whole(-2 * LIMITS.basisFunctions, 2 * LIMITS.basisFunctions),
        energy: v.nullable(finite),
        occupation: finite,
        symmetry: text,
      }),
    ),
  }),
  v.object({
    kind: v.literal("cube"),
    title: text,
    atoms: list(atom, 0, LIMITS.atoms),
    fields: v.array(
      v.object({
        number: whole(1, 2 ** 24),
        holds: v.picklist(CUBE_QUANTITIES),
        grid: v.object({
          origin: vector,
          steps: triple(vector),
          counts: triple(whole(1, LIMITS.voxels)),
          periodic: v.boolean(),
        }),
      }),
    ),
  }),
]);

/** To keep only some orbitals, pass `{ ...wavefunction, orbitals }`: they keep their labels. */
export function encodeMolecule(molecule: Molecule): Uint8Array {
  const description = new TextEncoder().encode(JSON.stringify(v.parse(DESCRIPTION, molecule)));
  const padded = 8 * Math.ceil(description.length / 8);
  const arrays =
    molecule.kind === "cube"
      ? molecule.fields.map(({ grid }) => grid.values)
      : molecule.orbitals.map(({ coefficients }) => coefficients);
  let at = PREAMBLE + padded;
  const bytes = new Uint8Array(arrays.reduce((sum, { byteLength }) => sum + byteLength, at));
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(8, VERSION, true);
  view.setUint32(12, padded, true);
  bytes.fill(32, PREAMBLE, at).set(description, PREAMBLE);
  for (const { buffer, byteOffset, byteLength } of arrays) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return bytes;
}

/** `name` is for messages. */
export function decodeMolecule(name: string, bytes: Uint8Array): Molecule {
  function damaged(fault: string): never {
    throw new InputError(
      `${name} is damaged (${fault}): render again from the molecule's own file`,
    );
  }
  if (bytes.length < PREAMBLE || MAGIC.some((byte, i) => bytes[i] !== byte))
    damaged("it is no stored molecule");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(8, true);
  if (version > VERSION)
    throw new InputError(`${name} is from a later release (version ${version}): update orbitals`);
  let at = PREAMBLE + view.getUint32(12, true);
  if (version < VERSION || at > bytes.length) damaged("its header is wrong");
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes.subarray(PREAMBLE, at)));
  } catch {
    damaged("its description is not JSON");
  }
  const parsed = v.safeParse(DESCRIPTION, json, { abortEarly: true });
  if (!parsed.success) damaged(`${v.getDotPath(parsed.issues[0]) ?? "its description"} is wrong`);
  const description = parsed.output;
  const take = (length: number): ArrayBuffer => {
    if (at + length > bytes.length) damaged("it is cut short");
    at += length;
    return new Uint8Array(bytes.subarray(at - length, at)).buffer;
  };
  let molecule: Molecule;
  if (description.kind === "cube") {
    const fields = description.fields.map(({ grid, ...field }) => {
      const values = new Float32Array(take(4 * grid.counts[0] * grid.counts[1] * grid.counts[2]));
      if (voxelVolume(grid) === 0 || values.includes(Number.NaN)) damaged("a grid is wrong");
      return { ...field, grid: { ...grid, values } };
    });
    molecule = { ...description, fields };
  } else {
    const { atoms, shells } = description;
    for (const shell of shells) {
      const fits = shell.atom < atoms.length && shell.weights.length === shell.exponents.length;
      if (!fits || (shell.pure && shell.l < 2) || !(Math.abs(squaredNorm(shell) - 1) < 1e-6))
        damaged("a shell is wrong");
    }
    const size = basisSize(shells);
    const orbitals = description.orbitals.map((orbital) => {
      const coefficients = new Float64Array(take(8 * size));
      if (!coefficients.every(Number.isFinite)) damaged("a coefficient is not finite");
      return { ...orbital, coefficients };
    });
    molecule = { ...description, orbitals };
  }
  if (at < bytes.length) damaged("it goes on after its end");
  return molecule;
}
