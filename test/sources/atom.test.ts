import { describe, expect, test } from "vitest";
import { newPoints, samplePoints } from "../../kernels/field.js";
import { TYPE } from "../../renderers/figure/theme.js";
import { parseState, renderRadial, solveAtom, stateInfo, wavefunction } from "../../src/index.js";
import { sourceOf } from "../../src/library/states.js";
import { gaussLegendre } from "../../src/math/quadrature.js";
import { prepare } from "../../src/sources/source.js";
import { filesIn } from "../support/atlas.js";
import { ATOM_ROWS, expectWithin } from "../support/atoms.js";
import { runOrbitals, scratchFolder } from "../support/cli.js";
import { figureFrom, plainText, textFaults, textsOf } from "../support/figure.js";

const rowsOf = async (line) => JSON.parse((await runOrbitals(`${line} --json`)).text);
const referenceOf = (symbol) => ATOM_ROWS.filter((row) => row.symbol === symbol && row.energy);

async function columnsOf(line) {
  const [head, ...rows] = (await runOrbitals(line)).text.trim().split("\n");
  const cells = rows.map((row) => row.split(",").map(Number));
  return Object.fromEntries(head.split(",").map((name, i) => [name, cells.map((row) => row[i])]));
}

describe("the values", () => {
  test("info gives uranium's rows of the reference, in the promised columns", async () => {
    const [rows, reference] = [await rowsOf("info --element U"), referenceOf("U")];
    expect(Object.keys(rows[0]).slice(0, 7).join()).toBe(
      "element,subshell,electrons,energy,energyEv,meanRadius,totalEnergy",
    );
    expect(rows).toHaveLength(18);
    expect(rows.map(({ subshell }) => subshell)).toEqual(reference.map(({ subshell }) => subshell));
    for (const [i, row] of rows.entries()) {
      expect(row.electrons).toBe(Number(reference[i].electrons));
      expectWithin(row.energy, reference[i].energy, 5e-6);
      expectWithin(row.totalEnergy, reference[i].totalEnergy, 5e-6);
      expectWithin(row.meanRadius / reference[i].meanRadius, 1, 1e-4);
    }
  });

  test("ψ on the z axis and solveAtom's R are the reference's, also in picometres", () => {
    const [atom, pm] = [solveAtom("uranium", { unit: "pm" }), 52.917721];
    for (const { subshell, r, R } of referenceOf("U")) {
      const [n, l] = [Number(subshell[0]), "spdf".indexOf(subshell[1])];
      const { re } = wavefunction(`${n},${l},0`, { element: 92 })(0, 0, Number(r));
      expectWithin(re / (R * Math.sqrt((2 * l + 1) / (4 * Math.PI))), 1, 1e-4, subshell);
      expectWithin((atom.radial(n, l)(r * pm) * pm ** 1.5) / R, 1, 1e-4, subshell);
    }
  });

  test.each([
    ["1s", "U"],
    ["7s", "U"],
    ["6s", "Cs"],
    ["5fz3", "U"],
    ["5s", "Cu"],
  ])("the kernel's table of %s of %s holds from the core to the tail", (state, element) => {
    const drawable = prepare(sourceOf(parseState(state, { element })));
    const points = newPoints(600);
    points.z.set(points.z.map((_, i) => 1e-4 * 1.025 ** i));
    const [psi, { re }] = [
      drawable.wavefunction(),
      samplePoints(drawable.field([0, 0, 0]), points),
    ];
    const exact = [...points.z].map((z) => psi(0, 0, z).re);
    const peak = Math.max(...exact.map(Math.abs));
    expect(Math.max(...exact.map((value, i) => Math.abs(re[i] - value)))).toBeLessThan(1e-5 * peak);
  });

  test("a source that went through JSON has the same values", () => {
    const source = sourceOf(parseState("3dz2", { element: "Ni" }));
    const copy = JSON.parse(JSON.stringify(source));
    expect(prepare(copy).wavefunction()(0, 0, 1)).toEqual(prepare(source).wavefunction()(0, 0, 1));
  });

  test("a cube file has the real nucleus, names the model, and holds one electron", async () => {
    const { text } = await runOrbitals("export dz2 --element Fe2+ --grid 61 --format cube -o -");
    const lines = text.trim().split("\n");
    const numbers = (line) => line.trim().split(/\s+/).map(Number);
    expect(lines[0]).toMatch(/3dz2 of Fe2\+, LDA/);
    expect(numbers(lines[6])).toEqual([26, 26, 0, 0, 0]);
    const sum = lines
      .slice(7)
      .flatMap(numbers)
      .reduce((total, psi) => total + psi * psi, 0);
    expectWithin(sum * numbers(lines[3])[1] ** 3, 1, 3e-3);
  });
});

