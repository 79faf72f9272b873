import { LIMITS } from "../../base/limits.js";
import { isRealValued } from "../../field/drawable.js";
import { DEFAULT_ENCLOSE, type SurfacePicture } from "../../pictures/volume/options.js";
import { prepare, type Source } from "../../sources/source.js";
import { element } from "../browser/dom.js";
import { axisArrows, legend, scaleBar } from "./marks.js";
import { startMesher } from "./mesher.js";
import type { SolidRequest } from "./solid.js";
import { openStage } from "./stage.js";
import type { PackedSource } from "./unpack.js";

type Options = "enclose" | "cutaway" | "camera" | "extent" | "grid" | "unit";

/** A state, and how to show it at first. Without `enclose`, the slider stays where it is. */
export interface ViewerInput extends Partial<Pick<SurfacePicture, Options>> {
  /** `packSource` makes any source fit for JSON. */
  readonly source: Source | PackedSource;
  /** The address of a picture, which stays until the first surface is ready. */
  readonly poster?: string;
  /** For those who cannot see it. */
  readonly name: string;
}

export interface Viewer {
  show(exhibit: ViewerInput): void;
}

/** Throws, with the reason, if the browser cannot show it. `failed` is for what goes wrong later. */
export type OpenViewer = (host: HTMLElement, failed: (reason: string) => void) => Viewer;

/** The view fits this many times the first surface, and draws back only for one that outgrows that. */
const ROOM = 1.1;

export const openViewer: OpenViewer = (host, failed) => {
  const canvas = element("canvas", { tabindex: 0, role: "img" });
  const marks = element("div", { class: "marks", "aria-hidden": "true" });
  const colours = element("p", { class: "legend" });
  const slider = element("input", { type: "range", min: 1, max: 99 });
  const share = element("output", { "aria-hidden": "true" });
  const cutBox = element("input", { type: "checkbox" });
  let exhibit: ViewerInput;
  let enclose = DEFAULT_ENCLOSE;
  let room = 0;
  /** Settled by an exhibit's first solid, so that the cut stays put while the slider moves. */
  let opening: Pick<SolidRequest, "cutaway" | "camera"> | undefined;

  const stage = openStage(canvas, (sight) =>
    marks.replaceChildren(axisArrows(sight), scaleBar(sight, exhibit.unit ?? "bohr")),
  );
  const request = startMesher({
    made(solid, { source }, final) {
      if (source !== exhibit.source) return;
      if (!opening) {
        stage.aim(solid.towards);
        room = ROOM * solid.radius;
        opening = { cutaway: solid.cutShape, camera: stage.angles() };
        cutBox.checked = solid.cutShape !== "none";
      }
      stage.show(solid, exhibit.extent ?? Math.max(room, solid.radius));
      host.setAttribute("aria-busy", `${!final}`);
    },
    failed: () => failed("this browser could not compute the surface"),
  });

  function compute(): void {
    const { source, grid, cutaway = "auto", camera } = exhibit;
    share.textContent = `${+(100 * enclose).toFixed(1)} %`;
    host.setAttribute("aria-busy", "true");
    request({ source, enclose, grid, cutaway, camera, ...opening });
  }

  slider.addEventListener("input", () => {
    enclose = slider.valueAsNumber / 100;
    compute();
  });
  cutBox.addEventListener("change", () => {
    const { cutaway = "auto" } = exhibit;
    const shape = cutaway === "auto" || cutaway === "none" ? "wedge" : cutaway;
    // The cut opens towards wherever the reader has turned.
    opening &&= { cutaway: cutBox.checked ? shape : "none", camera: stage.angles() };
    compute();
  });
  host.classList.add("viewer");
  host.replaceChildren(
    element(
      "div",
      { class: "view" },
      canvas,
      marks,
      element("p", { class: "busy" }, "Computing…"),
      element("p", { class: "hint" }, "Drag to turn, scroll or pinch to zoom"),
    ),
    element(
      "div",
      { class: "dials" },
      element("label", { class: "enclose" }, "Probability inside", slider, share),
      element("label", {}, cutBox, "Cut open"),
      colours,
    ),
  );

  return {
    show(next) {
      const hydrogen = next.source.kind === "hydrogen" ? prepare(next.source as Source) : undefined;
      if (hydrogen && hydrogen.resolution.highestShell > LIMITS.n.volume)
        throw new Error(`3D goes up to n = ${LIMITS.n.volume}`);
      [exhibit, opening, enclose] = [next, undefined, next.enclose ?? enclose];
      slider.valueAsNumber = 100 * enclose;
      canvas.ariaLabel = `${next.name} in 3D. The arrow keys turn it; plus and minus zoom.`;
      colours.replaceChildren(...legend(!hydrogen || isRealValued(hydrogen)));
      compute();
    },
  };
};
