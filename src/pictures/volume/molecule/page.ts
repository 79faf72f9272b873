// The page of a molecule. Its words keep to the top and the foot, since molecules are wide.
import { type Box, isCompact, type Mark } from "../../../../renderers/figure/figure.js";
import { checkRoom } from "../../../../renderers/figure/legibility.js";
import { joined, type Text } from "../../../../renderers/figure/rich-text.js";
import { roomsOf } from "../../../../renderers/figure/text-room.js";
import { LEADING, TYPE } from "../../../../renderers/figure/theme.js";
import type { Frame } from "../../../../renderers/volume/framing.js";
import { axisArrows, scaleBar } from "../../../../renderers/volume/guides.js";
import { BOHRS_PER } from "../../../base/units.js";
import type { Drawable } from "../../../field/drawable.js";
import { prepare } from "../../../sources/source.js";
import { backgroundOf, type Drawing, figureOf, pageOf, smallPrint, themeOf } from "../../look.js";
import { atomLabels, crowdedLabels } from "../../page/atom-labels.js";
import { blankness } from "../../page/blank.js";
import { bannerOf, COMPACT_MARGIN, noteStyle, textLines } from "../../page/heading.js";
import { subjectHeading } from "../../page/subject-heading.js";
import { UNIT_SYMBOLS } from "../../page/unit-text.js";
import { axisColours, showsAxes } from "../axes.js";
import { axisLabels } from "../axis-labels.js";
import { missingSurfaces } from "../isosurface.js";
import { colourKey } from "../keys.js";
import { colouredBy, hasPanels, type VolumePicture } from "../options.js";
import { panelFrames, panelLabels } from "../panels.js";
import { type Shot, shoot } from "../shots.js";
import { isovalueText, legendOf, moleculeKey, surfaceNotes } from "./keys.js";

const LINE = LEADING * TYPE.note;
const FILL = 0.9;
/** Between words and the molecule. */
const GAP = 14;
/** The margin, the longest scale bar, the arrows with the side of their room, and the width kept for the keys. */
const SIZES = {
  usual: { margin: 58, bar: 260, arrow: 44, arrows: 160, keys: 480 },
  compact: { margin: COMPACT_MARGIN, bar: 130, arrow: 0, arrows: 0, keys: 420 },
};

const sizesOf = ({ look }: VolumePicture) => SIZES[isCompact(pageOf(look)) ? "compact" : "usual"];

const footOf = (picture: VolumePicture): number =>
  pageOf(picture.look).height - Math.min(44, sizesOf(picture).margin + 8);

function bannerFor(picture: VolumePicture, drawables: readonly Drawable[]) {
  const { margin, arrows } = sizesOf(picture);
  const { cutaway } = picture;
  const notes = cutaway === "auto" || cutaway === "none" ? [] : [`One ${cutaway} cut away`];

  return bannerOf(subjectHeading(drawables, notes, picture), picture.look, margin, arrows);
}

/** The lines that the colour key takes, under the one about the surface. */
function keyLines(picture: VolumePicture, drawables: readonly Drawable[]): number {
  if (picture.overlay) return 1.25 * (drawables.length + 1);
  if (drawables[0].gridded?.colouredBy) return 2.9;
  if (colouredBy(picture) !== "phase") return 2;
  return drawables.every(({ quantity }) => quantity && !quantity.signed) ? 0 : 1.1;
}

/** They depend on no orbital's values or words, so that all pictures of a molecule can share a scale. */
function framesOf(picture: VolumePicture, drawables: readonly Drawable[]): Frame[] {
  const page = pageOf(picture.look);
  const { width, height } = page;
  const { margin, bar, arrows, keys } = sizesOf(picture);
  const { bare } = picture.look;
  const top = bare ? 0 : bannerFor(picture, drawables).height - GAP / 2;
  const foot = bare ? height : footOf(picture) - (keyLines(picture, drawables) + 0.8) * LINE - GAP;
  if (hasPanels(picture)) {
    const area = { x: 0, y: top, width, height: foot - top };
    return panelFrames(picture, area, !bare);
  }
  const corners: Box[] = [
    { x: 0, y: foot, width: Math.min(margin + keys, 0.49 * width), height: height - foot },
    { x: width - margin - bar, y: footOf(picture) - 2 * LINE, width: margin + bar, height },
    { x: width - arrows - margin / 2, y: 0, width: arrows + margin, height: arrows + GAP },
  ];
  const narrow = margin + keys > 0.49 * width;
  const bottom = bare ? height : narrow ? foot : footOf(picture);
  const box = { x: 0, y: top, width, height: bottom - top };
  checkRoom(box, page);
  return [{ box, fill: bare ? [FILL, FILL] : [FILL, 0.97], corners: bare ? [] : corners }];
}

