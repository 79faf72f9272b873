// `orbitals`, but at a small size. Flags are added at the end, so those that were typed are still checked.
const words = process.argv.slice(2);
const flagsByCommand = JSON.parse(process.env.FLAGS_BY_COMMAND);
const flags = flagsByCommand[words.slice(0, 2).join(" ")] ?? flagsByCommand[words[0]] ?? [];
const given = (flag) => (words.includes(flag) ? words[words.lastIndexOf(flag) + 1] : undefined);

const draws = flags.includes("size") && (words[0] !== "info" || given("-o"));

// Type of a fixed size needs its room.
if (draws && !given("--font-size") && words[0] !== "sheet") process.argv.push("--size", "160x120");
if (words[0] === "sheet" && given("--size")) process.argv.push("--dpi", "30");
if (words[0] === "sheet" && !given("--size") && !given("--cell") && !/\.pdf$/.test(given("-o")))
  process.argv.push("--cell", "60");
if (given("--element") === "all") process.argv.push("--element", "H,Fe,U");
if (flags.includes("frames")) process.argv.push("--frames", "3");
if (words[0] === "render") {
  const selects = /^\d|\.molden$/.test(words[1] ?? "") || words.includes("-n");
  if (!selects && Number(given("--nmax") ?? Infinity) > 3 && !words.includes("-l"))
    process.argv.push("--nmax", "3");
}
await import("../../bin/orbitals.js");
