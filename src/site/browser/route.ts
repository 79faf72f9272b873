import { kindsOf, type Plate, type SectionName, type ShownKind } from "../catalogue.js";

/** What the page shows: one section's table of one kind, and perhaps one plate over it. */
export interface Route {
  readonly section: SectionName;
  readonly kind: ShownKind;
  readonly plate?: Plate;
  /** A link's target that this atlas does not hold. */
  readonly missing?: string;
}

export const routeTo = (plate: Plate): Route => ({
  section: plate.section,
  kind: plate.kind,
  plate,
});

export const linkToPlate = ({ id }: Plate): string => `?${encodeURIComponent(id)}`;

export const linkTo = ({ section, kind, plate }: Route): string =>
  plate ? linkToPlate(plate) : `?${section === "hydrogen" ? kind : `${section}_${kind}`}`;

/**
 * Reads ?cross, ?elements, ?elements_cross or ?3d-real_3_2_-1, and passes over what other sites
 * append to links. `named` knows the sections' short addresses.
 */
export function routeOf(
  search: string,
  plates: readonly Plate[],
  named: (name: string) => Plate | undefined = () => undefined,
): Route {
  // The plus of an ion is no space.
  const parameters = new URLSearchParams(search.replaceAll("+", "%2B"));
  const [asked] = [...parameters].find(([, value]) => value === "") ?? [""];
  const withoutM = asked.replace(/^(radial_\d+_\d+)_-?\d+$/, "$1");
  const plate = plates.find(({ id }) => id === withoutM) ?? named(asked);
  if (plate) return routeTo(plate);
  const words = asked.split("_");
  const ofSection = plates.find((other) => other.section === words[0]);
  const [wanted = "", ...rest] = ofSection ? words.slice(1) : words;
  const { section } = ofSection ?? plates.find(({ kind }) => kind === wanted) ?? plates[0];
  const kinds = kindsOf(plates.filter((other) => other.section === section));
  const kind = kinds.find((name) => name === wanted) ?? kinds[0];
  const isKnown = rest.length === 0 && (wanted === "" || wanted === kind);
  return isKnown ? { section, kind } : { section, kind, missing: asked };
}
