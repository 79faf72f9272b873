import { GREEK, type Heading, type Line } from "./cells.js";
import type { Refuse, Start, TableShape } from "./start.js";
import { type ColumnDimension, isOneLetter, unitNamed, wordsOf } from "./unit-words.js";

/** With the columns' names, the words that a line may hold if all it does is to state units. */
const FILLER =
  /^(units?|in|of|and|is|are|all|the|given|vs|columns?|values?|data|total|(length|distance|position|coordinate|angle)s?|radius|radii|energies)$/;

interface Mention {
  readonly line: Line;
  readonly word: string;
  /** The line says nothing else, so it must mean the columns. */
  readonly stated: boolean;
}

function mentionsIn(line: Line, { layouts }: TableShape, isProse: boolean): Mention[] {
  const { units, others } = wordsOf(line.text);
  const names = layouts.flat();
  const stated =
    isProse && others.every((word) => FILLER.test(word) || names.includes(GREEK[word] ?? word));
  const isMarked = (letter: string): boolean =>
    new RegExp(`(?:[([/]|\\bin )${letter}(?!\\w| \\w\\w)`).test(line.text);
  return units
    .filter((word) => !isOneLetter(word) || isMarked(word) || (stated && word === "A"))
    .map((word) => ({ line, word, stated }));
}

/** A heading's unit: in its brackets, or else in its name, as in "eV", "Energy-eV" or "EeV". */
function unitOf({ name, unit }: Heading, dimension: ColumnDimension): string | undefined {
  if (unit !== "") return unit;
  const word = wordsOf(name).units.find((word) => !isOneLetter(word));
  const tail = name.replace(/^(energy|potential|distance|[evurx])/, "");
  return (
    word ?? (!isOneLetter(tail) && unitNamed(tail)?.dimension === dimension ? tail : undefined)
  );
}

/**
 * Each column's unit: from its heading, or else from a line such as "units cm-1 angstroms". A unit
 * that other `remarks` mention may not be the column's, so it is left, with a warning.
 */
export function columnUnits(
  { header, first }: Start,
  remarks: readonly Line[],
  shape: TableShape,
  tell: { refuse: Refuse; warn: (line: Line, reason: string) => void },
): string[] {
  const mentions = [...remarks, first].flatMap((line) =>
    mentionsIn(line, shape, line !== first && line.number !== header?.line.number),
  );
  return (header?.names ?? shape.layouts[0]).map((name, column) => {
    const { dimension, usualUnit } = shape.measure(name);
    const atomic = { length: "bohr", energy: "hartree", angle: undefined }[dimension];
    const meaning = (word: string): string | undefined => {
      const unit = unitNamed(word);
      return unit?.name === "au" ? atomic : unit?.name;
    };
    const specific = mentions.filter(({ word }) => unitNamed(word)?.dimension === dimension);
    const general = mentions.filter(({ word }) => atomic && unitNamed(word)?.name === "au");
    const fitting = specific.length > 0 ? specific : general;
    const stated = fitting.filter(({ stated }) => stated);
    const own = header && unitOf(header.headings[header.places[column]], dimension);
    const unit = own ?? stated[0]?.word;
    const rival = (unit ? stated : fitting).find(
      ({ word }) => meaning(word) !== meaning(unit ?? usualUnit),
    );
    if (!rival || (own && !unitNamed(rival.word)?.dimension)) return unit ?? "";
    const fix = `head the column with its unit, as in "${name} (${rival.word})"`;
    if (unit && !own) tell.refuse(rival.line, `${name} may be in ${unit} or ${rival.word}: ${fix}`);
    tell.warn(
      rival.line,
      `${rival.word} is mentioned, but ${name} is read in ${meaning(unit ?? usualUnit)}: ${fix}`,
    );
    return unit ?? "";
  });
}

/** In a table without a header, a remark that lists the columns otherwise than they are read. */
export function otherColumns(
  remarks: readonly Line[],
  { layouts, anyNames }: TableShape,
): { line: Line; listed: string[] } | undefined {
  const size = layouts[0].length;
  const isUsual = (names: readonly string[]): boolean =>
    layouts.some((layout) => layout.join() === names.join() && (anyNames || layout === layouts[0]));
  for (const line of remarks) {
    const { others } = wordsOf(line.text.replace(/\([xr]\)/gi, ""));
    const words = others.map((word) => GREEK[word] ?? word);
    const listed = words
      .map((_, i) => words.slice(i, i + size))
      .find((run) => layouts.some((layout) => layout.every((name) => run.includes(name))));
    if (listed && !isUsual(listed)) return { line, listed };
  }
  return undefined;
}
