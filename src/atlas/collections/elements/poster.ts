import { group, range } from "d3-array";
import type { Mark } from "../../../../renderers/figure/figure.js";
import type { Theme } from "../../../../renderers/figure/theme.js";
import { type TablePlace, tablePlace } from "../../../atoms/periodic-table.js";
import { chargeOf } from "../../../atoms/species.js";
import { ELEMENTS } from "../../../chemistry/elements.js";
import { checkRecipe, viewOf } from "../../store/recipe.js";
import type { Entry, Poster, PosterCell, PosterStyle } from "../collection.js";
import { posterKey, type Tile } from "./poster-key.js";
import { boxed, posed, reachOf } from "./poster-scale.js";
import { type ElementOrbital, sourceOf, speciesOf } from "./state.js";
import { boxAt, pictureIn, TABLE } from "./table-layout.js";
import { card, inkOf, tileText, tintOf, words } from "./tiles.js";

type ElementEntry = Entry<ElementOrbital>;

/**
 * Of an element's pictures, the atom's before an ion's, and its block's subshell before the
 * outermost of the others, with the least |m|.
 */
export function tileOf(entries: readonly ElementEntry[], place: TablePlace): Tile {
  const merits = ({ state }: ElementEntry): number[] => [
    -Math.abs(chargeOf(speciesOf(state))),
    Number(state.n === place.subshell.n && state.l === place.subshell.l),
    state.n,
    state.l,
    -Math.abs(state.m ?? 0),
  ];
  const ranked = entries.map((entry) => ({ entry, merits: merits(entry) }));
  const { entry } = ranked.reduce((best, each) =>
    (each.merits.map((merit, i) => merit - best.merits[i]).find(Boolean) ?? 0) > 0 ? each : best,
  );
  checkRecipe(entry.recipe);
  const picture = posed(viewOf(entry.recipe), sourceOf(entry.state));
  return { entry, place, picture, reach: reachOf(picture) };
}

/** The numbers of the groups, over the first tile of each, and of the periods. */
function numbering(places: readonly TablePlace[], colours: Theme): Mark[] {
  const groups = range(1, 19).flatMap((column) => {
    const [first] = places.filter((place) => place.group === column);
    const { x, y, width } = boxAt(first);
    return words(`${column}`, [x + width / 2, y - 8], 13, colours.note);
  });
  const periods = range(1, 10).map((row) => {
    const { x, y, height } = boxAt({ row, column: row > 7 ? 3 : 1 });
    return words(`${row > 7 ? row - 2 : row}`, [x - 14, y + height / 2 + 5], 13, colours.note);
  });
  return [...groups, ...periods];
}

/** Where the f block belongs: a line down from between groups 2 and 3, and along to its rows. */
function fBlockLeader(colours: Theme): Mark {
  const [above, below] = [boxAt({ row: 6, column: 3 }), boxAt({ row: 8, column: 3 }, 14)];
  const [x, y] = [above.x - 2, below.y - 14];
  const line = [
    [x, above.y + 4],
    [x, y],
    [below.x + below.width, y],
  ] as const;
  return { type: "path", lines: [line], stroke: inkOf("f", colours), lineWidth: 1.2 };
}

/** The periodic table in 18 columns, with an orbital of each element that the atlas has, all to one scale. */
export function posterOf(entries: readonly ElementEntry[], style: PosterStyle): Poster {
  const { colours } = style;
  const places = ELEMENTS.slice(1).map(({ number }) => tablePlace(number));
  const tiles = new Map(
    [...group(entries, ({ state }) => speciesOf(state).atomicNumber)].map(([number, own]) => [
      number,
      tileOf(own, places[number - 1]),
    ]),
  );
  const reach = Math.max(...[...tiles.values()].map((tile) => tile.reach));
  const key = posterKey([...tiles.values()], reach, style);
  const cells = [...tiles.values()].map(
    ({ entry, place, picture }): PosterCell => ({
      entry,
      box: pictureIn(boxAt(place)),
      adjust: ({ look }) => boxed(picture, look, reach, tintOf(place.block, colours)),
    }),
  );
  return {
    ...TABLE,
    cells: [...cells, ...key.cells],
    ground: [
      ...key.ground,
      ...places.map((place, i) =>
        card(boxAt(place), tintOf(place.block, colours, tiles.has(i + 1) ? "shown" : "empty")),
      ),
    ],
    marks: () => [
      ...key.marks,
      ...numbering(places, colours),
      fBlockLeader(colours),
      ...places.flatMap((place, i) => {
        const state = tiles.get(i + 1)?.entry.state;
        const shown = state && { species: speciesOf(state), subshell: state };
        return tileText(i + 1, boxAt(place), inkOf(place.block, colours), colours, shown);
      }),
    ],
  };
}
