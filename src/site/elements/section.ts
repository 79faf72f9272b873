import { group } from "d3-array";
import { elements } from "../../atlas/collections/elements/index.js";
import { tileOf } from "../../atlas/collections/elements/poster.js";
import { posed } from "../../atlas/collections/elements/poster-scale.js";
import {
  type ElementOrbital,
  sourceOf,
  speciesOf,
} from "../../atlas/collections/elements/state.js";
import { orbitalOf } from "../../atlas/collections/hydrogen/selection.js";
import { configurationText } from "../../atoms/configuration-text.js";
import { parseElement } from "../../atoms/parse-element.js";
import { tablePlace } from "../../atoms/periodic-table.js";
import type { Species } from "../../atoms/species.js";
import { toDigits } from "../../math/numbers.js";
import type { ViewPicture } from "../../pictures/views.js";
import type { Thumbnail } from "../catalogue.js";
import type { OrbitalPlate } from "../orbitals/labels.js";
import { stateWord } from "../orbitals/state-word.js";
import { plateId, SQUARE_TILE, thumbnailsOf } from "../pictures.js";
import type { Assets, Section, Shown } from "../section.js";
import { GUIDE } from "./guide.js";

/** An element's picture in the periodic table. `reach` is half its width, in Bohr radii. */
interface Face {
  readonly thumbnail?: Thumbnail;
  readonly reach: number;
}

export interface ElementPlate extends OrbitalPlate {
  /** "Fe", "Fe2+" */
  readonly element: string;
  readonly atomicNumber: number;
  /** "[Ar] 3d6 4s2" */
  readonly configuration: string;
  /** Of the one plate of each kind that stands for its element. */
  readonly face?: Face;
}

/** The poster's choice among one element's pictures of one kind, in the poster's pose. */
function faceOf(
  own: readonly Shown<ElementOrbital>[],
  assets: Assets,
): [Shown<ElementOrbital>, Face] {
  const entries = own.map(({ entry }) => entry);
  const tile = tileOf(entries, tablePlace(entries[0].state.atomicNumber));
  const chosen = own[entries.indexOf(tile.entry)];
  const { entry, kind, view } = chosen;
  const files = thumbnailsOf({
    ...{ folder: assets.folder, entry, view, shape: SQUARE_TILE },
    name: `table_${plateId(kind, entry)}`,
    adjust: (picture) =>
      ({ ...posed(picture, sourceOf(entry.state)), extent: tile.reach }) as ViewPicture,
  });
  return [chosen, { thumbnail: assets.addThumbnail(files), reach: toDigits(tile.reach, 4) }];
}

const isGround = (species: Species, name: string): boolean =>
  configurationText(parseElement(name).configuration) === configurationText(species.configuration);

export const elementsSection: Section<ElementOrbital, ElementPlate> = {
  name: "elements",
  collection: elements,
  title: "The Orbitals of the Elements",
  guide: GUIDE,
  thumbnail: SQUARE_TILE,
  offersSigns: true,
  subject: ({ state }) => [
    ...[stateWord(state), "--element", state.element],
    ...(isGround(speciesOf(state), state.element) ? [] : ["--configuration", state.configuration]),
  ],
  describe(shown, assets) {
    const byTile = group(shown, ({ kind, entry }) => `${kind} ${entry.state.atomicNumber}`);
    const faces = new Map([...byTile.values()].map((own) => faceOf(own, assets)));
    return shown.map((each) => {
      const { element, atomicNumber, configuration } = each.entry.state;
      const orbital = orbitalOf(each.entry.state);
      return { orbital, element, atomicNumber, configuration, face: faces.get(each) };
    });
  },
};
