import type { Gallery } from "../browser/gallery.js";
import { loadScript } from "../browser/load-script.js";
import type { PackedSource } from "../viewer/unpack.js";
import { notesOn } from "./notes.js";
import { nearest, ordered, vertical } from "./order.js";
import { search } from "./search.js";
import type { MoleculePlate } from "./section.js";
import { moleculesTable } from "./table.js";
import { titleOf } from "./words.js";

const nameOf = ({ state }: MoleculePlate): string => `${titleOf(state)} of ${state.molecule}`;

async function sourceOf({ parts }: MoleculePlate): Promise<PackedSource> {
  const loaded = await Promise.all(parts.map((address) => loadScript(address, address)));
  const fields = loaded.map((part) => {
    if ("refusal" in part) throw new Error(part.refusal);
    return part.fields;
  });
  return Object.assign({}, ...fields);
}

export const moleculesGallery: Gallery<MoleculePlate> = {
  lead: "Choose a picture or a level to see it large, and to turn it in 3D.",
  examples: ["homo", "lumo+1"],
  caption: () => "",
  kindLabels: { "3d-real": "Cloud" },
  ordered,
  table: moleculesTable,
  search,
  nearest,
  vertical,
  name: nameOf,
  alt: (plate) => `${plate.kind === "cross" ? "Cross-section" : "3D picture"}: ${nameOf(plate)}`,
  notes: notesOn,
  source: sourceOf,
};
