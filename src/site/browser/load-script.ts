import type { SourcePart } from "../molecules/parts.js";
import type { Paint } from "../painter/painter.js";
import type { OpenViewer } from "../viewer/viewer.js";
import { element } from "./dom.js";

/** What each script that is loaded late hands to the page. */
export interface LateScripts {
  typesetter: (tex: string, into: HTMLElement) => void;
  viewer: OpenViewer;
  painter: Paint;
  /** A part of what a picture of a molecule shows, under the address of its script. */
  [address: `site/${string}`]: SourcePart;
}

declare global {
  var orbitals: Partial<LateScripts> | undefined;
}

const loading = new Map<string, Promise<unknown>>();

/** Loads a classic script once: a page opened from a file may not import modules. */
export async function loadScript<Name extends keyof LateScripts>(
  name: Name,
  src: string,
): Promise<LateScripts[Name]> {
  if (!loading.has(src)) {
    const script = document.head.appendChild(element("script", { src }));
    loading.set(
      src,
      new Promise((settle) => {
        script.onload = settle;
        script.onerror = settle;
      }),
    );
  }
  await loading.get(src);
  const provided = globalThis.orbitals?.[name];
  if (provided) return provided;
  loading.delete(src);
  throw new Error(`${src} could not be loaded`);
}

export function provide<Name extends keyof LateScripts>(
  name: Name,
  value: LateScripts[Name],
): void {
  globalThis.orbitals = { ...globalThis.orbitals, [name]: value };
}
