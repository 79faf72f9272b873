import { join } from "node:path";
import { BIN, median, ratio, type Section, timeNode } from "./measure.js";

const RUNS = 9;
const LOAD_LIBRARIES = ["-e", "require('sharp'); require('@napi-rs/canvas')"];

export const startup: Section = async (folder) => {
  const picture = (view: string): string[] => [BIN, view, "4,2,1", "-o", join(folder, "a.png")];
  const commands = [
    { what: "Node loading sharp and the canvas", words: LOAD_LIBRARIES },
    { what: "eval", words: [BIN, "eval", "4,2,1", "--at", "1,2,3"], target: "at most 1×" },
    { what: "slice", words: picture("slice"), target: "at most 2×" },
    { what: "cloud", words: picture("cloud"), target: "at most 4×" },
    { what: "surface", words: picture("surface"), target: "at most 4×" },
  ];
  // Taking turns spreads any disturbance evenly.
  const rounds = Array.from({ length: RUNS }, () =>
    commands.map(({ words }) => timeNode(words).seconds),
  );
  const seconds = commands.map((_, i) => median(rounds.map((round) => round[i])));
  return commands.map(({ what, target }, i) => ({
    what,
    measured: `${ratio(seconds[i], seconds[0])} (${seconds[i].toFixed(2)} s)`,
    target,
  }));
};
