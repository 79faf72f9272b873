import type { Collection, Entry } from "../atlas/collections/collection.js";
import type { ViewOptions } from "../atlas/store/recipe.js";
import type { Plate, SectionName, ShownKind, Thumbnail } from "./catalogue.js";
import type { Html } from "./html.js";
import type { Derived, ThumbnailShape } from "./pictures.js";

/** An atlas's picture, or the same in other colours. */
export interface Shown<State = unknown> {
  readonly entry: Entry<State>;
  readonly kind: ShownKind;
  readonly view: ViewOptions;
}

/** Where a section puts the files that its plates need. */
export interface Assets {
  /** The atlas's. */
  readonly folder: string;
  /** Returns its address. */
  add(file: Derived): string;
  addThumbnail(files: readonly Derived[]): Thumbnail | undefined;
}

/** What the site makes of one collection. Its other half, in the browser, is a `Gallery`. */
export interface Section<State = unknown, Own extends Plate = Plate> {
  readonly name: SectionName;
  readonly collection: Collection<State>;
  /** The site's, unless the user gives one. */
  readonly title: string;
  /** The explanation under the table. */
  readonly guide: Html;
  readonly thumbnail: ThumbnailShape;
  /** Whether clouds that are coloured by position are also offered by sign. */
  readonly offersSigns: boolean;
  /** The words of a command that say what is drawn. */
  subject(entry: Entry<State>): string[];
  /** What each plate holds beside what all sections have. */
  describe(shown: readonly Shown<State>[], assets: Assets): Omit<Own, keyof Plate>[];
}
