import { subshellName } from "../../hydrogen/names.js";
import type { Orbital } from "../../hydrogen/orbital.js";

/** Each subshell's stretch of the periodic table, by the n + l rule. */
const STRETCHES: Record<string, readonly [symbols: string, names: string]> = {
  "1s": ["H–He", "hydrogen helium"],
  "2s": ["Li–Be", "lithium beryllium"],
  "2p": ["B–Ne", "boron carbon nitrogen oxygen fluorine neon"],
  "3s": ["Na–Mg", "sodium magnesium"],
  "3p": ["Al–Ar", "aluminium silicon phosphorus sulfur chlorine argon"],
  "4s": ["K–Ca", "potassium calcium"],
  "3d": ["Sc–Zn", "scandium titanium vanadium chromium manganese iron cobalt nickel copper zinc"],
  "4p": ["Ga–Kr", "gallium germanium arsenic selenium bromine krypton"],
  "5s": ["Rb–Sr", "rubidium strontium"],
  "4d": [
    "Y–Cd",
    "yttrium zirconium niobium molybdenum technetium ruthenium rhodium palladium silver cadmium",
  ],
  "5p": ["In–Xe", "indium tin antimony tellurium iodine xenon"],
  "6s": ["Cs–Ba", "caesium barium"],
  "4f": [
    "La–Yb",
    "lanthanum cerium praseodymium neodymium promethium samarium europium gadolinium terbium dysprosium holmium erbium thulium ytterbium",
  ],
  "5d": [
    "Lu–Hg",
    "lutetium hafnium tantalum tungsten rhenium osmium iridium platinum gold mercury",
  ],
  "6p": ["Tl–Rn", "thallium lead bismuth polonium astatine radon"],
  "7s": ["Fr–Ra", "francium radium"],
  "5f": [
    "Ac–No",
    "actinium thorium protactinium uranium neptunium plutonium americium curium berkelium californium einsteinium fermium mendelevium nobelium",
  ],
  "6d": [
    "Lr–Cn",
    "lawrencium rutherfordium dubnium seaborgium bohrium hassium meitnerium darmstadtium roentgenium copernicium",
  ],
  "7p": ["Nh–Og", "nihonium flerovium moscovium livermorium tennessine oganesson"],
};

/** The elements across which a subshell fills. Most subshells have none. */
export function elementsOf({ n, l }: Orbital): { symbols: string; names: string[] } {
  const stretch = STRETCHES[subshellName(n, l) ?? ""];
  return { symbols: stretch?.[0] ?? "", names: stretch?.[1].split(" ") ?? [] };
}
