import { orbitalState } from "../../hydrogen/state.js";
import { hydrogenSource } from "../../sources/hydrogen/source.js";
import type { CatalogueItem } from "../catalogue.js";
import type { Viewer } from "../viewer/viewer.js";
import { part } from "./dom.js";
import { plainName } from "./labels.js";
import { loadScript } from "./load-script.js";

/** Connects the button that swaps the picture for the 3D viewer. Returns how to tell it the plate. */
export function connectTurning(script: string): (plate: CatalogueItem | undefined) => void {
  const [button, host, status] = [part("turn"), part("viewer"), part("viewer-status")];
  let viewer: Viewer | undefined;
  let shown: CatalogueItem | undefined;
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
    try {
      const open = await loadScript("viewer", script);
      // The reader may have moved on while the script was loading.
      if (!wanted || !shown || button.hidden) return;
      viewer ??= open(host, fallBack);
      reveal(true);
      viewer.show({
        source: hydrogenSource(orbitalState(shown.orbital, shown.atom)),
        name: plainName(shown),
      });
    } catch (error) {
      fallBack((error as Error).message);
    }
  }

  button.addEventListener("click", () => {
    wanted = !wanted;
    update();
  });
  return (plate) => {
    shown = plate;
    wanted &&= plate !== undefined;
    button.hidden = plate?.kind === "radial";
    update();
  };
}
