import { InputError } from "../../base/errors.js";
import { GRID_OPTION, MESH_OPTIONS, VALUES_OPTIONS } from "../../export/options.js";
import { longName, type Schema } from "../../options/option.js";
import { STATE_HELP, STATE_OPTIONS } from "../../sources/hydrogen/options.js";
import { prepare } from "../../sources/source.js";
import { subjectFrom } from "../../sources/subject.js";
import { outputOptions, resolveOutput } from "../../work/output.js";
import { defineCommand } from "../command.js";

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

export const exportCommand = defineCommand({
  name: "export",
  summary: "write a state's values or surface for other programs",
  description: `Writes values on a grid (Gaussian .cube, NumPy .npy, .csv), indexed [x][y][z], or the surface as a closed mesh (.stl, .glb). A cube is always in bohr, and holds the density if ψ is complex.\n\n${STATE_HELP}`,
  operands: "<state...>",
  flags: {
    grid: GRID_OPTION,
    ...VALUES_OPTIONS,
    ...MESH_OPTIONS,
    ...STATE_OPTIONS,
    ...outputOptions(FORMATS),
  },
  examples: [
    "orbitals export 3dz2 -o 3dz2.cube",
    "orbitals export 3,2,1 --plane xz --extent 20 --grid 201 -o plane.npy",
    "orbitals export sp3 --join --scale-to 80mm -o sp3.stl",
    "orbitals export 4,3,2 -o 4f.glb",
  ],
  async plan(operands, values) {
    const { sources, stem } = await subjectFrom(operands, values, "one");
    const drawable = prepare(sources[0]);
    const { format, ...place } = resolveOutput(values, FORMATS, stem);
    if (format === "stl" || format === "glb") {
      refuseGiven(VALUES_OPTIONS, values, "cube, npy and csv files");
      return (await import("../../export/mesh.js")).meshWork(drawable, values, {
        ...place,
        format,
      });
    }
    refuseGiven(MESH_OPTIONS, values, "stl and glb files");
    return (await import("../../export/values.js")).valuesWork(drawable, values, {
      ...place,
      format,
    });
  },
});
