import type { Plate } from "../catalogue.js";
import type { ViewerOptions } from "../viewer/input.js";
import type { Viewer } from "../viewer/viewer.js";
import { catalogue } from "./catalogue.js";
import { part } from "./dom.js";
import type { Opened } from "./gallery.js";
import { loadScript } from "./load-script.js";

/** The viewer starts as the picture looks. An atom's share is left to the viewer, which keeps the reader's. */
function optionsFor(plate: Plate): ViewerOptions {
  const view = catalogue().views[plate.view];
  if (view.view !== "surface") return { unit: view.unit };
  const { unit, isovalue, levels, colors, opacity, atoms, atomLabels, camera } = view;
  const enclose = plate.section === "molecules" && !(isovalue ?? levels) ? view.enclose : undefined;
  return { unit, enclose, isovalue, levels, colors, opacity, atoms, atomLabels, camera };
}

/** Connects the button that swaps the picture for the 3D viewer. Returns how to tell it the plate. */
export function connectTurning(): (opened: Opened | undefined) => void {
  const [button, host, status] = [part("turn"), part("viewer"), part("viewer-status")];
  let viewer: Viewer | undefined;
  let shown: Opened | undefined;
  let wanted = false;

  function reveal(turning: boolean): void {
    part("turn-label").textContent = turning ? "Back to the picture" : "Turn it in 3D";
    host.hidden = !turning;
    part("picture").hidden = turning;
  }

  function fallBack(reason: string): void {
    wanted = false;
    reveal(false);
    status.textContent = `No 3D here, so the picture stays: ${reason}.`;
  }

  async function update(): Promise<void> {
    status.textContent = "";
    if (!wanted || !shown || button.hidden) return reveal(false);
    const asked = shown;
    const { plate, gallery } = asked;
    try {
      const [open, source] = await Promise.all([
        loadScript("viewer", catalogue().scripts.viewer),
        gallery.source(plate),
      ]);
      // The reader may have moved on while the scripts were loading.
      if (!wanted || shown !== asked) return;
      const poster = part("picture").querySelector<HTMLImageElement>("img:not(.waiting)")?.src;
      viewer ??= open(host, fallBack);
      reveal(true);
      viewer.show({ ...optionsFor(plate), source, name: gallery.name(plate), poster });
    } catch (error) {
      fallBack((error as Error).message);
    }
  }

  button.addEventListener("click", () => {
    wanted = !wanted;
    update();
  });
  return (opened) => {
    shown = opened;
    wanted &&= opened !== undefined;
    button.hidden = opened?.plate.kind === "radial";
    update();
  };
}
