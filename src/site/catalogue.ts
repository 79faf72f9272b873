import type { ThemeName } from "../../renderers/figure/theme.js";
import type { KindName } from "../atlas/kinds.js";
import type { ViewOptions } from "../atlas/store/recipe.js";

/** The atlas's kinds, and the real orbitals once more in the colours of their signs. */
export type ShownKind = KindName | "sign";

/** In the order of the switch. */
export const KIND_WORDS = {
  "3d-real": { label: "Real", picture: "3D picture" },
  sign: { label: "By sign", picture: "3D picture, coloured by sign," },
  "3d-complex": { label: "Complex", picture: "3D picture" },
  cross: { label: "Cross-section", picture: "Cross-section" },
  surface: { label: "Surface", picture: "Surface" },
  radial: { label: "Radial", picture: "Radial curve" },
} as const satisfies Record<ShownKind, object>;

/** The collections that a site can show. */
export type SectionName = "hydrogen" | "elements" | "molecules";

/** One address for both themes, or one for each. */
export type Thumbnail = string | Readonly<Record<ThemeName, string>>;

/** One picture, as the page's script knows it. Each section adds what it shows. Addresses are relative to the page. */
export interface Plate {
  /** What follows the ? in a link to it: 3d-real_3_2_-1, surface_Fe_3_2_0, surface_caffeine_051. */
  readonly id: string;
  readonly section: SectionName;
  readonly kind: ShownKind;
  /** The atlas's own file. A picture by sign has none: the page draws it. */
  readonly file?: string;
  /** A lighter copy of the file, if that is heavy. */
  readonly preview?: string;
  /** A radial curve has none: the page draws it. */
  readonly thumbnail?: Thumbnail;
  /** A place in the catalogue's `views`. */
  readonly view: number;
  /** The shell command that draws the picture. */
  readonly command: string;
}

/** All that the page tells its script. */
export interface Catalogue {
  readonly plates: readonly Plate[];
  readonly views: readonly ViewOptions[];
  /** The addresses of the scripts that are loaded when first needed. */
  readonly scripts: Readonly<Record<"typesetter" | "viewer" | "painter", string>>;
}

/** The kinds that one section's plates have, in the order of the switch. A molecule opens with its surfaces. */
export function kindsOf(plates: readonly Pick<Plate, "kind" | "section">[]): ShownKind[] {
  const first = plates[0]?.section === "molecules" ? ["surface"] : [];
  const order = [...new Set([...first, ...Object.keys(KIND_WORDS)])] as ShownKind[];
  return order.filter((kind) => plates.some((plate) => plate.kind === kind));
}
