import { InputError } from "../base/errors.js";
import { ELEMENTS } from "../chemistry/elements.js";
import type { Vector } from "../math/vector.js";
import { type InputOf, readOptions } from "../options/option.js";
import { type FileSource, sourcesOf } from "../sources/molecule/choice.js";
import { orbitalFacts } from "../sources/molecule/facts.js";
import { CHOICE_OPTIONS, READING_OPTIONS } from "../sources/molecule/options.js";
import { callable, having, object, optional } from "./arguments.js";
import { handOut, type MolecularOrbital, type MolecularState } from "./molecule-inputs.js";
import { inOptionWords, optionWords } from "./options.js";
import type { RunOptions } from "./run-options.js";

export interface MoleculeOptions
  extends InputOf<typeof READING_OPTIONS>,
    Pick<RunOptions, "signal" | "onWarning"> {}

/** As --mo takes it: "homo", 41, "homo-2..lumo+2", [41, 43], "occupied". */
type Selection = InputOf<typeof CHOICE_OPTIONS>["mo"];
type SpinOption = Pick<InputOf<typeof CHOICE_OPTIONS>, "spin">;

export interface Molecule {
  /** The file's name, without folders and extensions. */
  readonly name: string;
  /** In the file's order and frame. Positions are in Bohr radii. */
  readonly atoms: readonly {
    readonly element: string;
    readonly position: Vector;
    /** A centre for basis functions, with no nucleus. */
    readonly ghost: boolean;
  }[];
  /** How the file's numbers were taken, as the option of this name has it. A cube has none. */
  readonly convention: string | null;
  /** All of them, by energy; or a cube's sets of values. */
  readonly orbitals: readonly MolecularOrbital[];
  /** One orbital. Default: the HOMO, or a cube's only set. */
  orbital(which?: string | number, options?: SpinOption): MolecularOrbital;
  /** Several, by energy. */
  select(which: Selection, options?: SpinOption): MolecularOrbital[];
  density(kind?: "total" | "spin"): MolecularState;
}

/** Reads a Molden, fchk or cube file, also gzipped, once for all its orbitals. */
export async function readMolecule(path: string, options: MoleculeOptions = {}): Promise<Molecule> {
  if (typeof path !== "string" || path === "") throw new InputError("give the file's path as text");
  object(options, "set of options");
  const { signal, onWarning, ...given } = options;
  optional(having("an AbortSignal", "throwIfAborted"))(signal ?? undefined, "signal");
  optional(callable)(onWarning ?? undefined, "onWarning");
  const values = readOptions(READING_OPTIONS, given);
  const { checkOverrides, openMolecule } = await import("../sources/molecule/files.js");
  const file = await openMolecule(path, { ...values, signal }).catch((error) =>
    inOptionWords(() => {
      throw error;
    }),
  );
  inOptionWords(() => checkOverrides(new Set([file.molecule.kind]), values));
  const { name, molecule } = file;
  for (const warning of file.warnings) onWarning?.(optionWords(warning));

  const choose = (choice: object): FileSource[] =>
    inOptionWords(() => sourcesOf(file, readOptions(CHOICE_OPTIONS, choice)));
  const select = (mo: Selection, spin: SpinOption = {}): MolecularOrbital[] =>
    choose({ ...readOptions({ spin: CHOICE_OPTIONS.spin }, spin), mo }).map((source) =>
      handOut({ molecule: name, ...orbitalFacts(source) }, source),
    );
  return {
    name,
    atoms: molecule.atoms.map(({ element, position, ghost }) => ({
      element: ELEMENTS[element].symbol,
      position: [...position],
      ghost,
    })),
    convention: molecule.kind === "cube" ? null : molecule.convention.name,
    orbitals: select("all"),
    orbital(which, spin) {
      const chosen = select(which, spin);
      if (chosen.length === 1) return chosen[0];
      throw new InputError(`this names ${chosen.length} orbitals: name one, or use select`);
    },
    select,
    density: (density = "total") =>
      handOut({ molecule: name, label: `${density} density` }, choose({ density })[0]),
  };
}
