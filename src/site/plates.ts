import type { Entry } from "../atlas/collections/collection.js";
import { type ViewOptions, viewOf } from "../atlas/store/recipe.js";
import { colouredBy } from "../pictures/volume/options.js";
import type { Plate } from "./catalogue.js";
import { commandLine } from "./command-line.js";
import { plateId, previewOf, thumbnailsOf } from "./pictures.js";
import type { Assets, Section, Shown } from "./section.js";

/** The real orbitals by sign, unless the atlas shows the sign of each already. */
function bySign(entries: readonly Entry[]): Shown[] {
  const ids = new Set(entries.map((entry) => plateId(entry.kind, entry)));
  const recoloured = new Map<ViewOptions, ViewOptions>();
  let wanted = false;
  const shown = entries.flatMap((entry): Shown[] => {
    const view = viewOf(entry.recipe);
    if (entry.kind !== "3d-real" || view.view !== "cloud") return [];
    wanted ||=
      colouredBy({ ...view, sources: [] }) !== "phase" && !ids.has(plateId("surface", entry));
    const signed = recoloured.get(view) ?? { ...view, color: "phase" };
    recoloured.set(view, signed);
    return [{ entry, kind: "sign", view: signed }];
  });
  return wanted ? shown : [];
}

/** A section's plates. Their options are added to `views`, each once. */
export function platesOf(
  section: Section,
  entries: readonly Entry[],
  assets: Assets,
  views: ViewOptions[],
): Plate[] {
  const { folder } = assets;
  const shown: Shown[] = [
    ...entries.map((entry) => ({ entry, kind: entry.kind, view: viewOf(entry.recipe) })),
    ...(section.offersSigns ? bySign(entries) : []),
  ];
  const own = section.describe(shown, assets);
  return shown.map(({ entry, kind, view }, i) => {
    const id = plateId(kind, entry);
    const isInAtlas = kind === entry.kind;
    const preview = isInAtlas ? previewOf(folder, entry) : undefined;
    if (!views.includes(view)) views.push(view);
    return {
      id,
      section: section.name,
      kind,
      file: isInAtlas ? entry.path : undefined,
      preview: preview && assets.add(preview),
      thumbnail: assets.addThumbnail(
        thumbnailsOf({ folder, entry, view, shape: section.thumbnail, name: id }),
      ),
      view: views.indexOf(view),
      command: commandLine(section.subject(entry), view, entry.recipe, id),
      ...own[i],
    };
  });
}
