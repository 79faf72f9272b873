import { group } from "d3-array";
import { shellEnergy } from "../../hydrogen/state.js";
import { element } from "../browser/dom.js";
import { inElectronVolts, rounded } from "../browser/notes.js";
import { altText } from "../orbitals/labels.js";
import { radialSketch } from "../orbitals/radial-curve.js";
import { type RowParts, subshellGroups } from "../orbitals/rows.js";
import { curveOf } from "./curve.js";
import { elementsOf } from "./filling.js";
import type { HydrogenPlate } from "./section.js";

const PARTS: RowParts<HydrogenPlate> = {
  aside({ orbital }) {
    const symbols = elementsOf(orbital).map(({ symbol }) => symbol);
    return symbols.length > 0 ? `${symbols[0]}–${symbols.at(-1)}` : "";
  },
  sketch: (plate) => radialSketch(curveOf(plate), altText(plate)),
};

function shell([n, plates]: [number, HydrogenPlate[]]): HTMLElement {
  const [energy, ...others] = new Set(plates.map(({ atom }) => shellEnergy(n, atom)));
  return element(
    "section",
    { class: "shell", id: `shell-${n}`, "data-jump": `n = ${n}` },
    element(
      "h2",
      {},
      element("span", {}, element("var", {}, "n"), " = "),
      element("strong", {}, `${n}`),
      element("small", {}, " ", others.length ? "" : `${rounded(inElectronVolts(energy), 3)} eV`),
    ),
    subshellGroups(plates, PARTS),
  );
}

/** One row for each shell, grouped by subshell. */
export const shellRows = (plates: readonly HydrogenPlate[]): HTMLElement[] =>
  [...group(plates, ({ orbital }) => orbital.n)].map(shell);
