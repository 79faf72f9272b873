import { readOptions } from "../../src/options/option.js";
import { SLICE_OPTIONS } from "../../src/pictures/slice/options.js";
import {
  CLOUD_OPTIONS,
  DEFAULT_ENCLOSE,
  SURFACE_OPTIONS,
} from "../../src/pictures/volume/options.js";

export const SLICE_DEFAULTS = readOptions(SLICE_OPTIONS);
export const CLOUD_DEFAULTS = readOptions(CLOUD_OPTIONS);
export const SURFACE_DEFAULTS = readOptions(SURFACE_OPTIONS, { enclose: DEFAULT_ENCLOSE });