describe("sums and hybrids", () => {
  /** ∫|ψ|² over z > 0 in shells about (0, 0, height), for a state that is the same all round z. */
  function upperHalf(psi, height) {
    let sum = 0;
    const edges = [0, ...Array.from({ length: 30 }, (_, i) => height * 2 ** ((i - 20) / 1.6))];
    for (const [i, to] of edges.slice(1).entries()) {
      const radii = gaussLegendre(10, edges[i], to);
      for (const [j, r] of radii.nodes.entries()) {
        const cosines = gaussLegendre(40, Math.max(-1, -height / r), 1);
        for (const [k, c] of cosines.nodes.entries()) {
          const { re } = psi(r * Math.sqrt(1 - c * c), 0, height + r * c);
          sum += 2 * Math.PI * r * r * re * re * radii.weights[j] * cosines.weights[k];
        }
      }
    }
    return sum;
  }

  test.each([
    ["2pz@(0,0,1)-2pz@(0,0,-1)", "N", 1],
    ["7s@(0,0,2)-7s@(0,0,-2)", "U", 2],
    ["sp:2@(0,0,2)+sp:1@(0,0,-2)", "Si", 2],
    ["3dz2@(0,0,1.5)+4s@(0,0,1.5)+3dz2@(0,0,-1.5)+4s@(0,0,-1.5)", "Cr", 1.5],
  ])("%s of %s is normalised with the atom's own overlaps", (state, element, height) =>
    expectWithin(2 * upperHalf(wavefunction(state, { element }), height), 1, 2e-5),
  );

  test("a difference of two centres that nearly cancels is the normalised slope", () => {
    const at = (gap) =>
      wavefunction(`4s@(0,0,${gap})-4s@(0,0,${-gap})`, { element: "Fe" })(0, 0, 2).re;
    expectWithin(at(1e-4) / at(1e-3), 1, 1e-3);
  });

  test.each([
    ["sp3", "C", [1, 1, 1], 1.5],
    ["sp3", "Si", [1, 1, 1], 2],
    ["sp2", "Ge", [1, 0, 0], 2],
    ["sp3d2", "Fe", [1, 0, 0], 2],
    ["sp3d2", "Pt", [1, 0, 0], 2.5],
    ["sp", "He+", [0, 0, 1], 1],
  ])("the big lobe of %s of %s is positive, and points along %j", (state, element, way, r) => {
    const psi = wavefunction(state, { element });
    const [front, back] = [r, -r].map(
      (far) => psi(...way.map((c) => (far * c) / Math.hypot(...way))).re,
    );
    expect(front).toBeGreaterThan(1.5 * Math.abs(back));
  });

  test("names without n, and hybrids, are of the valence subshells", () => {
    expect(stateInfo("dz2", { element: "Pt" }).subshell).toBe("5d");
    const energyOf = (state) => stateInfo(state, { element: "Si" }).energy;
    expectWithin(energyOf("sp3"), (energyOf("3s") + 3 * energyOf("3pz")) / 4, 1e-12);
  });
});

describe("radial", () => {
  test("--total is the sum of argon's subshells, holds 18 electrons and has three shells", async () => {
    const { r, total, ...subshells } = await columnsOf(
      "radial --element Ar --total --to 12 --format csv -o -",
    );
    const area = (values) => values.reduce((sum, value) => sum + value * r[1], 0);
    expect(Object.keys(subshells)).toEqual(["1s", "2s", "2p", "3s", "3p"]);
    expect(Object.values(subshells).map((values) => Number(area(values).toFixed(4)))).toEqual([
      2, 2, 6, 2, 6,
    ]);
    expectWithin(area(total), 18, 1e-4);
    expect(total.filter((value, i) => value > total[i - 1] && value > total[i + 1])).toHaveLength(
      3,
    );
  });

  test("the default table follows uranium's core as well as its 7s", async () => {
    const { r, ...subshells } = await columnsOf("radial 1s 7s --element U --format csv -o -");
    for (const values of Object.values(subshells))
      expectWithin(
        values.reduce((sum, value) => sum + value * r[1], 0),
        1,
        2e-3,
      );
  });

  test("a picture of one atom names it and the model; one of several names each curve", async () => {
    const textOf = async (element) =>
      Buffer.from(await renderRadial([], { element, format: "svg" }))
        .toString()
        .replace(/<[^>]*>/g, "");
    expect(await textOf("Ar")).toMatch(/Argon, \[Ne\].*LDA model/);
    expect(await textOf("H")).toMatch(/not the exact solution/);
    expect(await textOf("H,He")).toMatch(/inexact even for one electron/);
    const both = await textOf("He,Li");
    expect(both).toMatch(/He 1s.*Li 1s.*Li 2s/s);
    expect(both).not.toMatch(/Helium/);
  });
});

