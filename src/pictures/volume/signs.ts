import { isRealValued } from "../../field/drawable.js";
import { prepare } from "../../sources/source.js";
import type { VolumePicture } from "./options.js";

/** Whether every phase in a picture, and in its other frames, is that of a plus or a minus. */
export const showsSigns = ({ sources, series }: VolumePicture): boolean =>
  (!series || series.turn !== undefined) &&
  sources.every((source) => isRealValued(prepare(source)));
