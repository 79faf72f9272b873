import { expect, test } from "vitest";
import { madeUpWavefunction, moldenText, moleculeOf, readBytes } from "../../support/molecules.js";

const MADE_UP = madeUpWavefunction(2, true, 4);
const TEXT = moldenText(MADE_UP);
const [HEAD, ORBITALS] = TEXT.split("[MO]\n");
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split("\n").length;
const rounded = (molecule) =>
  JSON.stringify({ ...molecule, convention: molecule.convention.name }, (_, value) =>
    typeof value === "number" ? value.toPrecision(8) : value,
  );

test.each([
  ["capitals", TEXT.toUpperCase()],
  ["Fortran's D", TEXT.replace(/(\d)e([-+])/g, "$1D$2")],
  ["a three-digit exponent without its letter", TEXT.replace(/(\d)e([-+])/g, "$1$20")],
  ["no space before a minus sign", TEXT.replace(/^(\d+) -/gm, "$1-")],
  ["asterisks for an index", TEXT.replace(/^1[0-8] /gm, "*** ")],
  ["flags after the orbitals", `${TEXT.replace("[5D]\n[9G]\n", "")}  [5d]\n`],
  ["a missing flag", TEXT.replace("[5D]\n[9G]\n", "")],
  ["orbitals before the basis", `[Molden Format]\n[MO]\n${ORBITALS}${HEAD}`],
  ["unknown sections", TEXT.replace("[GTO]", "[Charge] (Mulliken)\n0.1\n-0.1\n[GTO] (AU)")],
  ["keys in another order", TEXT.replace(/( Sym.*\n)( Ene.*\n)( Spin.*\n)( Occ.*\n)/g, "$4$2$1")],
  [
    "numbered labels, and no optional columns",
    TEXT.replace("O 1", "o1 1").replace(/ (0|1\.00)$/gm, ""),
  ],
  ["no end to the last line", TEXT.trimEnd()],
])("a file with %s reads the same", async (_, text) => {
  expect(text).not.toBe(TEXT);
  expect(rounded(await moleculeOf(text))).toBe(rounded(await moleculeOf(TEXT)));
});

const small = (occupation, atoms = "H 1 1 0 0 0", extra = "") => `[Molden Format]
[Atoms] (Angs)
${atoms}
${extra}
[GTO]
1 0
sp 1
0.5 3.0 7.0
[MO]
Ene=-0.5
Occup=${occupation}
1 1.0
Ene=0.5
Occup=0
3 -1.0
`;

test("SP shells are split and normalised, zeros may be left out, and ångströms become bohr", async () => {
  const { atoms, shells, orbitals } = await moleculeOf(small(1, "H 1 1 0 0 0.529177210544"));
  expect(atoms[0].position[2]).toBeCloseTo(1, 12);
  const s = Math.PI ** -0.75;
  expect(shells.flatMap(({ weights }) => weights)).toEqual(
    [s, s * Math.SQRT2].map((x) => expect.closeTo(x, 12)),
  );
  expect([...orbitals[1].coefficients]).toEqual([0, 0, -1, 0]);
});

test("Q-Chem's Occup=1 counts as 2, but not in a hydrogen atom or H₂⁺", async () => {
  const pair = "H 1 1 0 0 0\nH 2 1 0 0 0.7";
  const filled = async (text) => (await moleculeOf(text)).orbitals[0].occupation;
  expect(await filled(small("1", pair))).toBe(2);
  expect(await filled(small("1"))).toBe(1);
  expect(await filled(small("1.000", pair))).toBe(1);
});

test.each([
  ["Ir 1 17 0 0 0", "", [77, 17, false]],
  ["Ir 1 77 0 0 0", "[Core]\n1 : 60", [77, 17, false]],
  ["Ir 1 77 0 0 0", "[Pseudo]\nIr 1 17", [77, 17, false]],
  ["Ir 1 77 0 0 0", "[Nval]\nIr 17", [77, 17, false]],
  ["HE 1 0 0 0 0", "", [2, 0, true]],
  ["Bq 1 0 0 0 0", "", [0, 0, true]],
])("%j with %j has its element, charge and ghostliness", async (atom, extra, expected) => {
  const [{ element, charge, ghost }] = (await moleculeOf(small(2, atom, extra))).atoms;
  expect([element, charge, ghost]).toEqual(expected);
});

