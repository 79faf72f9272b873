import { InputError } from "../base/errors.js";
import type { Contents } from "../formats/files/atomic.js";
import { alignedTable, csvTable, jsonTable, type Row } from "../formats/table/write.js";
import { grouped, toggle, type ValuesOf } from "../options/option.js";
import { deliver, outputOptions, resolveOutput } from "./output.js";
import type { Work } from "./work.js";

export const TABLE_FORMATS = ["csv", "json"] as const;

export const JSON_OPTIONS = grouped("Output", {
  json: toggle("--json", "print an array of row objects"),
});

export const TABLE_OPTIONS = { ...outputOptions(TABLE_FORMATS), ...JSON_OPTIONS };

/** A table's text in each form. Only the one that is asked for is worked out. */
type Table = Record<"csv" | "json" | "terminal", () => Contents>;

export const tableOf = (rows: Iterable<Row>): Table => ({
  csv: () => csvTable(rows),
  json: () => jsonTable(rows),
  terminal: () => alignedTable([...rows]),
});

/** Writes a table where -o says. Else prints it: as JSON if asked, for reading on a terminal, or as CSV. */
export function tableWork(
  table: Table,
  { output, format, json }: Partial<ValuesOf<typeof TABLE_OPTIONS>>,
  stem: string,
): Work {
  const asked = format ?? (json ? "json" : undefined);
  if (json && (asked !== "json" || /\.csv$/i.test(output ?? "")))
    throw new InputError("--json disagrees with CSV: leave one of them out");
  if (output === undefined)
    return (context) => context.print(table[asked ?? (context.terminal ? "terminal" : "csv")]());
  const file = resolveOutput({ output, format: asked }, TABLE_FORMATS, stem);
  return (context) => deliver(context, file, table[file.format]());
}
