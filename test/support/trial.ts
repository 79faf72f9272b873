import { rasterise } from "../../renderers/figure/rasterise.js";
import { isInputError } from "../../src/base/errors.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { processContext } from "../../src/cli/context.js";
import { planCommandLine } from "../../src/cli/program.js";
import { piecesOf } from "../../src/formats/files/atomic.js";
import { placeFile } from "../../src/formats/files/place.js";
import { imageFault } from "../../src/formats/image/decode.js";
import { loadSharp } from "../../src/formats/image/sharp.js";
import { drawPicture } from "../../src/pictures/picture.js";

const NOT_A_NUMBER = /\bNaN\b|\bInfinity\b|\bundefined\b|\[object /;

/** Ends a run of many pictures early. */
const ENOUGH = new Error("enough pictures");
const MOST_PICTURES = 2;

/** What is wrong with an error, if it is not a refusal in one clear line. */
export function refusalFault(error, words) {
  if (!isInputError(error)) return `fails with ${error.stack}`;
  // What was typed may be quoted back.
  const own = words.reduce(
    (rest, word) => (NOT_A_NUMBER.test(word) ? rest.replaceAll(word, "") : rest),
    // Under its one line, the refusal of a state or a formula shows the text with a mark.
    error.message.replace(/\n {2}.*\n +\^$/, ""),
  );
  return /\n|^.{0,10}$/.test(own) || NOT_A_NUMBER.test(own)
    ? `is refused with ${error.message}`
    : undefined;
}

const hasNaN = (value) =>
  typeof value === "object"
    ? value !== null && !ArrayBuffer.isView(value) && Object.values(value).some(hasNaN)
    : value !== undefined && NOT_A_NUMBER.test(value);

/** Whether a figure has panels of pixels, and each is of one colour. Thin images are colour keys. */
function isBlank({ marks }) {
  const panels = marks.filter(
    ({ type, box }) => type === "image" && Math.min(box.width, box.height) > 60,
  );
  return (
    panels.length > 0 &&
    panels.every(({ raster: { data } }) => data.every((byte, i) => byte === data[i % 4]))
  );
}

/** Runs a command line in this process, and says what is wrong with the outcome: `faults` is empty if it works or is clearly refused. */
export async function trial(words) {
  const faults = new Set();
  const blanks = [];
  let [pictures, warned] = [0, false];
  const read = async (contents) => {
    for await (const piece of piecesOf(contents)) {
      const text = typeof piece === "string" ? piece : "";
      if (NOT_A_NUMBER.test(text)) faults.add(`prints ${NOT_A_NUMBER.exec(text)}`);
    }
  };
  const frame = async (picture) => {
    if (++pictures > MOST_PICTURES) throw ENOUGH;
    const { figure, legend, ...facts } = await drawPicture(picture);
    if (hasNaN([figure, legend?.(), facts])) faults.add("draws NaN");
    blanks.push(isBlank(figure) && !facts.warnings?.length);
    return { ...facts, raster: rasterise(figure) };
  };
  const render = async (picture, { format }) => {
    const { raster, ...facts } = await frame(picture);
    const sharp = await loadSharp();
    return {
      ...facts,
      bytes: await sharp(raster.data, {
        raw: { width: raster.width, height: raster.height, channels: 4 },
      })
        .removeAlpha()
        .toFormat(format === "webp" ? format : "png")
        .toBuffer(),
    };
  };
  const pool = {
    mostInFlight: 1,
    frame,
    figure: async (picture) => {
      const { legend, ...drawing } = await drawPicture(picture);
      return structuredClone({ ...drawing, legend: legend?.() });
    },
    imageFault,
    render,
    place: (all, encoding, placements) =>
      Promise.all(
        all.map(async (picture, i) => {
          const { bytes, ...facts } = await render(picture, encoding);
          return { ...facts, ...(await placeFile(placements[i], bytes, { extent: facts.extent })) };
        }),
      ),
  };
  let refusal: string | undefined;
  try {
    const { work } = await planCommandLine(COMMANDS, words);
    await work({
      ...processContext(true),
      terminal: false,
      render,
      withPool: (_jobs, use) => use(pool),
      // Scripts may speak of NaN.
      write: (path, contents) => read(/\.(js|html)$/.test(path) ? "" : contents),
      print: read,
      note: read,
      warn: (message) => {
        warned = true;
        read(message);
      },
    });
  } catch (error) {
    if (error !== ENOUGH && error.cause !== ENOUGH) {
      if (isInputError(error)) refusal = error.message;
      faults.add(refusalFault(error, words));
    }
  }
  if (blanks.length > 0 && blanks.every(Boolean) && !warned && !refusal)
    faults.add("draws a blank picture without a warning");
  return { refusal, faults: [...faults].filter(Boolean) };
}
