import { execFileSync } from "node:child_process";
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

async function report(name: string): Promise<void> {
  const results = await inScratchFolder(SECTIONS[name]);
  console.log(
    alignedTable(
      results.map(({ what, measured, target = "" }) => ({ [name]: what, measured, target })),
    ),
  );
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`no section ${unknown}: use ${Object.keys(SECTIONS).join(", ")}`);

if (names.length === 1) await report(names[0]);
else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
  // A process each, as the peers get: the heap that one section leaves would slow the next.
  for (const name of names)
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name], {
      stdio: "inherit",
    });
}