test("two joined files are the alpha and beta orbitals of one molecule, as from Molpro", async () => {
  const alpha = TEXT.replaceAll("Occup= 2", "Occup= 1");
  const { unrestricted, orbitals } = await moleculeOf(alpha + alpha.replaceAll("alpha", "Beta"));
  expect(unrestricted).toBe(true);
  expect(orbitals.map(({ spin, number }) => spin[0] + number).join("")).toBe("a1a2a3a4b1b2b3b4");
  await expect(readBytes(TEXT + TEXT.replace("0.1 -0.2", "0.2 -0.2"))).rejects.toThrow(
    /second molecule/,
  );
});

test("natural orbitals have no energies", async () => {
  const orbitals = MADE_UP.orbitals.map((o, i) => ({
    ...o,
    energy: 1.9 - i / 2,
    occupation: 1.9 - i / 2,
  }));
  const molecule = await moleculeOf(moldenText({ ...MADE_UP, orbitals }));
  expect([molecule.natural, molecule.orbitals[0].energy]).toEqual([true, null]);
});

test.each([
  [/^7 .*/m, "7 NaN", /a coefficient is "NaN": the calculation/],
  [/^7 .*/m, "7 1e999", /not a finite number/],
  [/^7 .*/m, "7 0,25", /decimal point/],
  [/^7 .*/m, "6 0.25", /coefficient 6 comes twice/],
  [/^7 .*/m, "999999999 0.25", /past the limit of 20,000 basis functions/],
  [/ Ene= .*/, " Ene= ******", /the energy is "\*+"/],
  ["Spin= alpha", "Spin= up", /write Alpha or Beta/],
  ["[GTO]", "[STO]", /Slater functions/],
  ["d 2 1.00", "i 2 1.00", /l = 6 is past the limit of h/],
  ["d 2 1.00", "d 2000000000 1.00", /2000000000 primitives/],
  [/^2.5 /m, "-2.5 ", /exponent -2.5/],
  ["[Atoms] AU", "[Atoms] nm", /the unit "nm"/],
  ["O 1 8 0.1", "O 1 8 1e9", /coordinate is past the limit/],
])("%s changed to %j is refused at its line", async (from, to, message) => {
  const text = TEXT.replace(from, to);
  await expect(readBytes(text)).rejects.toThrow(message);
  await expect(readBytes(text)).rejects.toThrow(`job, line ${lineOf(text, to)}: `);
});

test.each([
  ["no orbitals", HEAD, /no \[MO\] section/],
  ["no basis", TEXT.replace("[GTO]", "[Other]"), /no \[GTO\] section/],
  ["no atoms", TEXT.replace("[Atoms]", "[Other]"), /no \[Atoms\] section/],
  ["a shell on no atom", TEXT.replace("\n2 0\n", "\n3 0\n"), /on atom 3, but \[Atoms\] lists 2/],
  ["too many coefficients", `${TEXT}19 0.5\n`, /19 coefficients, but the basis has 18/],
  ["too many atoms", TEXT.replace("[GTO]", `${"H 1 1 0 0 0\n".repeat(1999)}[GTO]`), /2,001 atoms/],
  ["only zeros", TEXT.replace(/^(\d+) \S+e\S+$/gm, "$1 0"), /every orbital is zero/],
])("a file with %s is refused", async (_, text, message) => {
  await expect(readBytes(text)).rejects.toThrow(message);
});

test("a file that is cut off anywhere but between orbitals is refused", async () => {
  for (let length = 15; length < TEXT.length - 1; length += length < TEXT.length - 500 ? 7 : 1) {
    if (/^\s*Sym/.test(TEXT.slice(length)) && length > HEAD.length + 10) continue;
    await expect(readBytes(TEXT.slice(0, length)), `${length}`).rejects.toThrow(
      /cut short|--convention/,
    );
  }
});

test("a cut in the basis that is repeated for the beta orbitals is named as one", async () => {
  const text = TEXT + TEXT.slice(0, TEXT.indexOf("\n2 0\n") + 1);
  await expect(readBytes(text)).rejects.toThrow(/before its second list of orbitals: it was cut/);
});
