import { toDigits } from "../../math/numbers.js";
import { percentText } from "../../pictures/volume/percent.js";
import { element } from "../browser/dom.js";
import type { Solid } from "./solid/solid.js";

const SWITCHES = { cut: "Cut open", nested: "Nested", nodes: "Nodes", axes: "Axes" } as const;
export type Switch = keyof typeof SWITCHES;

/** For a density or a potential the slider is logarithmic, with this many steps to a factor of ten. */
const DECADE = 33;

export interface DialEvents {
  slid(level: { enclose: number } | { isovalue: number }): void;
  switched(name: Switch, on: boolean): void;
  reset(): void;
}

export interface Dials {
  readonly panel: HTMLElement;
  /** Sets the slider to a solid's surface. `middle` is the isovalue in the middle of its range. */
  showLevel(solid: Solid, middle: number): void;
  /** A switch without a value does not apply, and is left out. */
  showSwitches(values: Record<Switch, boolean | undefined>): void;
}

export function makeDials({ slid, switched, reset }: DialEvents): Dials {
  const slider = element("input", { type: "range", min: 1, max: 99 });
  const [name, reading] = [element("span"), element("output", { "aria-hidden": "true" })];
  let middleValue: number | undefined;
  const read = (value: number): void => {
    const text = middleValue ? `${toDigits(value, 3)}` : `${percentText(value)} %`;
    [reading.textContent, slider.ariaValueText] = [text, text];
  };
  slider.addEventListener("input", () => {
    const place = slider.valueAsNumber;
    const value = middleValue
      ? toDigits(middleValue * 10 ** ((place - 50) / DECADE), 2)
      : place / 100;
    read(value);
    slid(middleValue ? { isovalue: value } : { enclose: value });
  });
  const switches = (Object.keys(SWITCHES) as Switch[]).map((key) => {
    const box = element("input", { type: "checkbox" });
    box.addEventListener("change", () => switched(key, box.checked));
    return { key, box, label: element("label", {}, box, SWITCHES[key]) };
  });
  const button = element("button", { type: "button" }, "Reset");
  button.addEventListener("click", reset);
  name.textContent = "Probability inside";
  return {
    panel: element(
      "div",
      { class: "dials" },
      element("label", { class: "enclose" }, name, slider, reading),
      element("div", { class: "switches" }, ...switches.map(({ label }) => label), button),
    ),
    showLevel({ share, isovalue }, middle) {
      middleValue = share === undefined ? middle : undefined;
      name.textContent = middleValue ? "Isovalue" : "Probability inside";
      slider.valueAsNumber =
        share === undefined ? 50 + DECADE * Math.log10(isovalue / middle) : 100 * share;
      read(share ?? isovalue);
    },
    showSwitches(values) {
      for (const { key, box, label } of switches)
        [box.checked, label.hidden] = [values[key] ?? false, values[key] === undefined];
    },
  };
}
