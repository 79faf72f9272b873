import { range } from "d3-array";
import { InputError } from "../../../base/errors.js";
import { LIMITS } from "../../../base/limits.js";
import { counted, listed } from "../../../base/wording.js";
import { type Orbital, orbital } from "../../../hydrogen/orbital.js";
import type { HarmonicForm } from "../../../math/harmonics.js";
import { KINDS, type KindName } from "../../kinds.js";
import type { Item } from "../collection.js";

/** An orbital as the manifest has it. A radial curve serves a whole subshell, and has only n and l. */
export interface OrbitalNumbers {
  readonly n: number;
  readonly l: number;
  readonly m?: number;
  readonly form?: HarmonicForm;
}

export const orbitalOf = ({ n, l, m = 0, form }: OrbitalNumbers): Orbital => orbital(n, l, m, form);

/** A shell, a subshell or an orbital. A Cartesian name stands for the real form only. */
export interface Named {
  readonly n: number;
  readonly l?: number;
  readonly m?: number;
  readonly realOnly?: boolean;
}

/** What to draw: the named orbitals, narrowed by each of the ranges that is given. */
export interface NamedOrbitals {
  readonly names: readonly Named[];
  readonly l?: readonly number[];
  readonly m?: readonly number[];
}

function* orbitalsOf(kind: KindName, selection: NamedOrbitals): Generator<OrbitalNumbers> {
  const { form } = KINDS[kind];
  const [ls, ms] = [selection.l && new Set(selection.l), selection.m && new Set(selection.m)];
  const wantedM = (m: number): boolean => ms?.has(m) ?? true;
  // Found once for each l, since the shells up to 500 hold 42 million orbitals.
  const msByL: number[][] = [];
  for (const name of selection.names) {
    if (name.realOnly && form === "complex") continue;
    for (const l of name.l === undefined ? range(name.n) : [name.l]) {
      if (ls && !ls.has(l)) continue;
      msByL[l] ??= range(-l, l + 1).filter(wantedM);
      const chosen = name.m === undefined ? msByL[l] : [name.m].filter(wantedM);
      if (form) for (const m of chosen) yield { n: name.n, l, m, form };
      else if (chosen.length > 0) yield { n: name.n, l };
    }
  }
}

/** The pictures that a selection holds, each once. */
export function itemsOf(
  selection: NamedOrbitals,
  kinds: readonly KindName[],
): Item<OrbitalNumbers>[] {
  const items: Item<OrbitalNumbers>[] = [];
  for (const kind of kinds) {
    const seen = new Set<number>();
    for (const chosen of orbitalsOf(kind, selection)) {
      const { n, l, m = 0 } = chosen;
      const key = n * LIMITS.n.values ** 2 + l * (l + 1) + m;
      if (seen.has(key)) continue;
      seen.add(key);
      if (items.push({ kind, state: chosen }) > LIMITS.pictures) {
        throw new InputError(
          `one run is limited to ${counted(LIMITS.pictures, "picture")}: select fewer with -n, -l, -m or --kinds`,
        );
      }
    }
  }
  if (items.length === 0) throw new InputError(whyEmpty(selection, kinds));
  return items;
}

function whyEmpty({ names, l, m }: NamedOrbitals, kinds: readonly KindName[]): string {
  if (names.every(({ realOnly }) => realOnly) && kinds.every((k) => KINDS[k].form === "complex"))
    return `a Cartesian name is a real orbital, which ${listed(kinds, "and")} cannot show: use --kinds 3d-real or surface, or a triple n,l,m`;
  const n = names.reduce((highest, name) => Math.max(highest, name.n), 1);
  const mostL = (l ?? [n - 1]).findLast((value) => value < n);
  if (l && mostL === undefined)
    return `no orbital has l = ${l[0]} with n up to ${n}: l is less than n, so use l from 0 to ${n - 1} or a higher n`;
  if (m && mostL !== undefined && m.every((value) => Math.abs(value) > mostL))
    return `no orbital has m = ${m[0]} with l up to ${mostL}: use m from ${-mostL} to ${mostL} or a higher l`;
  return "none of the named orbitals is within -l and -m: widen the ranges or leave them out";
}
