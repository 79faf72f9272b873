import type { Point } from "../figure/figure.js";
import type { Text } from "../figure/rich-text.js";
import type { Tick } from "../figure/ticks.js";

/** A line plot as plain data, in the data's own units. */
export interface Plot extends Panel {
  readonly title: Text;
  readonly subtitle?: Text;
  /** Set at the top right, where it does not move as it changes: the time of a frame. */
  readonly stamp?: Text;
  /** Lines of small print at the foot. */
  readonly notes?: readonly Text[];
  /** More panels, stacked under the first. */
  readonly below?: readonly Panel[];
  /** The panels fill rows of so many; 1 by default. A row has the weight of its first. */
  readonly columns?: number;
}

export interface Panel {
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  /** In painting order. Whatever leaves the frame is cut off. */
  readonly layers: readonly Layer[];
  /** Height relative to the other panels; 1 by default. */
  readonly weight?: number;
  /** A colour behind the layers, in either theme. */
  readonly backdrop?: string;
}

/** A limit that is left out fits the layers. Give both to keep the frames of an animation still. */
export interface PlotAxis {
  readonly title?: Text;
  readonly from?: number;
  readonly to?: number;
  readonly log?: boolean;
  /** In place of the 1-2-5 ticks: names of columns, or none at all. */
  readonly ticks?: readonly Tick[];
  /** Ticks without numbers, for a panel whose neighbour shows them. */
  readonly unnumbered?: boolean;
}

/** A place in the theme's series of colours, one of its greys from strong to faint, or a fixed colour. */
export type Ink = number | "text" | "note" | "line" | `#${string}`;

interface Stroke {
  readonly ink?: Ink;
  readonly dashed?: boolean;
  /** Relative to the usual width. */
  readonly weight?: number;
  readonly opacity?: number;
}

/** A line through points. NaN breaks it; ±Infinity runs off the frame, as the wall of a box does. */
export interface Curve extends Stroke {
  readonly type: "curve";
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Its name in the legend, or beside it where there is one ink. */
  readonly label?: Text;
  /** Lengths of dashes and gaps, in place of those of `dashed`. */
  readonly pattern?: readonly number[];
  /** Shades the area between the curve and this y; −Infinity is the bottom of the frame. */
  readonly fillTo?: number;
  /** In place of the usual faint shade. */
  readonly fillOpacity?: number;
  /** Has no say in the limits: a potential that climbs far past the levels in it. */
  readonly unfitted?: boolean;
}

/** A horizontal line, across the frame unless it has ends. */
export interface Level extends Stroke {
  readonly type: "level";
  readonly y: number;
  readonly from?: number;
  readonly to?: number;
  /** Set to the right of the frame. Crowded labels move apart, and are thinned if they must be. */
  readonly label?: Text;
}

/** A vertical line across the frame. Its label stands above the frame, if earlier rules leave room. */
export interface Rule extends Stroke {
  readonly type: "rule";
  readonly x: number;
  readonly label?: Text;
}

/** A shaded rectangle, which spans the frame in a direction that is left out. */
export interface Band {
  readonly type: "band";
  readonly x?: readonly [from: number, to: number];
  readonly y?: readonly [from: number, to: number];
  readonly ink?: Ink;
  readonly opacity?: number;
  /** Its name in the legend. */
  readonly label?: Text;
}

export interface Arrow extends Stroke {
  readonly type: "arrow";
  readonly from: Point;
  readonly to: Point;
}

/** A dot, with its label on whichever side is free of curves and other labels. */
interface Marker {
  readonly type: "marker";
  readonly at: Point;
  readonly ink?: Ink;
  readonly label?: Text;
}

/** Words centred on a point. */
interface Note {
  readonly type: "note";
  /** They stand on the point instead, and are left out where a solid line would cross them. */
  readonly above?: boolean;
  readonly at: Point;
  readonly text: Text;
  readonly ink?: Ink;
}

export type Layer = Curve | Level | Rule | Band | Arrow | Marker | Note;
