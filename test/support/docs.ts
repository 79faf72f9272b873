import { existsSync, readdirSync, readFileSync } from "node:fs";

/** The README and the pages under docs/, as paths from the project's root. */
export const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md") && existsSync(path),
);

/** The fenced blocks of a page that are in `language`. */
export function blocksOf(page, language) {
  const fenced = new RegExp(`^ *\`\`\`${language}\\n(.*?)^ *\`\`\``, "gms");
  return [...readFileSync(page, "utf8").matchAll(fenced)].map(([, code]) => code);
}
