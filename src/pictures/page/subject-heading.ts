import {
  joined,
  numberText,
  type RichText,
  rich,
  spansOf,
  type Text,
} from "../../../renderers/figure/rich-text.js";
import { FEMTOSECONDS_PER_ATOMIC_TIME } from "../../base/units.js";
import type { Drawable, Label } from "../../field/drawable.js";
import { prepare } from "../../sources/source.js";
import type { Series } from "../view.js";
import type { Heading } from "./heading.js";
import { steadyNumber } from "./steady-number.js";

/** The heading of a picture of one or more drawables, ending in the view's own `notes`. */
export function subjectHeading(
  drawables: readonly Drawable[],
  notes: readonly Text[],
  { series, labels: captions }: { readonly series?: Series; readonly labels?: readonly string[] },
): Heading {
  const labels = drawables.map(({ label }, i) =>
    captions?.length === drawables.length
      ? { ...label, title: captions[i], panelTitle: captions[i] }
      : { ...label, panelTitle: label.file ?? label.panelTitle },
  );
  const [first] = labels;
  return {
    name: nameOf(labels),
    numbers: [...(labels.length === 1 ? first.numbers : []), ...timeOf(first, series)],
    notes: [
      ...first.notes,
      ...((labels.length === 1 && first.details) || []),
      ...formNote(drawables),
      ...notes,
    ],
  };
}

/** Among the orbitals of several files, "HOMO" alone would not tell which. */
export function panelTitleOf({ label }: Drawable, all: readonly Drawable[]): RichText {
  const isMixed = label.file && all.some((other) => other.label.file !== label.file);
  return isMixed ? rich`${label.file}: ${label.panelTitle}` : label.panelTitle;
}

/** A heading lists this many by name, in at most so many characters: the panels name them too. */
const [MOST_NAMES, LONGEST_LIST] = [6, 72];

function nameOf(labels: readonly { title: Text; panelTitle: Text; family?: string }[]): Text {
  const [{ title, family }] = labels;
  if (labels.length === 1) return title;
  if (family && labels.every((label) => label.family === family)) return family;
  const names = [...new Set(labels.map(({ panelTitle }) => panelTitle))];
  const hasCommas = names.flatMap(spansOf).some(({ text }) => text.includes(","));
  const list = joined(names, hasCommas ? ";  " : ",  ");
  const length = list.reduce((sum, { text }) => sum + text.length, 0);
  return labels.length > MOST_NAMES || length > LONGEST_LIST ? `${labels.length} states` : list;
}

function timeOf(label: Pick<Label, "time">, series?: Series): Text[] {
  const femtoseconds = ({ time }: typeof label): number => time * FEMTOSECONDS_PER_ATOMIC_TIME;
  const now = femtoseconds(label);
  const times = (series?.sources ?? []).map((source) => femtoseconds(prepare(source).label));
  if (new Set(times).size > 1) return [rich`*t* = ${steadyNumber(now, times)} fs`];
  return now === 0 ? [] : [rich`*t* = ${numberText(now, 3)} fs`];
}

/** "Real orbitals", if all are of one form. One with m = 0 is real, but belongs to either set. */
function formNote(drawables: readonly Drawable[]): Text[] {
  const forms = new Set(
    drawables.flatMap(({ hints: { orbital } }) => (orbital?.m === 0 ? [] : [orbital?.form])),
  );
  if (forms.size > 1 || forms.has(undefined)) return [];
  return [`${forms.has("complex") ? "Complex" : "Real"} orbital${drawables.length > 1 ? "s" : ""}`];
}
