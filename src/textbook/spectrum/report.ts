import type { ValuesOf } from "../../options/option.js";
import type { PlotLimits } from "../../pictures/plot/limits.js";
import { type Report, refuseTogether } from "../shared/reports/report.js";
import { hyperfineOf } from "./hyperfine.js";
import { linesFrom, type SPECTRUM_OPTIONS } from "./options.js";
import { hyperfinePlot, spectrumPlot } from "./plots.js";

type Values = ValuesOf<typeof SPECTRUM_OPTIONS> & PlotLimits;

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
    takesRange: true,
    rows: () => lines,
    plot: () => spectrumPlot(values, lines, values),
  };
}

export const spectrumReport = (values: Values): Report =>
  values.hyperfine ? hyperfineReport(values) : linesReport(values);
