import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPoints } from "../../src/formats/table/points.js";
import { readPotential } from "../../src/formats/table/potential.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { expectNear } from "../support/models.js";

const file = (text) => ({ name: "t.dat", text, guessed: false });
const under = (heading, gap = " ") => readPotential(file(`${heading}\n1${gap}1\n2${gap}1\n`));

// CODATA 2022: so many to the bohr and the hartree.
const [ANGSTROM, EV, WAVENUMBER, KCAL] = [
  0.529177210544, 27.211386245981, 219474.6313632, 627.50947406,
];

test.each([
  ["R  eV", " ", 1, EV],
  ["R eV", " ", 1, EV],
  ["Angstrom  cm-1", " ", ANGSTROM, WAVENUMBER],
  ["A eV", " ", ANGSTROM, EV],
  ["Å,kcal/mol", ",", ANGSTROM, KCAL],
  ["(Å) (eV)", " ", ANGSTROM, EV],
  ["units cm-1 angstroms", " ", ANGSTROM, WAVENUMBER],
  ["# Angstrom  1/cm", " ", ANGSTROM, WAVENUMBER],
  ["# r in Angstroms, energy in wavenumbers\nr,V", ",", ANGSTROM, WAVENUMBER],
  ["# r in Å, V in a.u.", " ", ANGSTROM, 1],
  ["r A E eV", " ", ANGSTROM, EV],
  ["R, Å;E, eV", ";", ANGSTROM, EV],
  ["R-ang,Energy-eV", ",", ANGSTROM, EV],
  ["Rang,EeV", ",", ANGSTROM, EV],
  ["r (Å),E (kcal mol⁻¹)", ",", ANGSTROM, KCAL],
  ["r,V\nÅ,eV", ",", ANGSTROM, EV],
  ["r,V\n,eV", ",", 1, EV],
  ["r  V\n[A]  [cm^-1]\n---- -----", " ", ANGSTROM, WAVENUMBER],
  ["r  V\n   (eV)", " ", 1, EV],
  ["r\tV\tdipole\nbohr\teV\tD", "\t", 1, EV],
  ["# r V\n# (Å) (eV)", " ", ANGSTROM, EV],
  ["Abstand;Energie\nÅ;eV", ";", ANGSTROM, EV],
  ["# De = 4.6 eV\nr (bohr),V (au)", ",", 1, 1],
  ["a,b", ",", 1, 1],
  ["A potential from a fit, Phys. Rev. A", " ", 1, 1],
])("the units of the heading %j are used", (heading, gap, length, energy) => {
  const { knots, potential, warnings } = under(heading, gap);
  expectNear(knots[0], 1 / length, 1e-9);
  expectNear(potential(knots[0]), 1 / energy, 1e-9);
  expect(warnings).toEqual([]);
});

test.each([
  ["R  Ry", /is in "ry"/i],
  ["eV Angstrom", /x is in "ev"/],
  ["units MeV fm", /is in "fm"/],
  ["# energies in MeV", /is in "MeV"/],
  ["r V\nbohr K", /v is in "k"/],
  ["r V(eV)\nbohr cm-1", /line 2: v is in both ev and cm-1/],
  ["# units eV\n# units cm-1", /line 2: v may be in eV or cm-1/],
])("the heading %j is refused, with its unit named", (heading, message) => {
  expect(() => under(heading)).toThrow(message);
});

test.each([
  ["# HCl curve, converted from eV", /line 1: eV is mentioned, but v is read in hartree/],
  ["# HCl scan (A)\nr V", /line 1: A is mentioned, but r is read in bohr/],
  ["# units eV\nr V(cm-1)", /eV is mentioned, but v is read in cm-1/],
  ["# columns: V x", /mentions v,x, but the columns are read as x,v/],
])("the remark %j gets a warning", (heading, warning) => {
  expect(under(heading).warnings.join()).toMatch(warning);
});

test("a Morse curve of HCl headed with bare units has its zero-point energy", async () => {
  const [depth, range, mass] = [37000, 1.87, 0.979593];
  const path = join(scratchFolder(), "hcl.dat");
  const rows = Array.from({ length: 200 }, (_, i) => 0.7 + i / 100).map(
    (r) => `${r} ${depth * (1 - Math.exp(-range * (r - 1.275))) ** 2}`,
  );
  const solved = async (heading) => {
    writeFileSync(path, [heading, ...rows].join("\n"));
    return runOrbitals(["solve", path, "--mass", `${mass}u`, "-n", "0", "--json"]);
  };
  // ħ²/2u is 16.857629 cm⁻¹ Å².
  const anharmonicity = (16.857629 * range ** 2) / mass;
  const { text, warnings } = await solved("units cm-1 angstroms");
  expectNear(
    JSON.parse(text)[0].energy * WAVENUMBER,
    Math.sqrt(depth * anharmonicity) - anharmonicity / 4,
    1e-5,
  );
  expect(warnings).toEqual([]);
  expect((await solved("R  cm-1")).warnings.join()).toMatch(/has no unit, so it is read in bohr/);
});

test("Fortran's exponent of three digits is read without its E", () => {
  const { potential } = readPotential(file("1.0E+00 -1.25-160\n2.0E+00 0.5+003"));
  expect([potential(1), potential(2)]).toEqual([-1.25e-160, 500]);
});

test.each(["x,V\n0.5,\n1.5,", "x;V\n0,5;\n1,5;", "x\tV\n0,5\t\n1,5\t", "0.5,\n1.5,", "x,V\n0\n1"])(
  "the empty column of %j is named",
  (text) => {
    expect(() => readPotential(file(text))).toThrow(/v is missing|its x and v/);
  },
);

test.each([
  "r,theta,phi\nbohr,deg,deg\n2,3,0",
  "# angles in degrees\nr theta phi\n2 3 0",
  "| r | theta (°) | phi (°) |\n|---|---|---|\n| 2 | 3 | 0 |",
])("the angles of %j are in degrees", (text) => {
  const [[x]] = readPoints(file(text), "bohr").points;
  expectNear(x, 2 * Math.sin(Math.PI / 60), 1e-14);
});

test.each([
  ["name,x,y,z\nA,1,2,3\nB,1,1,1\nTotal,2,3,4", /line 4: the row "Total" adds up/],
  ["x,y,z\n1,2,3\nSum:,2,3", /line 3: the row "Sum:" adds up/],
  ["x,y,z\nnm,nm,nm\n1,2,3", /add --unit nm/],
  ["nm nm nm\n1 2 3", /add --unit nm/],
  ["# coordinates in Angstrom\n1 2 3", /add --unit angstrom/],
])("the points %j are refused", (text, message) => {
  expect(() => readPoints(file(text), "bohr")).toThrow(message);
});

test.each([
  ["# columns: r, theta, phi\n1 2 3", /mentions r,theta,phi, but the columns are read as x,y,z/],
  ["r,theta (deg),phi\n1,2,3", /deg is mentioned, but phi is read in rad/],
  ["x,y,z,unit\n1,2,3,nm", /nm is mentioned, but x is read in bohr/],
  ["name,x,y,z\nA,1,2,3\nMean,1,2,3", /the row "Mean" is taken as a point/],
])("the points %j get a warning", async (text, warning) => {
  const path = join(scratchFolder(), "points.csv");
  writeFileSync(path, text);
  expect((await runOrbitals(["eval", "1s", "--points", path])).warnings.join()).toMatch(warning);
});
