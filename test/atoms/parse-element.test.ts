import { expect, test } from "vitest";
import { parseElement, parseElements } from "../../src/atoms/parse-element.js";
import { speciesName } from "../../src/atoms/species.js";

test.each([
  ["Fe,iron, IRON ,26,fe", "Fe"],
  ["Fe2+,Fe+2,Fe++,Fe²⁺,Fe^2+,iron 2+", "Fe2+"],
  ["Na+,Na1+,Na⁺", "Na+"],
  ["I-,I⁻,I−", "I-"],
  ["aluminum,aluminium,sulphur,sulfur,Cesium,caesium", "Al S Cs"],
  ["Fe,C,Fe3+", "Fe C Fe3+"],
  ["Sc..Cr,1..2", "Sc Ti V Cr H He"],
  ["La3+ .. Pr3+", "La3+ Ce3+ Pr3+"],
])("%j is %s", (typed, names) => {
  expect(parseElements(typed).map((species) => speciesName(species))).toEqual(names.split(" "));
});

test("a name can carry its charge as a superscript", () => {
  expect(speciesName(parseElement("Fe2+"), "superscript")).toBe("Fe²⁺");
});

test.each([
  ["iorn", 'unknown element "iorn" (did you mean iron?)'],
  ["Flourine", "did you mean fluorine?"],
  ["Xx", 'unknown element "Xx": write it like Fe'],
  ["constructor", "unknown element"],
  ["Pu", "element 94 is out of range: use 1 (hydrogen) to 92 (uranium)"],
  ["0", "element 0 is out of range"],
  ["Fe2", "a charge needs its sign, as in Fe2+"],
  ["Sc-Zn", "write a range like Sc..Zn"],
  ["C Fe", "put commas between elements"],
  ["Fe(II)", "write it like Fe, iron, 26 or Fe2+"],
  ["", "cannot read the element"],
  ["Sc..", 'cannot read the element "Sc.."'],
  ["H..C..O", "cannot read the range"],
  ["Zn..Sc", "runs backwards"],
  ["Sc..Zn2+", "differ in charge"],
  ["H+", "H+ has no electrons"],
  ["O99-", "more electrons than O can bind"],
])("%j is refused", (typed, message) => {
  expect(() => parseElements(typed)).toThrow(message);
});

test("a configuration must have the element's electrons, and only one element", () => {
  expect(() => parseElement("Fe", "[Ar] 3d6")).toThrow(
    "the configuration's electrons add up to 24, but Fe has 26: correct it, or use --element Fe2+",
  );
  expect(() => parseElements("Fe,Co", "[Ar] 3d8")).toThrow("for one element, not 2");
  expect(() => parseElement("all")).toThrow('"all" is 92 elements');
});
