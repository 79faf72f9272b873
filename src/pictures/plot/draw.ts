import { plotMarks } from "../../../renderers/plot/layout.js";
import type { Plot } from "../../../renderers/plot/plot.js";
import { type Drawing, figureOf, type Look, pageOf, smallPrint, themeOf } from "../look.js";

/** Any line plot, with its data already worked out. */
export interface PlotPicture {
  readonly view: "plot";
  readonly look: Look;
  readonly plot: Plot;
}

export function drawPlot({ look, plot }: Omit<PlotPicture, "view">): Drawing {
  const [subtitle] = smallPrint(look, [plot.subtitle]);
  const notes = plot.notes && smallPrint(look, plot.notes);
  const titled = { ...plot, title: look.title ?? plot.title, subtitle, notes };
  return { figure: figureOf(look, plotMarks(titled, pageOf(look), themeOf(look), look.bare)) };
}
