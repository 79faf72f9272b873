// The points at which the field is wanted next, and its values there.

/** The most points in one call: few enough that all the arrays stay in the cache. */
export const BATCH: i32 = 640;

export const X = memory.data(4 * BATCH, 16);
export const Y = memory.data(4 * BATCH, 16);
export const Z = memory.data(4 * BATCH, 16);
export const RE = memory.data(4 * BATCH, 16);
export const IM = memory.data(4 * BATCH, 16);
/** The index of the layer that each value is from. */
export const LAYER = memory.data(4 * BATCH, 16);
