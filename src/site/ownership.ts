import { readFileSync } from "node:fs";
import { shortDigest } from "../atlas/store/files.js";
import { errorCode } from "../formats/files/system-error.js";

export const PAGE_NAME = "index.html";
export const ASSET_FOLDER = "site";

/**
 * Every file but the page is named by a digest of what it is made from. So it never meets a file
 * of someone else's, is made only once, and is never stale in a browser's cache.
 */
export function assetPath(stem: string, madeFrom: string, extension: string): string {
  return `${ASSET_FOLDER}/${stem.replace(/[^\w-]/g, "_")}.${shortDigest(madeFrom)}.${extension}`;
}

const ASSET_PATH = new RegExp(`(?<=")${ASSET_FOLDER}/[\\w-]+\\.[0-9a-f]{16}\\.\\w+(?=")`, "g");

/** The page with its own checksum, by which a later run knows that nobody has edited it. */
export const signed = (page: string): string => `${page}<!-- ${shortDigest(page)} -->\n`;

/** The assets that an earlier run's page uses, or "foreign" if the file there is not as we wrote it. */
export function assetsOfPage(file: string): string[] | "foreign" {
  let text: string;
  try {
    // Git may have changed the line ends.
    text = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
  } catch (error) {
    return errorCode(error) === "ENOENT" ? [] : "foreign";
  }
  const page = text.slice(0, text.lastIndexOf("<!--"));
  return text === signed(page) ? (page.match(ASSET_PATH) ?? []) : "foreign";
}
