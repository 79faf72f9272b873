import { ANIMATE_OPTIONS, planAnimation } from "../animation/options.js";
import { ATLAS_OPTIONS } from "../atlas/options.js";
import type { AtlasSummary } from "../atlas/summary.js";
import { InputError, isInputError } from "../base/errors.js";
import { EXPORT_OPTIONS, planExport } from "../export/plan.js";
import { stateStem } from "../hydrogen/state-text.js";
import { type InputOf, readOptions, type Schema, type ValuesOf } from "../options/option.js";
import type { StateValues } from "../sources/hydrogen/options.js";
import { stemOf } from "../sources/molecule/choice.js";
import type { Subject } from "../sources/subject.js";
import type { Context, Work } from "../work/work.js";
import { callable, having, object, optional } from "./arguments.js";
import { optionWords } from "./options.js";
import type { FileBytes, SurfaceOptions } from "./pictures.js";
import type { RunOptions } from "./run-options.js";
import {
  type Drawn,
  isOrbitalInput,
  type OrbitalInput,
  readSource,
  type StateOptions,
  tripleText,
} from "./states.js";

export interface AtlasOptions extends RunOptions, InputOf<typeof ATLAS_OPTIONS> {}
export interface AnimationOptions
  extends RunOptions,
    InputOf<typeof ANIMATE_OPTIONS>,
    Pick<SurfaceOptions, "colorBy"> {}
export interface ExportOptions extends RunOptions, StateOptions, InputOf<typeof EXPORT_OPTIONS> {}

/** A shell (4), a subshell ("3d"), an orbital, or whatever else `orbitals render` takes. */
type AtlasName = string | number | OrbitalInput;

/** Lends `work` a context, and has it fail in the library's way. */
export async function run<Options extends RunOptions, Value>(
  given: Options,
  work: (
    options: Omit<Options, keyof RunOptions>,
    context: Context,
    printed: Uint8Array[],
  ) => Promise<Value>,
): Promise<Value> {
  object(given, "set of options");
  const { signal, onProgress, onWarning, ...options } = given;
  optional(having("an AbortSignal", "throwIfAborted"))(signal ?? undefined, "signal");
  optional(callable)(onProgress ?? undefined, "onProgress");
  optional(callable)(onWarning ?? undefined, "onWarning");
  try {
    const { programContext } = await import("./context.js");
    signal?.throwIfAborted();
    const printed: Uint8Array[] = [];
    return await work(options, programContext(given, printed), printed);
  } catch (error) {
    // Work that is cut short fails in ways that are no news.
    signal?.throwIfAborted();
    if (isInputError(error)) error.message = optionWords(error.message);
    throw error;
  }
}

function operandOf(name: AtlasName): string {
  if (isOrbitalInput(name)) return tripleText(name);
  if (typeof name === "string" || typeof name === "number") return `${name}`;
  throw new InputError('give each name as text, such as "3d", as a shell, or as { n, l, m }');
}

/** Draws an atlas into the folder `output`, as `orbitals render` does, on threads of its own. */
export function renderAtlas(options?: AtlasOptions): Promise<AtlasSummary>;
export function renderAtlas(
  names: AtlasName | readonly AtlasName[],
  options?: AtlasOptions,
): Promise<AtlasSummary>;
export function renderAtlas(
  first: AtlasName | readonly AtlasName[] | AtlasOptions = {},
  second?: AtlasOptions,
): Promise<AtlasSummary> {
  const named = second !== undefined || typeof first !== "object" || Array.isArray(first);
  const [names, given] = (named ? [[first].flat(), second ?? {}] : [[], first]) as [
    AtlasName[],
    AtlasOptions,
  ];
  return run(given, async (options, context) => {
    const { planOrder } = await import("../atlas/order.js");
    const { renderOrder } = await import("../atlas/render.js");
    const order = await planOrder(
      names.map(operandOf),
      readOptions(ATLAS_OPTIONS, options),
      context.signal,
    );
    const summary = await renderOrder(order, context);
    const [warnings, refused] = [summary.warnings, summary.refused].map((lines) =>
      lines.map(optionWords),
    );
    return { ...summary, warnings, refused };
  });
}

/** Writes one state's file to `output`, or else returns its bytes. */
function runOnState<Options extends Schema>(
  input: Drawn,
  given: RunOptions & { readonly output?: string },
  schema: Options,
  plan: (
    subject: Subject,
    values: ValuesOf<Options> & StateValues,
  ) => Promise<{ work: Work; path: string }>,
): Promise<string | FileBytes> {
  return run(given, async ({ output, ...options }, context, printed) => {
    if (output === "-") throw new InputError("leave out output to get the file's bytes");
    const settings: StateOptions & { output: string } = { ...options, output: output ?? "-" };
    const [source, values] = readSource(input, schema, settings);
    const stem = "state" in source ? stateStem([source.state], values.unit) : stemOf([source]);
    const subject = { sources: [source], stem };
    const { work, path } = await plan(subject, values);
    await work(context);
    return output === undefined ? (Buffer.concat(printed) as FileBytes) : path;
  });
}

/** What `orbitals animate` makes: with `output` it resolves to the path written, else to the bytes. */
export function renderAnimation(
  state: Drawn,
  options: AnimationOptions & { readonly output: string },
): Promise<string>;
export function renderAnimation(
  state: Drawn,
  options?: AnimationOptions & { readonly output?: undefined },
): Promise<FileBytes>;
export function renderAnimation(
  state: Drawn,
  options?: AnimationOptions,
): Promise<string | FileBytes>;
export function renderAnimation(state: Drawn, options: AnimationOptions = {}) {
  return runOnState(state, options, ANIMATE_OPTIONS, planAnimation);
}

/** What `orbitals export` makes: with `output` it resolves to the path written, else to the bytes. */
export function exportState(
  state: Drawn,
  options: ExportOptions & { readonly output: string },
): Promise<string>;
export function exportState(
  state: Drawn,
  options?: ExportOptions & { readonly output?: undefined },
): Promise<FileBytes>;
export function exportState(state: Drawn, options?: ExportOptions): Promise<string | FileBytes>;
export function exportState(state: Drawn, options: ExportOptions = {}) {
  return runOnState(state, options, EXPORT_OPTIONS, planExport);
}
