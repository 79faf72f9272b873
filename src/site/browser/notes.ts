// The pieces that the notes on a plate are made of.
import { withMinus } from "../../../renderers/figure/rich-text.js";
import { CODATA } from "../../base/constants.js";
import { toDigits } from "../../math/numbers.js";
import { type Child, element } from "./dom.js";

export const rounded = (value: number, digits: number): string =>
  withMinus(`${toDigits(value, digits)}`);

export const inElectronVolts = (hartree: number): number => hartree * CODATA.hartreeInElectronVolts;

export type Fact = readonly [term: string, value: Child[], remark?: Child[]];

export const factList = (facts: readonly Fact[]): HTMLElement =>
  element(
    "dl",
    { id: "facts" },
    ...facts.flatMap(([term, value, remark = []]) => [
      element("dt", {}, term),
      element("dd", {}, ...value, " ", element("span", {}, ...remark)),
    ]),
  );

export const titledFigure = (title: string, chart: Child, ...caption: Child[]): HTMLElement[] => [
  element("h3", {}, title),
  element("figure", {}, chart, element("figcaption", {}, ...caption)),
];
