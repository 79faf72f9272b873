import { least, tickStep } from "d3-array";
import type { Box, Mark } from "../../../../renderers/figure/figure.js";
import { numberText, rich, type Text } from "../../../../renderers/figure/rich-text.js";
import type { Theme } from "../../../../renderers/figure/theme.js";
import type { TablePlace } from "../../../atoms/periodic-table.js";
import { speciesName } from "../../../atoms/species.js";
import { BOHRS_PER } from "../../../base/units.js";
import type { ViewPicture } from "../../../pictures/views.js";
import { DEFAULT_ENCLOSE } from "../../../pictures/volume/options.js";
import { prepare } from "../../../sources/source.js";
import { KINDS } from "../../kinds.js";
import { INSET } from "../../sheets/poster.js";
import type { Entry, PosterCell, PosterStyle } from "../collection.js";
import { boxed } from "./poster-scale.js";
import { type ElementOrbital, speciesOf } from "./state.js";
import { boxAt, pictureIn } from "./table-layout.js";
import { card, inkOf, tintOf, words } from "./tiles.js";

/** An element's picture on the poster. `reach` is half the width of a box that holds it, in Bohr radii. */
export interface Tile {
  readonly entry: Entry<ElementOrbital>;
  readonly place: TablePlace;
  readonly picture: ViewPicture;
  readonly reach: number;
}

interface Key {
  readonly cells: PosterCell[];
  readonly ground: Mark[];
  readonly marks: Mark[];
}

/** Sodium, carbon, iron and gadolinium stand for their blocks, or else the nearest that the atlas has. */
const SPECIMENS = { s: 11, p: 6, d: 26, f: 64 };
const CARD = { width: 176, height: 226, gap: 10 };
/** The notes beside the f block start this far down, clear of the number of its first period. */
const NOTES_DROP = 84;
const PICTURE_WIDTH = pictureIn(boxAt({ row: 1, column: 1 })).width - 2 * INSET;

/** A block's card, with one of its orbitals enlarged by a whole number. */
function specimen(
  { entry, place, picture, reach }: Tile,
  box: Box,
  tableReach: number,
  colours: Theme,
): Key {
  const [tint, middle] = [tintOf(place.block, colours), box.x + box.width / 2];
  const square = { x: box.x + 4, y: box.y + 31, width: box.width - 8, height: box.width - 8 };
  const unmagnified = (tableReach * (square.width - 2 * INSET)) / PICTURE_WIDTH;
  const times = Math.floor(unmagnified / reach);
  const { label, radial } = prepare(picture.sources[0]);
  const orbital = (picture.view === "radial" && radial?.name) || label.panelTitle;
  const name = rich`${speciesName(speciesOf(entry.state), "superscript")} ${orbital}`;
  const caption = times > 1 ? rich`${name}, enlarged ${times}×` : name;
  return {
    cells: [
      { entry, box: square, adjust: ({ look }) => boxed(picture, look, unmagnified / times, tint) },
    ],
    ground: [card(box, tint)],
    marks: [
      words(`${place.block} block`, [middle, box.y + 25], 18, inkOf(place.block, colours)),
      words(caption, [middle, box.y + box.height - 11], 13, colours.text, "centre", square.width),
    ],
  };
}

function scaleBar({ x, y, width }: Box, unitsPerBohr: number, { text }: Theme): Mark[] {
  const unitsPerPicometre = unitsPerBohr * BOHRS_PER.pm;
  const picometres = tickStep(0, (0.55 * width) / unitsPerPicometre, 1);
  const end = x + picometres * unitsPerPicometre;
  const lines = [
    [
      [x, y],
      [end, y],
    ],
    ...[x, end].map(
      (at) =>
        [
          [at, y - 5],
          [at, y + 5],
        ] as const,
    ),
  ] as const;
  return [
    { type: "path", lines, stroke: text, lineWidth: 1.4 },
    words(rich`${numberText(picometres)} pm in the table`, [x, y + 24], 14, text, "left"),
  ];
}

const enclosedBy = (picture: ViewPicture): number | undefined =>
  picture.view === "surface" && !picture.levels && !picture.isovalue
    ? (picture.enclose ?? DEFAULT_ENCLOSE)
    : undefined;

