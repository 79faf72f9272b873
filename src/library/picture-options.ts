import type { PlotLimits } from "../pictures/plot/limits.js";
import type { RadialQuantity } from "../pictures/radial/options.js";
import type * as views from "../pictures/views.js";
import type { StateOptions } from "./states.js";

/** Each option has the meaning, the default and the limits of the flag with its name. */
interface PictureOptions extends StateOptions {
  /** Width and height in pixels. Default: "1600x1200". */
  readonly size?: `${number}x${number}`;
  /** Default: "dark". */
  readonly theme?: "dark" | "light";
  readonly transparent?: boolean;
  /** No text and no axes. */
  readonly bare?: boolean;
  readonly title?: string;
  /** Told of what the command would warn of, such as a slice that lies in a nodal plane. */
  readonly onWarning?: (message: string) => void;
}

type RasterFormat = "png" | "webp" | "jpeg" | "avif";

interface ViewOptions extends PictureOptions {
  /** Default: "png". */
  readonly format?: RasterFormat;
  /** Half the box's width, in `unit`. Default: it fits the states. */
  readonly extent?: number;
  /** Points along each side of the grid. Default: as many as the states need. */
  readonly grid?: number;
}

interface VolumeOptions extends ViewOptions {
  /** In degrees: from +x towards +y, and above the xy plane. Default: it suits the state. */
  readonly camera?: readonly [azimuth: number, elevation: number];
}

/** `offset` is in `unit`. */
export interface SliceOptions extends ViewOptions, Partial<views.SliceOptions> {}

export interface CloudOptions extends VolumeOptions, Partial<Omit<views.CloudOptions, "camera">> {}

export interface SurfaceOptions
  extends VolumeOptions,
    Partial<Omit<views.SurfaceOptions, "camera">> {}

export interface RadialOptions extends PictureOptions, PlotLimits {
  /** Default: "png". */
  readonly format?: RasterFormat | "svg";
  /** r²R², R or R². Default: "distribution". */
  readonly quantity?: RadialQuantity;
  /** A logarithmic vertical axis. */
  readonly log?: boolean;
}
