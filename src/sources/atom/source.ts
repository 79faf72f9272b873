import { modelCaption, speciesCaption } from "../../atoms/captions.js";
import type { Occupation } from "../../atoms/configuration.js";
import { configurationText } from "../../atoms/configuration-text.js";
import { groundConfiguration } from "../../atoms/ground-state.js";
import { chargeOf, type Species, speciesName, speciesText } from "../../atoms/species.js";
import { type ElementState, subshellsOf } from "../../atoms/state.js";

/** A solved subshell. `u` is rR on the atom's mesh, in a plain array so that a page can hold it as JSON. */
interface Wave extends Occupation {
  readonly energy: number;
  readonly u: readonly number[];
}

/** It carries its subshells ready solved, so that no thread and no page solves the atom again. */
export interface AtomSource {
  readonly kind: "atom";
  readonly state: ElementState;
  readonly waves: readonly Wave[];
  readonly names: {
    /** "Fe²⁺" */
    readonly symbol: string;
    /** "Fe2+", and its configuration if that is not the ground state's. */
    readonly plain: string;
    /** "Iron, [Ar] 3d⁶ 4s²". Absent in a picture of several atoms, where each label has the symbol. */
    readonly caption?: string;
    readonly model: string;
  };
}

function plainName(species: Species): string {
  const ground = groundConfiguration(species.atomicNumber, chargeOf(species));
  return configurationText(ground) === configurationText(species.configuration)
    ? speciesName(species)
    : speciesText(species);
}

/** Solves the atom, unless this thread has done so already. */
export function atomSource(state: ElementState): AtomSource {
  const { species } = state;
  return {
    kind: "atom",
    state,
    waves: subshellsOf(state).map((subshell) => ({ ...subshell, u: Array.from(subshell.u) })),
    names: {
      symbol: speciesName(species, "superscript"),
      plain: plainName(species),
      caption: speciesCaption(species),
      model: modelCaption(species),
    },
  };
}

const isAtom = (source: { readonly kind: string }): source is AtomSource => source.kind === "atom";

/** Sources that share a picture: where they differ in their atom, the heading must name none of them. */
export function sideBySide<Any extends { readonly kind: string }>(sources: readonly Any[]): Any[] {
  const atoms = new Set(sources.map((source) => isAtom(source) && source.names.plain));
  const model = modelCaption(
    ...sources.flatMap((each) => (isAtom(each) ? each.state.species : [])),
  );
  return sources.map((source) =>
    atoms.size > 1 && isAtom(source)
      ? { ...source, names: { ...source.names, caption: undefined, model } }
      : source,
  );
}
