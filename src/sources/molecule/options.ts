import { CONVENTIONS } from "../../chemistry/conventions.js";
import { CUBE_QUANTITIES } from "../../chemistry/model.js";
import { DENSITY_KINDS } from "../../chemistry/orbitals.js";
import { parseSelection, SPIN_CHOICES } from "../../chemistry/selection.js";
import { grouped, type OptionType, optional, type ValuesOf } from "../../options/option.js";
import { anyText, listOf, oneOf, path, withChoices } from "../../options/types.js";

const selection: OptionType<string, string | number | readonly (string | number)[]> = withChoices(
  ["homo", "lumo", "occupied", "active", "all"],
  (given) => {
    const text = listOf(anyText)(given).join(",");
    parseSelection(text);
    return text;
  },
);

const GROUP = "Molden, fchk and cube files";
const CONVENTION_NAMES = CONVENTIONS.map(({ name }) => name);

/** Overrides of what is detected in a file. */
export const READING_OPTIONS = grouped(GROUP, {
  convention: optional(
    "--convention <name>",
    `how the file's numbers are meant: ${CONVENTION_NAMES.join(", ")} (default: detected)`,
    oneOf(CONVENTION_NAMES),
  ),
  cubeHolds: optional(
    "--cube-holds <quantity>",
    `${CUBE_QUANTITIES.join(", ")} (default: detected)`,
    oneOf(CUBE_QUANTITIES),
  ),
});

/** What is taken from a file. */
export const CHOICE_OPTIONS = grouped(GROUP, {
  mo: optional(
    "--mo <orbitals>",
    "homo, lumo+1, 41..45, homo-2..lumo+2, a list, occupied, active or all",
    selection,
  ),
  spin: optional(
    "--spin <spin>",
    `${SPIN_CHOICES.join(", ")} (default: alpha for one result, else both)`,
    oneOf(SPIN_CHOICES),
  ),
  density: optional("--density <kind>", "total or spin, in place of --mo", oneOf(DENSITY_KINDS)),
});

export const FILE_OPTIONS = { ...CHOICE_OPTIONS, ...READING_OPTIONS };

export const COLOUR_BY_OPTIONS = grouped(GROUP, {
  colorBy: optional(
    "--color-by <cube>",
    "colour the surface by a cube's values, such as the electrostatic potential",
    path,
  ),
});

export type FileValues = ValuesOf<typeof FILE_OPTIONS & typeof COLOUR_BY_OPTIONS>;

/** For the help of each command that takes a file. */
export const FILE_HELP =
  "A Molden, fchk or cube file, also gzipped, may stand in a state's place: it shows its HOMO, or what --mo or --density chooses.";
