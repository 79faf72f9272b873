import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { ratio, type Section, timeOrbitals } from "./measure.js";

/** The style sheet, the table's script, and all thumbnails of the kind that shows first. */
const FIRST_VIEW = /^(site\..*css|table\..*js|3d-real_.*webp)$/;

export const site: Section = async (folder) => {
  const drawn = timeOrbitals("render", "-o", folder).seconds;
  const [first, again] = [0, 1].map(() => timeOrbitals("site", folder).seconds);
  const assets = readdirSync(join(folder, "site")).filter((name) => FIRST_VIEW.test(name));
  const bytes = ["index.html", ...assets.map((name) => join("site", name))]
    .map((path) => statSync(join(folder, path)).size)
    .reduce((sum, size) => sum + size);
  return [
    {
      what: "the atlas's site, against its render",
      measured: `${first.toFixed(1)} s, ${ratio(first, drawn)}`,
    },
    {
      what: "rerun, against the first run",
      measured: `${again.toFixed(1)} s, ${ratio(again, first)}`,
    },
    {
      what: "first view, scrolled to its end, uncompressed",
      measured: `${(bytes / 1e6).toFixed(2)} MB`,
      target: "under 1.5 MB",
    },
  ];
};
