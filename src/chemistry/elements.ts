import { BOHRS_PER } from "../base/units.js";

export interface ChemicalElement {
  readonly number: number;
  readonly symbol: string;
  readonly name: string;
  /** In bohr. */
  readonly covalentRadius: number;
  readonly colour: { readonly light: string; readonly dark: string };
}

// Radii in pm: to curium from Cordero et al. (2008), for sp³ carbon and low-spin Mn, Fe and Co;
// past it, the single-bond radii of Pyykkö and Atsumi (2009).
const TABLE = `H hydrogen 31, He helium 28, Li lithium 128, Be beryllium 96, B boron 84, C carbon 76,
N nitrogen 71, O oxygen 66, F fluorine 57, Ne neon 58, Na sodium 166, Mg magnesium 141,
Al aluminium 121, Si silicon 111, P phosphorus 107, S sulfur 105, Cl chlorine 102, Ar argon 106,
K potassium 203, Ca calcium 176, Sc scandium 170, Ti titanium 160, V vanadium 153, Cr chromium 139,
Mn manganese 139, Fe iron 132, Co cobalt 126, Ni nickel 124, Cu copper 132, Zn zinc 122,
Ga gallium 122, Ge germanium 120, As arsenic 119, Se selenium 120, Br bromine 120, Kr krypton 116,
Rb rubidium 220, Sr strontium 195, Y yttrium 190, Zr zirconium 175, Nb niobium 164,
Mo molybdenum 154, Tc technetium 147, Ru ruthenium 146, Rh rhodium 142, Pd palladium 139,
Ag silver 145, Cd cadmium 144, In indium 142, Sn tin 139, Sb antimony 139, Te tellurium 138,
I iodine 139, Xe xenon 140, Cs caesium 244, Ba barium 215, La lanthanum 207, Ce cerium 204,
Pr praseodymium 203, Nd neodymium 201, Pm promethium 199, Sm samarium 198, Eu europium 198,
Gd gadolinium 196, Tb terbium 194, Dy dysprosium 192, Ho holmium 192, Er erbium 189,
Tm thulium 190, Yb ytterbium 187, Lu lutetium 187, Hf hafnium 175, Ta tantalum 170,
W tungsten 162, Re rhenium 151, Os osmium 144, Ir iridium 141, Pt platinum 136, Au gold 136,
Hg mercury 132, Tl thallium 145, Pb lead 146, Bi bismuth 148, Po polonium 140, At astatine 150,
Rn radon 150, Fr francium 260, Ra radium 221, Ac actinium 215, Th thorium 206,
Pa protactinium 200, U uranium 196, Np neptunium 190, Pu plutonium 187, Am americium 180,
Cm curium 169, Bk berkelium 168, Cf californium 168, Es einsteinium 165, Fm fermium 167,
Md mendelevium 173, No nobelium 176, Lr lawrencium 161, Rf rutherfordium 157, Db dubnium 149,
Sg seaborgium 143, Bh bohrium 141, Hs hassium 134, Mt meitnerium 129, Ds darmstadtium 128,
Rg roentgenium 121, Cn copernicium 122, Nh nihonium 136, Fl flerovium 143, Mc moscovium 162,
Lv livermorium 175, Ts tennessine 165, Og oganesson 157`;

const NOBLE_GAS = ["#7fd0c8"];
const OTHER = ["#b8aecb"];

/** On light, then on dark. CPK's hues, moved away from the blue and orange of the lobes. */
const COLOURS: Record<string, readonly string[]> = {
  H: ["#fafafa"],
  B: ["#f0b0b8"],
  C: ["#5c616b", "#7c828f"],
  N: ["#4636c8", "#8f7bff"],
  O: ["#dc1445", "#f5285f"],
  F: ["#9ad86a"],
  Si: ["#c9b896"],
  P: ["#c45fc0"],
  S: ["#f0d030"],
  Cl: ["#35b04a"],
  Br: ["#8f3a2c"],
  I: ["#8a2a96"],
  ...Object.fromEntries(["He", "Ne", "Ar", "Kr", "Xe", "Rn", "Og"].map((gas) => [gas, NOBLE_GAS])),
};

/** By atomic number. Entry 0 stands for a centre that is no element. */
export const ELEMENTS: readonly ChemicalElement[] = `X dummy 0, ${TABLE}`
  .split(/,\s/)
  .map((entry, number) => {
    const [symbol, name, picometres] = entry.split(" ");
    const [light, dark = light] = COLOURS[symbol] ?? OTHER;
    const covalentRadius = Number(picometres) * BOHRS_PER.pm;
    return { number, symbol, name, covalentRadius, colour: { light, dark } };
  });

/** The element with this symbol or name, in any case. */
export function findElement(text: string): ChemicalElement | undefined {
  const wanted = text.toLowerCase();
  return ELEMENTS.find(
    ({ number, symbol, name }) =>
      number > 0 && (symbol.toLowerCase() === wanted || name === wanted),
  );
}
