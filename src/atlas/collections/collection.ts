import type { GenericSchema } from "valibot";
import type { Box, Mark } from "../../../renderers/figure/figure.js";
import type { Theme } from "../../../renderers/figure/theme.js";
import type { Schema, ValuesOf } from "../../options/option.js";
import type { ViewPicture, ViewValues } from "../../pictures/views.js";
import type { LooseDrawing } from "../../work/worker.js";
import type { KindName } from "../kinds.js";
import type { ListedFile, SourceFile } from "../store/files.js";
import type { Recipe, ViewOptions } from "../store/recipe.js";

/** What one picture of an atlas shows. It is drawn again when any of this changes. */
export interface Item<State = unknown> {
  readonly kind: KindName;
  /** Plain data, which the manifest holds as it is. */
  readonly state: State;
  /** What the atlas must keep to draw it again: see `sourceFile`. Items may share them. */
  readonly sources?: readonly SourceFile[];
}

/** What a run of `render` asks for. */
export interface Selection<State> {
  readonly items: readonly Item<State>[];
  /** Goes into the recipes. */
  readonly atom?: Recipe["atom"];
  /** What was assumed of the input. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
  /** A line for each input that cannot be used. The other inputs are drawn, and then the run fails. */
  readonly refusals?: readonly string[];
}

/** What an item's picture is made of, beside the item. */
export interface Ingredients {
  /** The recipe's options, with their defaults. */
  readonly view: ViewOptions;
  readonly atom?: Recipe["atom"];
  /** One of the item's sources, checked against its checksum. */
  read(file: SourceFile): Promise<Uint8Array>;
}

/** One picture of an atlas, drawn or not. Its size in pixels is `recipe.options.look`'s. */
export interface Planned<State = unknown> extends Item<State> {
  readonly collection: Collection<State>;
  /** Within the atlas's folder, with forward slashes. */
  readonly path: string;
  readonly recipe: Recipe;
}

/** A picture that is in its file. */
export interface Entry<State = unknown> extends Planned<State>, ListedFile {
  /** Half the width of the box it shows, in Bohr radii. */
  readonly extent?: number;
}

export interface PosterStyle {
  readonly colours: Theme;
  /** The user's own. */
  readonly title?: string;
}

/** Shrunk, a picture's own labels would be specks, so it is drawn again at its size on the poster. */
export interface PosterCell {
  readonly box: Box;
  readonly entry: Entry;
  /** For one that is large enough to keep its text. */
  readonly labelled?: boolean;
  /** Changes the picture, as to a scale that it shares with the others. */
  adjust?(picture: ViewPicture): ViewPicture;
}

/** What is known of a cell's picture only once it is drawn. */
export type DrawnCell = Omit<LooseDrawing, "figure">;

/** A collection's layout of its pictures, in hundredths of a picture's width. */
export interface Poster {
  readonly width: number;
  readonly height: number;
  /** The width of a picture, where that is not 100, and the pixels that it gets by default. */
  readonly cell?: { readonly width: number; readonly pixels: number };
  readonly cells: readonly PosterCell[];
  /** What lies under the pictures. They cover it, so they need its colour as their background. */
  readonly ground?: readonly Mark[];
  /** Text and lines, which go over the pictures. */
  marks(drawn: readonly DrawnCell[]): Mark[];
}

/**
 * A family of things that an atlas can hold. Every command loads this object, so its methods
 * import what is slow to load.
 */
export interface Collection<State = unknown, Options extends Schema = Schema> {
  /** In manifests, and for `sheet --collection`. */
  readonly name: string;
  /** Its options of `render`. Collections may share some; those of the others are refused. */
  readonly options: Options;
  readonly defaultKinds: readonly KindName[];
  /** Whether a run is for this collection. One that none claims is for hydrogen. */
  claims?(operands: readonly string[], values: ValuesOf<Options>): boolean;
  /** The same on every machine and for every shard. It writes nothing. */
  select(
    operands: readonly string[],
    values: ValuesOf<Options>,
    kinds: readonly KindName[],
    signal?: AbortSignal,
  ): Promise<Selection<State>>;
  /** A kind's options come with the defaults of an atom's orbitals; this puts in the collection's own. */
  settle?(
    view: ViewOptions,
    asked: Pick<ViewValues<"surface">, "enclose"> & Pick<ViewValues<"slice">, "plane">,
  ): ViewOptions;

  /** Checks a state that is read from a manifest, and settles the order of its keys. */
  readonly state: GenericSchema<unknown, State>;
  /** Throws if an item of a manifest has fields that do not suit each other. */
  check?(item: Item<State>, recipe: Recipe): void;
  /** The name of an item's file, without folder or extension. */
  stem(item: Item<State>): string;
  /** Matches the stems, so that `verify` knows a picture that the manifest leaves out. */
  readonly stems: RegExp;
  /** The order of one kind's pictures. */
  compare(a: State, b: State): number;
  /** The file that a picture shows. A run removes the pictures of that name with another digest. */
  input?(state: State): { readonly name: string; readonly digest: string };

  /** Items with one key are drawn back to back on one thread, and fall into one shard. */
  group(item: Item<State>): string;
  /** The time to draw a group, relative to the time to encode a picture. Plain arithmetic only. */
  cost(group: readonly Item<State>[]): number;
  picture(item: Item<State>, ingredients: Ingredients): ViewPicture | Promise<ViewPicture>;
  /** Lays out the pictures of one kind, which come in order. */
  poster(entries: readonly Entry<State>[], style: PosterStyle): Promise<Poster>;
  /** The same on pages whose width is `shape` times their height, for a PDF. */
  pages?(entries: readonly Entry<State>[], style: PosterStyle, shape: number): Promise<Poster[]>;
}

/** Ties a collection's methods to the types of its state and its options. */
export const defineCollection = <State, Options extends Schema>(
  collection: Collection<State, Options>,
): Collection<State, Options> => collection;
