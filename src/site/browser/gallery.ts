import type { Source } from "../../sources/source.js";
import type { Plate, ShownKind } from "../catalogue.js";
import type { PackedSource } from "../viewer/unpack.js";
import type { Child } from "./dom.js";

/** What the dialog tells of an open plate. */
export interface Notes {
  /** A CSS colour, for the heading and the charts. */
  readonly colour: string;
  readonly heading: Child[];
  readonly subheading: Child[];
  readonly body: Child[];
  /** A caution, which stands right under the picture. */
  readonly remark?: Child[];
  /** Links to related plates, under the picture. */
  readonly siblings?: Child[];
}

/** What a table is made from: the plates of one kind, and those of them that a search has found. */
export interface Listing<Own extends Plate> {
  readonly all: readonly Own[];
  readonly found: readonly Own[];
}

/** The half of a `Section` that runs in the browser. Plates come to it one kind at a time. */
export interface Gallery<Own extends Plate = Plate> {
  readonly lead: string;
  /** Searches to suggest. */
  readonly examples: readonly string[];
  caption(kind: ShownKind): string;
  /** Where its words for a kind differ from the usual ones. */
  readonly kindLabels?: Partial<Record<ShownKind, string>>;
  /** Puts plates in the order of its table, where that is not the atlas's. */
  ordered?(plates: readonly Own[]): Own[];
  /** A tile has its plate's id. An element with an id and a `data-jump` gets a link in the toolbar. */
  table(listing: Listing<Own>): HTMLElement[];
  /** Best first; all of them for no query. */
  search(plates: readonly Own[], query: string): Own[];
  /** The plate that a short address, such as ?Fe, leads to. */
  named?(plates: readonly Own[], name: string): Own | undefined;
  nearest(plates: readonly Own[], like: Own): Own | undefined;
  /** The plate above (−1) or below (1) an open one. */
  vertical(plates: readonly Own[], from: Own, side: number): Own | undefined;
  name(plate: Own): string;
  alt(plate: Own): string;
  notes(plate: Own, all: readonly Own[]): Notes;
  /** What it shows, for drawing it anew and for the 3D viewer. Rejects with the reason if that cannot be had. */
  source(plate: Own): Promise<Source | PackedSource>;
}

/** A plate, its section's gallery, and that section's plates of its kind. */
export interface Opened {
  readonly plate: Plate;
  readonly gallery: Gallery;
  readonly all: readonly Plate[];
}
