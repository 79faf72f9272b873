/** Kept apart from the maps themselves, so that help can list them without loading them. */
export const COLOUR_MAP_NAMES = [
  "magma",
  "inferno",
  "plasma",
  "viridis",
  "cividis",
  "turbo",
  "ember",
  "gray",
  "blues",
  "rdbu",
  "puor",
  "fireice",
] as const;

export type ColourMapName = (typeof COLOUR_MAP_NAMES)[number];
