// The large picture: the atlas's own where it suits the page, and else one that the page draws.
import { pageFor, pointsPerPixel } from "../../../renderers/figure/figure.js";
import { EM, TYPE } from "../../../renderers/figure/theme.js";
import type { ViewOptions } from "../../atlas/store/recipe.js";
import type { Look } from "../../pictures/look.js";
import type { Plate } from "../catalogue.js";
import { catalogue } from "./catalogue.js";
import { element, part } from "./dom.js";
import type { Gallery } from "./gallery.js";
import { loadScript } from "./load-script.js";
import { pageTheme } from "./theme.js";
import { themed } from "./tiles.js";

/** In CSS pixels: the text that the page draws, and the least that it puts up with in the atlas's picture. */
const TEXT = { drawn: 13, least: 10 };
const MOST_PIXELS = 4e6;

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The em of the smallest text, in a picture of this size whose text follows its size. */
const smallestText = (size: Size): number =>
  EM * TYPE.note * pageFor(size.width, size.height).pixelsPerUnit;

function suits(look: Look, room: Size): boolean {
  // A small picture is not enlarged.
  const shrunk = Math.min(1, room.width / look.width, room.height / look.height);
  const text = look.fontSize ? look.fontSize / pointsPerPixel(look) : smallestText(look);
  const isLegible = look.bare || shrunk * text >= TEXT.least;
  return look.theme === pageTheme() && isLegible;
}

/** The same picture in the page's theme, with a pixel for each of the screen's. */
function fitted(view: ViewOptions, room: Size): ViewOptions {
  const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (room.width * room.height)));
  const isSmall = !view.look.bare && smallestText(room) < TEXT.drawn;
  const { bare, title, annotations } = view.look;
  const look = {
    ...{ bare, title, annotations, transparent: false, theme: pageTheme() },
    width: Math.round(density * room.width),
    height: Math.round(density * room.height),
    fontSize: isSmall ? TEXT.drawn * density * pointsPerPixel({}) : undefined,
  } as Look;
  return { ...view, look };
}

function offer(plate: Plate, href: string, extension: string, { width, height }: Size): void {
  Object.assign(part("download"), { href, download: `${plate.id}.${extension}`, hidden: false });
  part("download-label").textContent = extension.toUpperCase();
  part("download-size").textContent = `, ${width} × ${height}`;
}

let asked = 0;
let drawnAddress = "";

/** Until it is drawn, its thumbnail stands in. If it cannot be drawn, the atlas's own does. */
export async function showPicture(plate: Plate, gallery: Gallery): Promise<void> {
  const [turn, frame, { views, scripts }] = [++asked, part("picture"), catalogue()];
  const { file, preview = file, thumbnail } = plate;
  const view = views[plate.view];
  const put = (src: string | undefined, kind: string, { width, height }: Size = view.look) => {
    const alt = gallery.alt(plate);
    frame.replaceChildren(
      ...(src ? [element("img", { src, class: kind, width, height, alt })] : []),
    );
    frame.setAttribute("aria-busy", `${kind === "waiting"}`);
  };
  // The frame is hidden while the viewer has its place.
  const room = (frame.parentElement ?? frame).getBoundingClientRect();
  part("download").hidden = !file;
  if (file) offer(plate, file, file.slice(file.lastIndexOf(".") + 1), view.look);
  if (file && suits(view.look, room)) return put(preview, view.look.theme);

  put(thumbnail && themed(thumbnail), "waiting");
  try {
    const [paint, source] = await Promise.all([
      loadScript("painter", scripts.painter),
      gallery.source(plate),
    ]);
    if (turn !== asked) return;
    const request = { view: fitted(view, room), source };
    const painting = await paint(request);
    if (turn !== asked) return;
    if ("failure" in painting) throw new Error(painting.failure);
    URL.revokeObjectURL(drawnAddress);
    drawnAddress = URL.createObjectURL(painting.png);
    put(drawnAddress, "drawn", request.view.look);
    if (!file) offer(plate, drawnAddress, "png", request.view.look);
  } catch (error) {
    if (turn !== asked) return;
    put(preview ?? (thumbnail && themed(thumbnail)), view.look.theme);
    if (!file) part("viewer-status").textContent = `No large picture: ${(error as Error).message}.`;
  }
}
