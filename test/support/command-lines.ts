// Random command lines for the views of a state, as lists of words.
import fc from "fast-check";

const among = fc.constantFrom;

const triple = fc
  .tuple(among(1, 2, 3, 4, 5, 7, 12), fc.nat(11), fc.nat(22))
  .map(([n, l, m]) => `${n},${l % n},${(m % (2 * (l % n) + 1)) - (l % n)}`);
const named = among("1s", "2s", "2px", "2pz", "3dz2", "3dx2-y2", "4fx(x2-3y2)", "5g3cos", "sp3:2");
const small = among("1s", "2s", "2px", "2py", "2pz", "3dxz", "(2,1,-1)");
const coefficient = among("", "", "0.123*", "i*", "(0.25+0.75i)*", "sqrt(2)*");
const coordinate = among(0, 0, 0, 1.5, -2, 3, -4, 8);
const sumOf = (term) =>
  fc
    .array(fc.tuple(among("+", "-"), coefficient, term), { minLength: 2, maxLength: 6 })
    .map((terms) => terms.flat().slice(1).join(""));
const placed = fc
  .tuple(small, coordinate, coordinate, coordinate)
  .map(([name, ...centre]) => `${name}@(${centre})`);
const state = fc.oneof(triple, named, sumOf(small), sumOf(placed), among("1s@(12345,0,-9876)"));

const states = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(state) },
  { weight: 3, arbitrary: fc.array(state, { minLength: 2, maxLength: 5 }) },
  { weight: 1, arbitrary: among(["3d"], ["4f"], ["2p", "3p", "3d", "1s"], ["4f", "5f", "5g"]) },
);

const title = fc.oneof(
  among("σ*", "Week 3", "Two\nlines", "W".repeat(90)),
  fc
    .array(among("The", "bonding", "orbital", "(Ångström)", "of", "jpgqy"), {
      minLength: 1,
      maxLength: 60,
      size: "max",
    })
    .map((words) => words.join(" ")),
);

/** A flag, in about one line out of `rarity`. */
const sometimes = (flag, value, rarity = 4) =>
  fc.oneof(
    { weight: rarity - 1, arbitrary: fc.constant([]) },
    {
      weight: 1,
      arbitrary: value ? value.map((each) => [`${flag}=${each}`]) : fc.constant([flag]),
    },
  );

const angle = (most) => fc.oneof(among(0, 45, 90, -90), fc.integer({ min: -most, max: most }));
const BOX = [
  sometimes("--extent", among(0.5, 4, 10, 30, 300), 6),
  sometimes("--grid", among(32, 48), 8),
];
const VOLUME = [
  ...BOX,
  sometimes("--cutaway", among("none", "wedge", "octant", "half")),
  sometimes("--camera", fc.tuple(angle(180), angle(90)), 2),
  fc.oneof(sometimes("--axes", undefined, 3), sometimes("--no-axes", undefined, 3)),
  sometimes("--overlay", undefined, 6),
  sometimes("--opacity", among(0.3, 0.7), 10),
  sometimes("--isovalue", among(0.001, 0.0123456), 10),
  sometimes("--columns", among(1, 2, 5), 8),
];

const FLAGS = {
  surface: [
    ...VOLUME,
    fc.oneof(
      sometimes("--enclose", among(0.001, 0.5, 0.999), 3),
      sometimes(
        "--levels",
        among("0.3", "0.2,0.5", "0.05,0.125,0.25,0.375,0.5,0.625,0.75,0.875"),
        2,
      ),
    ),
    sometimes("--nodes", undefined, 8),
  ],
  cloud: [
    ...VOLUME,
    sometimes("--color", among("phase", "density"), 2),
    sometimes("--style", among("fog", "points")),
    sometimes("--axis-colors", among("rgb", "gbr"), 10),
  ],
  slice: [
    ...BOX,
    sometimes("--plane", among("xy", "yz", "all", "all", "1,1,0", "0.123,-0.456,0.789"), 2),
    sometimes("--offset", among(1, -0.01234, "50pm", "0,4,12", "-0.12345,1nm")),
    sometimes("--vmax", among(0.0123456, 1e-9, 2500), 6),
    sometimes("--vmin", among(1e-12, -0.05), 12),
    sometimes("--columns", among(1, 2, 5), 8),
    sometimes("--quantity", among("real", "imag", "magnitude", "phase", "all", "all"), 2),
    sometimes("--scale", among("linear", "log", 0.3)),
    sometimes("--colormap", among("viridis", "gray", "turbo"), 8),
    sometimes("--contours"),
    sometimes("--nodes"),
  ],
  radial: [
    sometimes("--quantity", among("wavefunction", "density", "all"), 2),
    sometimes("--log"),
    sometimes("--from", among(0.5, 3), 6),
    sometimes("--to", among(4, 25, 100000)),
  ],
};

const COMMON = [
  sometimes("--real"),
  sometimes("--charge", among(0.001, 2, 26, 1000), 6),
  sometimes("--reduced-mass", among("hydrogen", 185.84), 6),
  sometimes("--time", among("0.2fs", 12345), 6),
  sometimes("--unit", among("angstrom", "pm", "nm")),
  sometimes("--theme", among("light", "print"), 2),
  fc.oneof(sometimes("--transparent", undefined, 5), sometimes("--background", among("navy"), 5)),
  sometimes("--annotations", among("names"), 6),
  sometimes("--colors", among("red,#2255aa"), 12),
  sometimes("--title", title),
];

const label = among("σ*", "π", "(a)", "jpgqy Å", "<b>&", "The bonding orbital of the molecule");

/** On paper the type has a fixed size. Few dots to the inch keep such pictures quick. */
const paper = fc.tuple(
  among("60mm", "85mm", "85x110mm", "170x60mm", "178mm", "A5-portrait").map(
    (size) => `--size=${size}`,
  ),
  fc.constant("--dpi=30"),
  sometimes("--font-size", among("6pt", "10pt", "14pt")),
);

/** Lines for `view`, with sides of up to `largest` pixels. Some ask for what the command refuses. */
export function commandLines(view, largest = 160) {
  const side = fc.integer({ min: 16, max: largest });
  const shaped = among([4, 3], [16, 9], [1, 1], [2, 3], [3, 4], [9, 16]).map((sides) =>
    sides.map((each) => Math.round((largest * each) / Math.max(...sides))),
  );
  const pixels = fc.oneof(shaped, fc.tuple(side, side)).map((size) => [`--size=${size.join("x")}`]);
  const size = fc.oneof({ weight: 3, arbitrary: pixels }, { weight: 1, arbitrary: paper });
  const labelled = states.chain((operands) =>
    sometimes("--labels", fc.tuple(...operands.map(() => label))).map((labels) => [
      ...operands,
      ...labels,
    ]),
  );
  return fc
    .tuple(labelled, size, ...FLAGS[view], ...COMMON)
    .map((parts) => [view, ...parts.flat(2)]);
}
