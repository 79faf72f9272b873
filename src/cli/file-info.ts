import { InputError } from "../base/errors.js";
import { alignedTable, csvTable, jsonTable, type Row } from "../formats/table/write.js";
import { orbitalFacts } from "../sources/molecule/facts.js";
import { checkOverrides, openMolecule, sourcesIn } from "../sources/molecule/files.js";
import { tableWork } from "../work/table-work.js";
import { type Work, withRemarks } from "../work/work.js";
import { asTable, type InfoValues } from "./info-options.js";

/** The work of `info` for a file: its orbitals by energy. */
export async function fileInfo(
  [path, ...others]: readonly string[],
  values: InfoValues,
): Promise<Work> {
  if (others.length > 0) throw new InputError(`info takes one file, not ${others.length + 1}`);
  if (values.density) throw new InputError("info lists orbitals: leave out --density");
  const file = await openMolecule(path, values);
  checkOverrides(new Set([file.molecule.kind]), values);
  const spin = values.spin ?? (file.molecule.kind === "cube" ? undefined : "both");
  const facts = sourcesIn(file, { mo: values.mo ?? "all", spin }).map(orbitalFacts);
  const rows = facts.map(
    (each): Row => Object.fromEntries(Object.entries(each).map(([key, cell]) => [key, cell ?? ""])),
  );
  const table = {
    csv: () => csvTable(rows),
    json: () => jsonTable(facts),
    terminal: () => alignedTable(rows),
  };
  const remarks = { notes: [file.reading], warnings: file.warnings };
  return withRemarks(remarks, tableWork(table, asTable(values), `${file.name}-info`));
}
