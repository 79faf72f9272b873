import { type Box, type Mark, outline } from "../../../../renderers/figure/figure.js";
import { rich, type Text } from "../../../../renderers/figure/rich-text.js";
import { SUBSHELL_LETTERS, subshellName } from "../../../hydrogen/names.js";
import { orbitalState } from "../../../hydrogen/state.js";
import { legible, stateTitle } from "../../../sources/orbitals/title.js";
import { KINDS, type KindName } from "../../kinds.js";
import { CELL, labelIn } from "../../sheets/poster.js";
import type { Entry, Poster, PosterStyle } from "../collection.js";
import { CAPTION, posterLayout } from "./poster-layout.js";
import { type OrbitalNumbers, orbitalOf } from "./selection.js";

type OrbitalEntry = Entry<OrbitalNumbers>;

/** The periodic table of hydrogen's orbitals. */
export function posterOf(
  entries: readonly OrbitalEntry[],
  { colours, title }: PosterStyle,
): Poster {
  const [{ kind }] = entries;
  const layout = posterLayout(
    entries.map(({ state }) => orbitalOf(state)),
    kind === "radial" ? 0.75 * CELL : CELL,
  );
  const keys = layout.key ? [layout.key] : [];
  const label = (text: Text, box: Box, size: number, style = {}): Mark =>
    labelIn(box, text, size, { colour: colours.text, ...style });
  const { heading } = layout;
  const titleBox = { ...heading, height: 0.55 * heading.height };
  const noteBox = { ...heading, y: heading.y + titleBox.height, height: 0.3 * heading.height };
  const marks = (): Mark[] => [
    label(title ?? "Periodic Table of Orbitals", titleBox, 0.8 * titleBox.height, {
      align: "left",
    }),
    label(noteOn(kind, entries), noteBox, 0.55 * noteBox.height, {
      align: "left",
      colour: colours.note,
    }),
    ...[...layout.blocks, ...keys].flatMap((block) => outline(block, colours.line, 0.5)),
    ...[...layout.rows].map(([n, box]) =>
      label(rich`*n* = ${n}`, { ...box, width: box.width - 8 }, 20, { align: "left" }),
    ),
    ...[...layout.columns].map(([l, box]) => label(columnTitle(l), box, 18)),
    ...layout.cells.map((box, i) =>
      label(captionOf(entries[i]), { ...box, y: box.y + box.height, height: 0.8 * CAPTION }, 13),
    ),
  ];
  const cells = [
    ...keys.map((box) => ({ box, entry: specimenOf(entries), labelled: true })),
    ...layout.cells.map((box, i) => ({ box, entry: entries[i] })),
  ];
  return { width: layout.width, height: layout.height, cells, marks };
}

/**
 * The one that is also shown large, with its scale and colour key: 4d has nodes of every sort. Of
 * the real ones, the camera sees yz from the front and xz from the side.
 */
const specimenOf = (entries: readonly OrbitalEntry[]): OrbitalEntry =>
  entries.findLast(({ state }) => {
    const { n, l, m = 0 } = state;
    return n <= 4 && l <= 2 && m <= (orbitalOf(state).form === "real" && l > 0 ? -1 : 1);
  }) ?? entries[0];

const columnTitle = (l: number): Text =>
  l < SUBSHELL_LETTERS.length ? rich`${SUBSHELL_LETTERS[l]}   (*l* = ${l})` : rich`*l* = ${l}`;

function captionOf({ kind, state }: OrbitalEntry): Text {
  const orbital = orbitalOf(state);
  const { n, l, m } = orbital;
  const subshell = subshellName(n, l);
  if (kind === "radial") return subshell ?? rich`(${n}, ${l})`;
  if (orbital.form === "real" || l === 0 || !subshell)
    return legible(stateTitle(orbitalState(orbital)));
  return rich`${subshell},  *m* = ${m}`;
}

function noteOn(kind: KindName, entries: readonly Entry[]): Text {
  const charges = [...new Set(entries.map(({ recipe }) => recipe.atom?.charge))];
  const atom =
    charges.join() === "1" ? "hydrogen" : rich`a hydrogen-like atom, *Z* = ${charges.join(", ")}`;
  const ownScales = entries.some(
    ({ recipe }) => !("extent" in recipe.options || "to" in recipe.options),
  );
  return rich`${KINDS[kind].title} of ${atom}${ownScales ? ", each on its own scale" : ""}`;
}
