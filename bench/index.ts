import { availableParallelism, cpus } from "node:os";
import { alignedTable } from "../src/formats/table-out.js";
import { animation } from "./animation.js";
import { atlas } from "./atlas.js";
import { exportsSection } from "./exports.js";
import { fock } from "./fock.js";
import { growth } from "./growth.js";
import { helium } from "./helium.js";
import { inScratchFolder, type Section } from "./measure.js";
import { models } from "./models.js";
import { peers } from "./peers.js";
import { reruns } from "./reruns.js";
import { site } from "./site.js";
import { stages } from "./stages.js";
import { startup } from "./startup.js";

/** `npm run bench -- NAME…` runs only the named sections. */
const SECTIONS: Record<string, Section> = {
  atlas,
  stages,
  peers,
  growth,
  startup,
  animation,
  exports: exportsSection,
  fock,
  helium,
  models,
  reruns,
  site,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  if (!(name in SECTIONS))
    throw new Error(`no section ${name}: use ${Object.keys(SECTIONS).join(", ")}`);
  const results = await inScratchFolder(SECTIONS[name]);
  console.log(
    `\n${alignedTable(results.map(({ what, measured, target = "" }) => ({ [name]: what, measured, target })))}`,
  );
}