/** How to read the pictures, in lines that fit beside the cards. */
function explanation(pictures: readonly ViewPicture[]): Text[] {
  const [picture] = pictures;
  if (picture.view === "radial") return ["Each curve has a height", "of its own."];
  if (picture.view === "slice") return ["Each section has a colour", "scale of its own."];
  const isCut = pictures.some((each) => "cutaway" in each && each.cutaway !== "none");
  const cuts = isCut ? ["", "A cut shows inner shells."] : [];
  if (picture.view === "cloud")
    return ["The electron is most likely", "where the cloud is densest.", ...cuts];
  const [share, ...others] = new Set(pictures.map(enclosedBy));
  const held =
    share !== undefined && others.length === 0
      ? [rich`Each surface holds ${numberText(100 * share)} %`, "of the probability.", ""]
      : [];
  return [...held, "The two colours are the two", "signs of the wavefunction.", ...cuts];
}

const TRENDS = [
  "Along a period, a subshell",
  "shrinks: the nucleus gains",
  "charge, and electrons of",
  "one shell hardly screen",
  "each other from it.",
  "",
  "Down a group, orbitals grow",
  "with each new shell.",
];

const FOOTNOTE = [
  "All are free atoms, up to",
  "uranium, in the local density",
  "approximation (LDA): even",
  "hydrogen is not exact.",
  "Relativity is left out, which",
  "makes the s orbitals of heavy",
  "atoms too large.",
];

const TILE_KEY = [
  "Under each atomic number stands the subshell that is drawn,",
  "and under each name the configuration of all the electrons.",
];

/** Where the f block's tiles show something else, the reader is told why. */
const emptyFNote = (tiles: readonly Tile[]): string[] =>
  tiles.some(
    ({ place, entry }) => place.block === "f" && place.subshell.l === 2 && entry.state.l === 2,
  )
    ? ["La, Ac and Th have no valence f electron, and show their d."]
    : [];

const paragraph = (
  lines: readonly Text[],
  { x, y, width }: Box,
  size: number,
  colour: string,
): Mark[] =>
  lines.flatMap((line, i) =>
    line ? words(line, [x, y + size + 1.45 * size * i], size, colour, "left", width) : [],
  );

/** The title, a card for each block, the scale and the notes, in the table's empty corners. */
export function posterKey(
  tiles: readonly Tile[],
  reach: number,
  { colours, title }: PosterStyle,
): Key {
  const room = boxAt({ row: 2, column: 3 }, 10, 2);
  const [left, top, middle] = [room.x + 22, room.y + 8, room.x + room.width / 2];
  const specimens = Object.entries(SPECIMENS)
    .flatMap(([block, favourite]) => {
      const own = tiles.filter(({ place }) => place.block === block);
      return least(own, ({ entry }) => Math.abs(entry.state.atomicNumber - favourite)) ?? [];
    })
    .map((tile, i) =>
      specimen(tile, { ...CARD, x: left + i * (CARD.width + CARD.gap), y: top }, reach, colours),
    );
  const x = left + specimens.length * (CARD.width + CARD.gap) + 14;
  const notes = { x, y: top + 8, width: 200, height: CARD.height };
  const [{ entry, picture }] = tiles;
  const unitsPerBohr = PICTURE_WIDTH / (picture.view === "radial" ? reach : 2 * reach);
  const subtitle = `${KINDS[entry.kind].title}: an orbital of each atom, all to one scale`;
  const [foot, corner] = [1, 17].map((column) => boxAt({ row: 8, column }, 2, 2));
  const above = boxAt({ row: 1, column: 13 }, 5);
  return {
    cells: specimens.flatMap(({ cells }) => cells),
    ground: specimens.flatMap(({ ground }) => ground),
    marks: [
      words(
        title ?? "Periodic Table of the Elements",
        [middle, room.y - 72],
        62,
        colours.text,
        "centre",
        room.width,
      ),
      words(subtitle, [middle, room.y - 30], 22, colours.note, "centre", room.width),
      ...specimens.flatMap(({ marks }) => marks),
      ...paragraph(explanation(tiles.map((tile) => tile.picture)), notes, 13, colours.note),
      ...scaleBar({ ...notes, y: top + CARD.height - 36 }, unitsPerBohr, colours),
      ...paragraph(
        TRENDS,
        { ...corner, x: corner.x + 20, y: corner.y + NOTES_DROP, width: corner.width - 20 },
        12,
        colours.note,
      ),
      ...paragraph(
        [...TILE_KEY, ...emptyFNote(tiles)],
        { ...above, y: above.y + 26 },
        13,
        colours.note,
      ),
      ...paragraph(
        FOOTNOTE,
        { ...foot, y: foot.y + NOTES_DROP, width: foot.width - 32 },
        12,
        colours.note,
      ),
    ],
  };
}
