import { InputError } from "../base/errors.js";
import type { LengthUnit } from "../base/units.js";
import { longName, type Schema, type ValuesOf } from "../options/option.js";
import { prepare, type Source } from "../sources/source.js";
import { outputOptions, resolveOutput } from "../work/output.js";
import type { Work } from "../work/work.js";
import { GRID_OPTION, MESH_OPTIONS, VALUES_OPTIONS } from "./options.js";

const FORMATS = ["cube", "npy", "csv", "stl", "glb"] as const;

function refuseGiven(flags: Schema, values: Record<string, unknown>, where: string): void {
  const key = Object.keys(flags).find(
    (name) => values[name] !== undefined && values[name] !== false,
  );
  if (key)
    throw new InputError(
      `${longName(flags[key].usage)} is for ${where}: leave it out, or change the format`,
    );
}

export const EXPORT_OPTIONS = {
  grid: GRID_OPTION,
  ...VALUES_OPTIONS,
  ...MESH_OPTIONS,
  ...outputOptions(FORMATS),
};

/** Checks all that an export is given, and returns the work of writing it. */
export async function planExport(
  { sources, stem }: { readonly sources: readonly Source[]; readonly stem: string },
  values: ValuesOf<typeof EXPORT_OPTIONS> & { readonly unit: LengthUnit },
): Promise<{ work: Work; path: string }> {
  const drawable = prepare(sources[0]);
  const { format, ...place } = resolveOutput(values, FORMATS, stem);
  const { path } = place;
  if (format === "stl" || format === "glb") {
    refuseGiven(VALUES_OPTIONS, values, "cube, npy and csv files");
    const { meshWork } = await import("./mesh.js");
    return { work: meshWork(drawable, values, { ...place, format }), path };
  }
  refuseGiven(MESH_OPTIONS, values, "stl and glb files");
  const { valuesWork } = await import("./values.js");
  return { work: valuesWork(drawable, values, { ...place, format }), path };
}
