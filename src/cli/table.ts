import { alignedTable, csvTable, jsonTable, type Row } from "../formats/table-out.js";
import { type Context, grouped } from "./command.js";
import { toggle } from "./flag.js";

export const TABLE_FLAGS = grouped("Output", {
  json: toggle("--json", "print an array of row objects"),
});

/** Prints rows as JSON if asked, as columns on a terminal, and as CSV elsewhere. */
export function printTable(context: Context, rows: Iterable<Row>, json: boolean): Promise<void> {
  if (json) return context.print(jsonTable(rows));
  return context.print(context.terminal ? alignedTable([...rows]) : csvTable(rows));
}
