import { InputError } from "../../base/errors.js";
import type { OptionType } from "../../options/option.js";
import { optional, toggle } from "../../options/option.js";
import { fromText } from "../../options/types.js";
import { JOBS_OPTION } from "../../work/work.js";
import { defineCommand } from "../command.js";

const heading: OptionType<string, string> = fromText((text) => {
  if (text.trim() === "") throw new InputError("a site needs a title: give some text");
  return text;
});

export const site = defineCommand({
  name: "site",
  summary: "make an atlas a web site: a periodic table, or molecules' levels",
  description:
    "Writes DIR/index.html, and its thumbnails and scripts in DIR/site. The site is static and loads nothing from other hosts: open the page as a file, or publish the folder at any address. A rerun draws only the thumbnails that are new.",
  operands: "<dir>",
  flags: {
    title: optional("--title <text>", "the site's title (default: suits the atlas)", heading),
    jobs: JOBS_OPTION,
    force: toggle("--force", "redraw all thumbnails, and replace an index.html of your own"),
  },
  examples: ["orbitals render --nmax 3 -o atlas", 'orbitals site atlas --title "Shells 1 to 3"'],
  // The atlas is read only by the work, since earlier lines of a batch may be making it.
  plan:
    ([folder], values) =>
    async (context) =>
      (await import("../../site/make-site.js")).makeSite(context, { ...values, folder }),
});
