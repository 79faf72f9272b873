import { optionsOf, reportWork, SPECTRUM } from "../../textbook/work.js";
import { defineCommand } from "../command.js";

export const spectrum = defineCommand({
  name: "spectrum",
  summary: "the spectral lines of hydrogen-like atoms",
  description:
    "Wavelengths in vacuum, wavenumbers, energies and colours of the lines of a one-electron atom. " +
    "The nucleus is infinitely heavy unless --reduced-mass is given. With -o, draws a level diagram over the spectrum.",
  flags: optionsOf(SPECTRUM),
  examples: [
    "orbitals spectrum --series balmer --reduced-mass hydrogen",
    "orbitals spectrum --series lyman..paschen -o spectrum.png",
    "orbitals spectrum -Z 2 --series 4 --nmax 12",
    "orbitals spectrum --hyperfine",
  ],
  plan: (_, values) => reportWork(SPECTRUM, values),
});