function wordsOf(
  picture: VolumePicture,
  drawables: readonly Drawable[],
  frames: readonly Frame[],
  shots: readonly Shot[],
): Mark[] {
  const { look, unit } = picture;
  const theme = themeOf(look);
  const { margin, bar, arrow, arrows } = sizesOf(picture);
  const [{ width }, foot] = [pageOf(look), footOf(picture)];
  const [{ scene, unitsPerBohr }] = shots;
  const hasSurface = picture.view === "surface" || picture.style === "solid";
  const notesOf = (i: number): Text[] => [
    ...(drawables[i].label.panelNotes ?? []),
    ...(hasSurface ? [isovalueText(shots[i], drawables[i], unit)] : []),
  ];
  const oneView = shots.every((shot) => `${shot.scene.camera.up}` === `${scene.camera.up}`);
  return [
    ...bannerFor(picture, drawables).marks,
    ...(shots.length > 1
      ? panelLabels(picture, frames, shots, smallPrint(look, [notesOf])[0])
      : []),
    ...(picture.overlay ? colourKey(picture, [margin, foot]) : []),
    ...smallPrint(look, [
      ...textLines(
        [joined(surfaceNotes(picture, drawables, shots), ", ")],
        [margin, foot - keyLines(picture, drawables) * LINE],
        width - 3 * margin - bar,
        noteStyle(theme),
      ),
      ...(picture.overlay ? [] : moleculeKey(picture, drawables, scene.colouring, [margin, foot])),
      ...scaleBar(
        [width - margin - GAP / 2, foot - 8],
        unitsPerBohr * BOHRS_PER[unit],
        UNIT_SYMBOLS[unit],
        theme,
        bar,
      ),
      ...(arrow > 0 && oneView && !showsAxes(picture)
        ? axisArrows(
            scene.camera,
            [width - (margin + arrows) / 2, arrows / 2 + GAP],
            arrow,
            axisColours(picture),
          )
        : []),
    ]),
  ];
}

export function drawMolecule(picture: VolumePicture): Drawing {
  const { look, extent } = picture;
  const drawables = picture.sources.map(prepare);
  const frames = framesOf(picture, drawables);
  const shots = shoot(picture, frames);
  const images = shots.map(({ image }) => image);
  // In a box of the user's choosing, the molecule may reach under the text.
  const casing = extent ? backgroundOf(look) : undefined;
  const words = (look.bare ? [] : wordsOf(picture, drawables, frames, shots)).map((mark) =>
    mark.type === "text" ? { ...mark, casing } : mark,
  );
  const missing = missingSurfaces(picture, drawables);
  const named = picture.atomLabels ? shots.map(({ drawable }) => drawable) : [];
  const labels = named.flatMap(({ nuclei }, i) => {
    const { scene, unitsPerBohr } = shots[i];
    const spots = nuclei.map(({ name }, j) => ({
      name,
      at: shots[i].nuclei[j],
      radius: (scene.solids?.[j]?.radius ?? 0) * unitsPerBohr,
    }));
    return atomLabels(spots, look, { panel: frames[i].box, taken: roomsOf(words), unitsPerBohr });
  });
  const ofAxes = shots.flatMap(({ axes }, i) =>
    axisLabels(picture, axes, frames[i].box, roomsOf([...words, ...labels])),
  );
  return {
    figure: figureOf(look, [...images, ...labels, ...ofAxes, ...words]),
    extent: Math.min(frames[0].box.width, frames[0].box.height) / 2 / shots[0].unitsPerBohr,
    legend: () => legendOf(picture, shots[0]),
    warnings: [
      ...(missing.length > 0 ? missing : (blankness(images, extent) ?? [])),
      ...new Set(drawables.flatMap(({ gridded }) => gridded?.caveat ?? [])),
      ...crowdedLabels(named.flatMap(({ nuclei }) => nuclei).length, labels.length),
    ],
  };
}
