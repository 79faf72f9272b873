// `EARLIER=path/to/a/built/checkout npm run bench -- earlier` shows whether a change has cost time.
import { join, resolve } from "node:path";
import { BIN, median, ratio, type Section, timeNode } from "./measure.js";

export const earlier: Section = async (folder) => {
  const checkout = process.env.EARLIER;
  if (!checkout) return [{ what: "another checkout", measured: "skipped: EARLIER names none" }];
  const bins = [BIN, resolve(checkout, "bin/orbitals.js")];
  const commands = [
    { runs: 3, words: ["render", "--nmax", "7", "--force", "-o", join(folder, "atlas")] },
    { runs: 15, words: ["eval", "4,2,1", "--at", "1,2,3"] },
    ...["slice", "cloud", "surface"].map((view) => ({
      runs: 15,
      words: [view, "4,2,1", "-o", join(folder, "a.png")],
    })),
  ];
  return commands.map(({ runs, words }) => {
    // Taking turns spreads any disturbance evenly. An earlier version may not read a later one's atlas.
    const rounds = Array.from({ length: runs }, () =>
      bins.map((bin, i) => {
        const own = words.map((word) => word.replace(folder, join(folder, `${i}`)));
        return timeNode([bin, ...own, "-q"]).seconds;
      }),
    );
    const [now, before] = bins.map((_, i) => median(rounds.map((round) => round[i])));
    return {
      what: `${words[0]}, this checkout ÷ that one`,
      measured: `${ratio(now, before)} (${now.toFixed(2)} and ${before.toFixed(2)} s)`,
      target: "at most 1×",
    };
  });
};
