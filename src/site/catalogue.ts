import type { ThemeName } from "../../renderers/figure/theme.js";
import type { KindName } from "../atlas/kinds.js";
import type { Orbital } from "../hydrogen/orbital.js";
import type { HydrogenicSystem } from "../hydrogen/state.js";

export const KIND_WORDS = {
  "3d-real": {
    label: "Real",
    picture: "3D picture",
    caption: "Real orbitals, the lobed shapes of chemistry.",
  },
  "3d-complex": {
    label: "Complex",
    picture: "3D picture",
    caption: "Complex orbitals, each with a definite angular momentum about the z axis.",
  },
  cross: {
    label: "Cross-section",
    picture: "Cross-section",
    caption: "Flat cuts through the orbitals, which lay their nodes open.",
  },
  surface: {
    label: "Surface",
    picture: "Surface",
    caption: "Surfaces of the real orbitals, coloured by the sign of the wavefunction.",
  },
  radial: {
    label: "Radial",
    picture: "Radial curve",
    caption: "How each subshell varies with the distance from the nucleus.",
  },
} as const satisfies Record<KindName, object>;

/** One picture of the atlas, as the page's script knows it. Addresses are relative to the page. */
export interface CatalogueItem {
  readonly kind: KindName;
  /** A radial curve stands for its whole subshell, and has m = 0. */
  readonly orbital: Orbital;
  readonly atom: HydrogenicSystem;
  readonly file: string;
  readonly preview: string;
  /** A radial curve has none: the page draws it. */
  readonly thumbnail?: string;
  readonly theme: ThemeName;
  readonly width: number;
  readonly height: number;
  /** The shell command that draws the picture. */
  readonly command: string;
}

/** All that the page tells its script. */
export interface Catalogue {
  /** By n, l and m. */
  readonly plates: readonly CatalogueItem[];
  /** The addresses of the scripts that are loaded when first needed. */
  readonly scripts: { readonly typesetter: string; readonly viewer: string };
}

/** What follows the ? in a link to a plate: 3d-real_3_2_-1, or radial_3_2. */
export function itemId({
  kind,
  orbital: { n, l, m },
}: Pick<CatalogueItem, "kind" | "orbital">): string {
  return kind === "radial" ? `${kind}_${n}_${l}` : `${kind}_${n}_${l}_${m}`;
}

/** The kinds that have plates, in the order of the switch. */
export const kindsOf = (plates: readonly CatalogueItem[]): KindName[] =>
  (Object.keys(KIND_WORDS) as KindName[]).filter((kind) =>
    plates.some((plate) => plate.kind === kind),
  );
