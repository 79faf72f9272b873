import { grouped, optional, toggle, type ValuesOf } from "../../options/option.js";
import { decimal } from "../../options/types.js";
import {
  type Report,
  refuseTogether,
  reportWork,
  STILL_OPTIONS,
} from "../../textbook/shared/reports/report.js";
import { hyperfineOf } from "../../textbook/spectrum/hyperfine.js";
import { hyperfinePlot } from "../../textbook/spectrum/hyperfine-plot.js";
import { ATOM_OPTIONS, linesFrom, SERIES_OPTIONS } from "../../textbook/spectrum/options.js";
import { spectrumPlot } from "../../textbook/spectrum/plots.js";
import { defineCommand } from "../command.js";

const wavelength = decimal(1e-12, 1e24);

const OPTIONS = {
  ...SERIES_OPTIONS,
  ...grouped("Lines", {
    hyperfine: toggle("--hyperfine", "the splitting of 1s by the nuclear spin: the 21 cm line"),
  }),
  ...ATOM_OPTIONS,
  ...STILL_OPTIONS,
  ...grouped("Plot", {
    from: optional("--from <nm>", "the shortest wavelength drawn", wavelength),
    to: optional("--to <nm>", "the longest wavelength drawn", wavelength),
  }),
};

type Values = ValuesOf<typeof OPTIONS>;

function hyperfineReport(values: Values): Report {
  const { series, nmax, from, to } = values;
  refuseTogether({
    "--hyperfine": true,
    "--series": series,
    "--nmax": nmax,
    "--from": from,
    "--to": to,
  });
  const line = hyperfineOf(values);
  return {
    asked: "--hyperfine",
    rows: () => [line],
    plot: () => hyperfinePlot(values, line),
    warnings:
      values.charge === 1
        ? []
        : [
            "-Z changes |ψ(0)|² only: the nucleus keeps the spin and magnetic moment it has at Z = 1",
          ],
  };
}

function linesReport(values: Values): Report {
  const lines = linesFrom(values);
  return {
    asked: "the spectrum",
    rows: () => lines,
    plot: () => spectrumPlot(values, lines, values),
  };
}

export const spectrum = defineCommand({
  name: "spectrum",
  summary: "the spectral lines of hydrogen-like atoms",
  description:
    "Wavelengths in vacuum, wavenumbers, energies and colours of the lines of a one-electron atom. " +
    "The nucleus is infinitely heavy unless --reduced-mass is given. With -o, draws a level diagram over the spectrum.",
  flags: OPTIONS,
  examples: [
    "orbitals spectrum --series balmer --reduced-mass hydrogen",
    "orbitals spectrum --series lyman..paschen -o spectrum.png",
    "orbitals spectrum -Z 2 --series 4 --nmax 12",
    "orbitals spectrum --hyperfine",
  ],
  plan(_, values) {
    const report = values.hyperfine ? hyperfineReport(values) : linesReport(values);
    // The limits are wavelengths, and are not for the level diagram.
    return reportWork(report, { ...values, from: undefined, to: undefined }, "spectrum");
  },
});
