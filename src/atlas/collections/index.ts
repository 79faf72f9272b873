import type { Collection } from "./collection.js";
import { elements } from "./elements/index.js";
import { hydrogen } from "./hydrogen/index.js";
import { molecules } from "./molecules/index.js";

/** In the order of the manifest. */
const REGISTERED = [hydrogen, elements, molecules] as const;

export const COLLECTIONS: readonly Collection[] = REGISTERED;

type OptionsOfAll<List> = List extends readonly [{ options: infer Options }, ...infer Rest]
  ? Options & OptionsOfAll<Rest>
  : unknown;

export const COLLECTION_OPTIONS: OptionsOfAll<typeof REGISTERED> = Object.assign(
  {},
  ...COLLECTIONS.map(({ options }) => options),
);
