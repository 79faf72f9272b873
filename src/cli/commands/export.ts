import { EXPORT_OPTIONS, planExport } from "../../export/plan.js";
import { SUBJECT_HELP, SUBJECT_OPTIONS, subjectFrom } from "../../sources/subject.js";
import { withRemarks } from "../../work/work.js";
import { defineCommand } from "../command.js";

export const exportCommand = defineCommand({
  name: "export",
  summary: "write a state's values or surface for other programs",
  description: `Writes values on a grid (Gaussian .cube, NumPy .npy, .csv), indexed [x][y][z], or the surface as a closed mesh (.stl, .glb). A cube is always in bohr, and holds the density if ψ is complex.\n\n${SUBJECT_HELP}`,
  operands: "<state...>",
  flags: { ...EXPORT_OPTIONS, ...SUBJECT_OPTIONS },
  common: ["output", "grid", "extent", "mo"],
  examples: [
    "orbitals export 3dz2 -o 3dz2.cube",
    "orbitals export 3,2,1 --plane xz --extent 20 --grid 201 -o plane.npy",
    "orbitals export sp3 --join --scale-to 80mm -o sp3.stl",
    "orbitals export 4,3,2 -o 4f.glb",
    "orbitals export job.molden --mo lumo -o lumo.cube",
  ],
  async plan(operands, values) {
    const subject = await subjectFrom(operands, values, "one");
    return withRemarks(subject, (await planExport(subject, values)).work);
  },
});
