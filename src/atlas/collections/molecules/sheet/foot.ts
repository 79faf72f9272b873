// The foot of a sheet's page: the key to its colours, its notes and its number.
import { greatest, groups, max } from "d3-array";
import type { Mark } from "../../../../../renderers/figure/figure.js";
import { textWidth } from "../../../../../renderers/figure/fonts.js";
import { placed } from "../../../../../renderers/figure/place.js";
import { joined, rich, type Text } from "../../../../../renderers/figure/rich-text.js";
import type { Theme } from "../../../../../renderers/figure/theme.js";
import { words } from "./fitted.js";
import { LEFT, RIGHT, type Shown } from "./layout.js";
import { SHRINK, SIZES } from "./words.js";

const FOOTNOTE_LINES = 2;

const commonest = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] =>
  greatest(groups(items, keyOf), ([, alike]) => alike.length)?.[1] ?? [];

/** What the foot of a page explains. */
export interface Foot {
  /** A cell with the commonest key and note. */
  readonly usual: Shown;
  /** One cell for each other note, such as another plane. A caption with an isovalue says all itself. */
  readonly others: readonly Shown[];
}

export const noteText = ({ legend }: Shown): string => JSON.stringify(legend?.note);

export function footFor(cells: readonly Shown[]): Foot {
  const [usual] = commonest(cells, keyText);
  const odd = cells.filter((cell) => !cell.legend?.isovalue && noteText(cell) !== noteText(usual));
  return { usual, others: groups(odd, noteText).map(([, [first]]) => first) };
}

export const footnoteSign = (index: number): Text => rich`^{${(index + 10).toString(36)}}`;

/** Equal for pictures that one key explains. */
export const keyText = ({ legend }: Shown): string => JSON.stringify([legend?.key, legend?.note]);

export function footOf(
  { usual: { legend }, others }: Foot,
  y: number,
  folio: string,
  colours: Theme,
): Mark[] {
  const style = { colour: colours.note };
  const key = legend?.key ?? [];
  const ends = key.map((mark) =>
    mark.type === "text" ? mark.at[0] + (mark.align ? 0 : textWidth(mark.text, mark.size)) : 0,
  );
  const left = LEFT + (key.length > 0 ? SHRINK * (max(ends) ?? 0) + 10 : 0);
  const footnotes = others.map((cell, i) => rich`${footnoteSign(i)} ${cell.legend?.note ?? ""}`);
  const inLine = Math.ceil(footnotes.length / FOOTNOTE_LINES);
  const lines = groups(footnotes, (_, i) => Math.floor(i / inLine));
  return [
    ...lines.map(([i, notes]) =>
      words(
        joined(notes, "  "),
        [LEFT, y - 1.4 * SIZES.note * (lines.length - i)],
        SIZES.note,
        RIGHT - LEFT,
        style,
      ),
    ),
    ...placed(key, [LEFT, y], SHRINK),
    words(legend?.note ?? "", [left, y], SIZES.note, RIGHT - left - 24, style),
    words(folio, [RIGHT, y], SIZES.note, Infinity, { ...style, align: "right" }),
  ];
}
