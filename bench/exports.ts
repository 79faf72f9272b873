import { statSync } from "node:fs";
import { join } from "node:path";
import { fileSize } from "../src/base/wording.js";
import { type Section, timeOrbitals } from "./measure.js";

const EXPORTS = [
  { what: "200³ cube", words: "4,3,2 --real --grid 200", file: "a.cube", target: "3 s, 300 MB" },
  { what: "400³ cube", words: "4,3,2 --real --grid 400", file: "a.cube" },
  { what: "200³ complex npy", words: "4,3,2 --grid 200", file: "a.npy" },
  { what: "100³ CSV", words: "4,3,2 --grid 100", file: "a.csv" },
  { what: "joined STL of 4fxyz", words: "4fxyz --join", file: "a.stl" },
  { what: "glTF of (4,3,2)", words: "4,3,2", file: "a.glb" },
];

export const exportsSection: Section = async (folder) =>
  EXPORTS.map(({ what, words, file, target }) => {
    const path = join(folder, file);
    const { seconds, peakMegabytes } = timeOrbitals("export", ...words.split(" "), "-o", path);
    const size = fileSize(statSync(path).size);
    return {
      what,
      measured: `${seconds.toFixed(2)} s, ${peakMegabytes.toFixed(0)} MB (file: ${size})`,
      target,
    };
  });
