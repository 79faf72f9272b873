import { isCompact, type Page } from "../figure/figure.js";
import { headingSize, TYPE } from "../figure/theme.js";

/** Numbers and labels are a little larger than a note, for slides. */
const AMPLE = {
  margin: { side: 48, top: 44, bottom: 34 },
  type: { title: 44, stamp: 30, subtitle: 25, legend: 25, label: 23 },
  /** From a baseline: the title's to the subtitle's, the heading's last to the panels, the notes' first to the panels. */
  gap: { subtitle: 46, heading: 38, notes: 34 },
  stampRoom: 300,
  /** The last number along x may reach this far past the frame. */
  overhang: 24,
};

/** A plot's margins and type sizes, in page units. */
export type Spacing = typeof AMPLE;

export function spacingOf(page: Page): Spacing {
  // A type size that was asked for is that of the numbers.
  const label = page.leastType ?? AMPLE.type.label;
  if (!isCompact(page)) return { ...AMPLE, type: { ...AMPLE.type, label } };
  const { note } = TYPE;
  const title = headingSize(page);
  return {
    margin: { side: 0.3 * title, top: 0.4 * title, bottom: 10 },
    type: { title, stamp: note, subtitle: note, legend: note, label },
    gap: { subtitle: note + 0.4 * title, heading: 20, notes: 24 },
    stampRoom: 130,
    overhang: 14,
  };
}
