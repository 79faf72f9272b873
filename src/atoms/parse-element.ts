import { InputError } from "../base/errors.js";
import { suggestion } from "../base/wording.js";
import { ELEMENTS, findElement } from "../chemistry/elements.js";
import { electronCount, roundedCount } from "./configuration.js";
import { countText, lowered, parseConfiguration } from "./configuration-text.js";
import { groundConfiguration } from "./ground-state.js";
import { HEAVIEST_ELEMENT } from "./periodic-table.js";
import { chargeOf, type Species, speciesName } from "./species.js";

/** Names that are as common as those of the table of elements, with their symbols. */
export const OTHER_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["aluminum", "Al"],
  ["sulphur", "S"],
  ["cesium", "Cs"],
  ["wolfram", "W"],
]);

/** N³⁻ and C⁴⁻ are in the textbooks; nothing more negative is. */
const LOWEST_CHARGE = -4;
const EXAMPLES = "write it like Fe, iron, 26 or Fe2+";

/**
 * Reads a list such as "C,Fe2+", whose items may also be ranges (Sc..Zn) or "all", without repeats.
 * Each is in its ground configuration, unless the one element is given another.
 */
export function parseElements(text: string, configuration?: string): Species[] {
  const all = text.split(",").flatMap((item) => speciesIn(item.trim()));
  const distinct = [...new Map(all.map((species) => [speciesName(species), species])).values()];
  if (configuration === undefined) return distinct;
  if (distinct.length > 1)
    throw new InputError(
      `--configuration is for one element, not ${distinct.length}: give --element only one`,
    );
  return [reconfigured(distinct[0], configuration)];
}

/** Reads one atom or ion. */
export function parseElement(text: string, configuration?: string): Species {
  const all = parseElements(text, configuration);
  if (all.length > 1)
    throw new InputError(`${JSON.stringify(text)} is ${all.length} elements: give only one here`);
  return all[0];
}

function speciesIn(item: string): Species[] {
  const ends = (item.toLowerCase() === "all" ? `1..${HEAVIEST_ELEMENT}` : item).split("..");
  if (ends.length > 2)
    throw new InputError(`cannot read the range ${JSON.stringify(item)}: write it like Sc..Zn`);
  const [first, last = first] = ends.map((end) => readIon(end, item));
  if (first.charge !== last.charge)
    throw new InputError(
      `the ends of ${JSON.stringify(item)} differ in charge: give both the same, as in La3+..Lu3+`,
    );
  if (first.atomicNumber > last.atomicNumber)
    throw new InputError(
      `${JSON.stringify(item)} runs backwards: put the lighter element first, as in Sc..Zn`,
    );
  return Array.from({ length: last.atomicNumber - first.atomicNumber + 1 }, (_, i) => {
    const atomicNumber = first.atomicNumber + i;
    return { atomicNumber, configuration: groundConfiguration(atomicNumber, first.charge) };
  });
}

/** A name, and then a charge as 2+, +2 or ++. */
const ION = /^([a-z]+)\s*\^?(?:(\d+(?:\.\d+)?)([+-])|([+-])(\d+(?:\.\d+)?)|(\++|-+))?$/i;

function readIon(typed: string, item: string): { atomicNumber: number; charge: number } {
  const text = lowered(typed).trim();
  if (/^\d+$/.test(text)) return { atomicNumber: modelled(Number(text)), charge: 0 };
  const match = ION.exec(text);
  if (!match)
    throw new InputError(`cannot read the element ${JSON.stringify(item)}: ${fixFor(text)}`);
  const [, name, sizeBefore, signAfter, signBefore, sizeAfter, signs = ""] = match;
  const atomicNumber = modelled(numberOf(name));
  const size = roundedCount(Number(sizeBefore ?? sizeAfter ?? signs.length));
  const charge = (signAfter ?? signBefore ?? signs[0]) === "-" ? -size : size;
  const { symbol } = ELEMENTS[atomicNumber];
  if (charge >= atomicNumber)
    throw new InputError(
      `${typed.trim()} has no electrons, so no orbitals: keep the charge of ${symbol} below ${atomicNumber}`,
    );
  if (charge < LOWEST_CHARGE)
    throw new InputError(
      `${typed.trim()} has more electrons than ${symbol} can bind: use a smaller charge`,
    );
  return { atomicNumber, charge };
}

function fixFor(text: string): string {
  if (/^[a-z]+\d+$/i.test(text)) return `a charge needs its sign, as in ${text}+`;
  if (/^\w+\s*-\s*[a-z]+$|^\d+-\d+$/i.test(text)) return "write a range like Sc..Zn";
  if (/^[a-z]+\s+[a-z]+/i.test(text)) return "put commas between elements, as in C,Fe";
  return EXAMPLES;
}

function numberOf(name: string): number {
  const lower = name.toLowerCase();
  const element = findElement(OTHER_SPELLINGS.get(lower) ?? name);
  if (element) return element.number;
  const known = ELEMENTS.slice(1, HEAVIEST_ELEMENT + 1);
  const names = [...known.map((one) => one.name), ...OTHER_SPELLINGS.keys()];
  // Of two that are equally near, the first wins: "iorn" is iron, not boron.
  names.sort((a, b) => Number(b[0] === lower[0]) - Number(a[0] === lower[0]));
  // Any two letters are near some symbol, so only names get a hint.
  const hint = name.length > 2 ? suggestion(lower, names) : "";
  throw new InputError(`unknown element ${JSON.stringify(name)}${hint}: ${EXAMPLES}`);
}

function modelled(atomicNumber: number): number {
  if (atomicNumber >= 1 && atomicNumber <= HEAVIEST_ELEMENT) return atomicNumber;
  throw new InputError(
    `element ${atomicNumber} is out of range: use 1 (hydrogen) to ${HEAVIEST_ELEMENT} (uranium)`,
  );
}

/** The count must agree, so that a slip of the finger cannot make an ion under the atom's name. */
function reconfigured(ground: Species, text: string): Species {
  const species = { atomicNumber: ground.atomicNumber, configuration: parseConfiguration(text) };
  const [given, needed] = [species, ground].map(({ configuration }) =>
    electronCount(configuration),
  );
  if (given === needed) return species;
  const other =
    chargeOf(species) < LOWEST_CHARGE ? "" : `, or use --element ${speciesName(species)}`;
  throw new InputError(
    `the configuration's electrons add up to ${countText(given)}, but ${speciesName(ground)} has ${countText(needed)}: correct it${other}`,
  );
}
