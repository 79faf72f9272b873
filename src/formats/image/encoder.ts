import type { Figure } from "../../../renderers/figure/figure.js";

export const COMPRESSIONS = ["fast", "best"] as const;
type Compression = (typeof COMPRESSIONS)[number];

export interface Effort {
  /** Fast by default. */
  readonly compress?: Compression;
  /** For the frames of a WebP: blocks that go unseen in a still picture shimmer when it moves. */
  readonly fine?: boolean;
}

/** It paints before it first waits, since the next drawing may reuse the figure's pixels. */
export type Encoder = (figure: Figure, effort: Effort) => Uint8Array | Promise<Uint8Array>;

/** sharp's settings hold for the whole process, and each thread that loads it resets them. */
export interface SharpSettings {
  readonly threads: number;
  readonly cache: { readonly memory: number; readonly files: number; readonly items: number };
}
