// The grammar of --mo and --spin.
import { InputError } from "../base/errors.js";
import { suggestion } from "../base/wording.js";
import type { Cube, CubeField, MolecularOrbital, Wavefunction } from "./model.js";
import { compareOrbitals, isActive, isOccupied, orbitalLabel } from "./orbitals.js";

export const SPIN_CHOICES = ["alpha", "beta", "both"] as const;
export type SpinChoice = (typeof SPIN_CHOICES)[number];

const GROUPS = ["all", "occupied", "active"] as const;

/** One orbital, by its number or by its place beside the gap. */
interface End {
  readonly by: "number" | "aboveHomo";
  readonly value: number;
}

type Part = { readonly text: string } & (
  | { readonly group: (typeof GROUPS)[number] }
  | { readonly from: End; readonly to: End }
);

/** Refuses text that could choose nothing from any file. */
export function parseSelection(selection: string): Part[] {
  const tidy = selection
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/\s+/g, " ")
    .replace(/ ?(\.\.|[-+,]) ?/g, "$1");
  return tidy
    .trim()
    .split(/[, ]/)
    .map((text) => {
      const group = GROUPS.find((name) => name === text);
      if (group) return { text, group };
      const ends = text.split("..").map(parseEnd);
      const [from, to] = [ends[0], ends.at(-1)];
      if (from && to && ends.length <= 2) return { text, from, to };
      const hint = /^\d+-\d+$/.test(text)
        ? ` (did you mean ${text.replace("-", "..")}?)`
        : suggestion(text, ["homo", "lumo", ...GROUPS]);
      throw new InputError(
        `${JSON.stringify(text.slice(0, 40))} names no orbital${hint}: give homo, lumo+1, a number from 1, a range such as homo-2..lumo+2, occupied, active or all`,
      );
    });
}

function parseEnd(text: string): End | undefined {
  if (/^0*[1-9]\d{0,8}$/.test(text)) return { by: "number", value: Number(text) };
  const [, edge, offset = 0] = /^(homo|lumo)([-+]\d{1,9})?$/.exec(text) ?? [];
  return edge ? { by: "aboveHomo", value: Number(edge === "lumo") + Number(offset) } : undefined;
}

const isBetween = (value: number, a: number, b: number): boolean =>
  value >= Math.min(a, b) && value <= Math.max(a, b);

/**
 * The chosen orbitals, each once, by energy. A range stops at the file's ends, but every part of a
 * list must find something. In a restricted wavefunction, "both" is alpha.
 */
export function selectOrbitals(
  { orbitals, unrestricted }: Wavefunction,
  selection: string,
  spin: SpinChoice,
): MolecularOrbital[] {
  const parts = parseSelection(selection);
  const spins = ["alpha", "beta"]
    .filter((name) => spin === "both" || spin === name)
    .map((name) => orbitals.filter((orbital) => orbital.spin === name))
    .filter((own) => own.length > 0);
  if (spins.length === 0)
    throw new InputError(
      unrestricted
        ? `the file has no ${spin} orbitals: choose the other --spin`
        : "the file is restricted, so both spins share its orbitals: leave out --spin",
    );
  const chosen = parts.flatMap((part) => {
    const found = spins.flatMap((own) => orbitalsOf(part, own, unrestricted));
    if (found.length > 0) return found;
    if ("group" in part)
      throw new InputError(`the file has no ${part.group} orbitals: choose others with --mo`);
    const [own] = spins;
    const ranked = own.toSorted((a, b) => a.aboveHomo - b.aboveHomo);
    const span = (list: MolecularOrbital[], name: (orbital: MolecularOrbital) => string): string =>
      [...new Set([list[0], list[list.length - 1]])].map(name).join(" to ");
    throw new InputError(
      `there is no orbital ${part.text}: the file has ${unrestricted ? `${own[0].spin} ` : ""}${span(own, ({ number }) => `${number}`)}, or ${span(ranked, orbitalLabel)}`,
    );
  });
  return [...new Set(chosen)].sort(compareOrbitals);
}

function orbitalsOf(
  part: Part,
  own: MolecularOrbital[],
  unrestricted: boolean,
): MolecularOrbital[] {
  if ("group" in part) {
    const belongs = { all: () => true, occupied: isOccupied, active: isActive }[part.group];
    return own.filter((orbital) => belongs(orbital, unrestricted));
  }
  const { from, to } = part;
  if (from.by === to.by)
    return own.filter((orbital) => isBetween(orbital[from.by], from.value, to.value));
  // A range such as 3..lumo follows the energies.
  const place = ({ by, value }: End): number =>
    by === "aboveHomo" ? value : (own.find(({ number }) => number >= value)?.aboveHomo ?? Infinity);
  const [first, last] = [place(from), place(to)];
  return first === Infinity ? [] : own.filter(({ aboveHomo }) => isBetween(aboveHomo, first, last));
}

/** The chosen sets of values, in the file's order. */
export function selectFields({ fields }: Cube, selection: string): CubeField[] {
  const numbers = fields.map(({ number }) => number);
  const held = `${numbers.slice(0, 12).join(", ")}${numbers.length > 12 ? ", …" : ""}`;
  const chosen = parseSelection(selection).flatMap((part) => {
    if ("group" in part && part.group === "all") return fields;
    if ("group" in part || part.from.by !== "number" || part.to.by !== "number")
      throw new InputError(
        `a cube has no occupations to find ${part.text} by: give --mo all, or numbers (it has ${held})`,
      );
    const found = fields.filter(({ number }) => isBetween(number, part.from.value, part.to.value));
    if (found.length > 0) return found;
    throw new InputError(`there is no orbital ${part.text}: the cube has ${held}`);
  });
  return fields.filter((field) => chosen.includes(field));
}