test.each([
  ["surface 2pz --element Xx", /unknown element "Xx"/],
  ["surface 2pz --element Np", /element 93 is out of range/],
  ["surface 3pz --element Cl-", /3p subshell of Cl-.* is not bound/],
  ["slice 3dz2 --element K", /empty 3d .* --configuration "\[Ar\] 3d1"/],
  ["slice 2pz --element C --configuration 1s3", /1s holds at most 2/],
  ["slice 2pz --configuration 1s2", /add --element/],
  ["slice 2pz --element C -Z 1", /--charge "1": this is for hydrogen-like/],
  ["slice 2pz --element C --reduced-mass 2", /--reduced-mass "2"/],
  ["slice 2pz --element C --time 1", /--time "1"/],
  ["animate 2s+2pz --element C --motion time", /only hydrogen-like states/],
  ["export 2pz --element C,N", /give only one here/],
  ["surface 2sp3 --element Si", /sp3 is made of shell 3/],
  ["radial 1s --total", /give --element/],
  ["radial --element Ne,Ar --total", /one atom/],
  ["radial --element Ar --total --quantity wavefunction", /adds up densities/],
  ["radial 4p --element Fe --total", /no electrons/],
  ["radial", /no state is given/],
  ["info 1s --format png", /only an element's levels/],
  ["info --element Fe --theme light", /--theme is for a picture/],
  ["info --element Fe --format png --json", /--json disagrees/],
])("%s is refused, and writes nothing", async (line, message) => {
  const folder = scratchFolder();
  await expect(runOrbitals(`${line} -o ${folder}/`)).rejects.toThrow(message);
  expect(filesIn(folder)).toEqual([]);
});

test.each([
  ["4s 3dz2 --element Sc", "octant"],
  ["pz --element B,F", "wedge"],
  ["pz --element B,C", "wedge"],
  ["1s 3s", "octant"],
  ["sp3d2:all", undefined],
  ["2s 2p --element C", undefined],
  ["2,1,1 2,1,-1", undefined],
  ["1s@(0,0,-1) 1s 1s@(0,0,1)", undefined],
])("an overlay of %s is cut open only if it would hide a state", async (states, cut) => {
  const texts = textsOf(await figureFrom(`surface ${states} --overlay --size 160x120`));
  expect(/Front (\w+) cut away/.exec(texts.map(plainText).join())?.[1]).toBe(cut);
});

test.each(["1s --element H", "6pz --element Tl"])(
  "the long notes beside a slice of %s break into lines, and do not shrink",
  async (state) => {
    const figure = await figureFrom(`slice ${state} --size 320x240`);
    const { size } = textsOf(figure).find((mark) => plainText(mark).startsWith("LDA"));
    expect(size).toBeGreaterThanOrEqual(0.9 * TYPE.note);
    expect(textFaults(figure)).toEqual([]);
  },
);

test("in one ink the total is the solid curve", async () => {
  const { marks } = await figureFrom("radial --element Ne --total --theme print --size 320x240");
  const curves = marks.filter(({ stroke, lines }) => stroke && lines?.flat().length > 50);
  const solid = curves.filter(({ dash }) => !dash);
  const top = (...some) => Math.min(...some.flatMap(({ lines }) => lines.flat().map(([, y]) => y)));
  expect([curves.length, solid.length]).toEqual([4, 1]);
  expect(top(...solid)).toBeLessThan(top(...curves.filter(({ dash }) => dash)));
});

test("the library refuses in its own words", () => {
  expect(() => solveAtom("K").radial(3, 2)).toThrow(/fill it with configuration "\[Ar\] 3d1"/);
  expect(() => solveAtom("Fe").radial(2, 2)).toThrow(/no 2d subshell/);
  expect(() => solveAtom()).toThrow(/give an element/);
  expect(() => wavefunction("1s", { element: "He", charge: 2 })).toThrow(/^charge 2: /);
  expect(() => wavefunction(parseState("1s"), { element: "He" })).toThrow(/parsed state/);
});

test("the library takes a list of elements as an array", async () => {
  const plot = (element) => renderRadial("2p", { element, format: "svg" });
  expect(await plot(["C", 7])).toEqual(await plot("C,N"));
  await expect(plot([])).rejects.toThrow(/use a symbol/);
});
