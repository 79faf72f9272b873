import type { Triple } from "../../kernels/field.js";
import type { Box, Mark, Point, TextMark } from "../figure/figure.js";
import { numberText, rich, type Text } from "../figure/rich-text.js";
import { isClearOf, roomOf } from "../figure/text-room.js";
import { type Theme, TYPE } from "../figure/theme.js";
import { type Camera, inView } from "./camera.js";

const AXES: readonly Triple[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const HEAD = { length: 15, halfWidth: 6 };
const LETTER_GAP = 19;
/** Where a letter may go, in gaps past its arrow's tip and aside from it, the best first. */
const LETTER_PLACES = [
  [1, 0],
  [0, 1.1],
  [0, -1.1],
  [0.7, 1.4],
  [0.7, -1.4],
  [2.4, 0],
];

/** Arrows of `length` along x, y and z, in `colours`. */
export function axisArrows(
  camera: Camera,
  [x, y]: Point,
  length: number,
  colours: readonly string[],
): Mark[] {
  // Points along the shafts, for letters to keep off.
  const taken = AXES.flatMap((axis) => {
    const [across, down] = inView(camera, axis);
    return [0.2, 0.4, 0.6, 0.8, 1].map(
      (share): Box => ({
        x: x + share * length * across,
        y: y + share * length * down,
        width: 0,
        height: 0,
      }),
    );
  });
  return AXES.flatMap((axis, i): Mark[] => {
    const [across, down] = inView(camera, axis);
    const shown = Math.hypot(across, down);
    // An axis that points at the camera is a dot, with its letter beside it.
    const [dx, dy] = shown > 0.02 ? [across / shown, down / shown] : [-Math.SQRT1_2, Math.SQRT1_2];
    const along = (distance: number, aside = 0): Point => [
      x + dx * distance - dy * aside,
      y + dy * distance + dx * aside,
    ];
    const tip = shown * length;
    const neck = Math.max(0, tip - HEAD.length);
    const colour = colours[i];
    // Two axes may be seen along one line: then the shorter has its letter at its side.
    const letters = LETTER_PLACES.map(([ahead, aside]): TextMark => {
      const [letterX, letterY] = along(tip + ahead * LETTER_GAP, aside * LETTER_GAP);
      return {
        type: "text",
        text: rich`*${"xyz"[i]}*`,
        at: [letterX, letterY + 0.27 * TYPE.label],
        size: TYPE.label,
        colour,
        align: "centre",
      };
    });
    const letter = letters.find((each) => isClearOf(taken, each)) ?? letters[0];
    taken.push(roomOf(letter));
    return [
      { type: "path", lines: [[[x, y], along(neck)]], stroke: colour, lineWidth: 3 },
      {
        type: "path",
        lines: [[along(tip), along(neck, HEAD.halfWidth), along(neck, -HEAD.halfWidth)]],
        closed: true,
        fill: colour,
      },
      letter,
    ];
  });
}

const LONGEST_BAR = 260;

/** A bar of 1, 2 or 5 times a power of ten, ending at `right`. */
export function scaleBar(
  [right, y]: Point,
  unitsPerLength: number,
  unit: Text,
  theme: Theme,
  longest = LONGEST_BAR,
): Mark[] {
  const most = longest / unitsPerLength;
  const decade = 10 ** Math.floor(Math.log10(most));
  const value = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
  const left = right - value * unitsPerLength;
  const end = (x: number): Point[] => [
    [x, y - 8],
    [x, y + 8],
  ];
  return [
    {
      type: "path",
      lines: [
        [
          [left, y],
          [right, y],
        ],
        end(left),
        end(right),
      ],
      stroke: theme.text,
      lineWidth: 2,
    },
    {
      type: "text",
      text: rich`${numberText(value)} ${unit}`,
      at: [(left + right) / 2, y - 18],
      size: TYPE.label,
      colour: theme.text,
      align: "centre",
    },
  ];
}
