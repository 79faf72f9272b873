import { grouped, toggle } from "../options/option.js";

export const SUMMARY_OPTIONS = grouped("Output", {
  json: toggle("--json", "print a summary as one JSON object"),
});

export const summaryJson = (summary: object): string => `${JSON.stringify(summary, null, 2)}\n`;
