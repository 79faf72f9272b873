import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { alignedTable } from "../src/formats/table/write.js";
import { animation } from "./animation.js";
import { atlas } from "./atlas.js";
import { atoms } from "./atoms.js";
import { earlier } from "./earlier.js";
import { exportsSection } from "./exports.js";
import { fock } from "./fock.js";
import { growth } from "./growth.js";
import { helium } from "./helium.js";
import { inScratchFolder, type Section } from "./measure.js";
import { models } from "./models.js";
import { molecules } from "./molecules.js";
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
  molecules,
  growth,
  startup,
  earlier,
  animation,
  exports: exportsSection,
  atoms,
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

/** Tells a process to run the one section named after it. */
const ALONE = "--alone";

/** A process each, as the peers get: the heap that one section leaves would slow the next. */
function reportEach(names: readonly string[]): void {
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`no section ${unknown}: use ${Object.keys(SECTIONS).join(", ")}`);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
  for (const name of names)
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], ALONE, name], {
      stdio: "inherit",
    });
}

const words = process.argv.slice(2);
if (words[0] === ALONE) await report(words[1]);
else reportEach(words.length > 0 ? words : Object.keys(SECTIONS));
