import { element } from "../browser/dom.js";
import { makeDials, type Switch } from "./dials.js";
import { framingOf } from "./framing.js";
import type { ViewerInput, ViewerOptions } from "./input.js";
import { atomNames, axisArrows, axisLetters, keyItem, scaleBar, tickNote } from "./marks.js";
import { startMesher } from "./mesher.js";
import type { Solid } from "./solid/solid.js";
import { openStage, type Setting } from "./stage/stage.js";
import { watchTheme } from "./theme.js";

export type { ViewerInput };

export interface Viewer {
  show(exhibit: ViewerInput): void;
}

/** Throws, with the reason, if the browser cannot show it. `failed` is for what goes wrong later. */
export type OpenViewer = (host: HTMLElement, failed: (reason: string) => void) => Viewer;

const NESTED = [0.25, 0.5, 0.75];
const NO_LEVEL = { enclose: undefined, isovalue: undefined, levels: undefined };

/** What the reader has set. */
interface Wishes extends Pick<ViewerOptions, "axes" | "nodes"> {
  level?: Pick<ViewerOptions, "enclose" | "isovalue">;
  nested?: boolean;
  cut?: Pick<ViewerOptions, "cutaway" | "camera">;
}

export const openViewer: OpenViewer = (host, failed) => {
  const canvas = element("canvas", { tabindex: 0, role: "img" });
  const poster = element("img", { class: "poster", alt: "", hidden: "" });
  const [labels, marks] = ["labels", "marks"].map((kind) =>
    element("div", { class: kind, "aria-hidden": "true" }),
  );
  const progress = element("progress");
  const key = element("ul", { class: "legend" });
  const trouble = element("p", { class: "trouble", role: "status" });
  let exhibit: ViewerInput;
  let wishes: Wishes = {};
  /** The exhibit's first solid, which settles the view and the cut. */
  let first: Solid | undefined;
  let shown: { solid: Solid; setting: Setting } | undefined;

  const stage = openStage(canvas, (sight) => {
    if (!shown) return;
    const { axes } = shown.setting;
    marks.replaceChildren(axes ? "" : axisArrows(sight), scaleBar(sight, exhibit.unit ?? "bohr"));
    labels.replaceChildren(
      ...(axes ? axisLetters(sight, axes) : []),
      ...(exhibit.atomLabels ? atomNames(sight, shown.solid, canvas) : []),
    );
  });
  const theme = watchTheme(host, () => exhibit && compute());
  const mesher = startMesher({
    made(solid, final) {
      // The orbitals of one molecule keep the view that the reader has turned to.
      const isSameMolecule =
        solid.isMolecule && `${shown?.solid.camera.up}` === `${solid.camera.up}`;
      if (!first && !isSameMolecule) stage.aim(solid.camera, isUpright(solid));
      if (!first || final) dials.showLevel(solid, (first ?? solid).isovalue);
      first ??= solid;
      display(solid);
      poster.hidden = true;
      host.classList.remove("waiting", "empty");
      host.setAttribute("aria-busy", `${!final}`);
    },
    advanced(share) {
      progress.value = share;
    },
    failed(reason) {
      host.setAttribute("aria-busy", "false");
      if (first) trouble.textContent = `The last surface stays: ${reason}.`;
      else failed(reason);
    },
  });
  const dials = makeDials({
    slid: (level) => wish({ level, nested: false }),
    switched(name: Switch, on) {
      if (name === "nested") return wish({ nested: on });
      const { cutaway = "auto" } = exhibit;
      const shape = cutaway === "auto" || cutaway === "none" ? "wedge" : cutaway;
      // The cut opens towards wherever the reader has turned.
      if (name === "cut")
        return wish({ cut: { cutaway: on ? shape : "none", camera: stage.angles() } });
      wishes = { ...wishes, [name]: on };
      if (shown) display(shown.solid);
    },
    reset() {
      [wishes, first, shown] = [{}, undefined, undefined];
      mesher.forget();
      compute();
    },
  });

  const isUpright = ({ isMolecule }: Solid): boolean => !isMolecule || exhibit.camera !== undefined;
  const isNested = (): boolean => wishes.nested ?? exhibit.levels !== undefined;

  function display(solid: Solid): void {
    const axes = wishes.axes ?? solid.axes;
    const nodes = wishes.nodes ?? exhibit.nodes ?? false;
    const setting = { ...framingOf(exhibit, first ?? solid, solid, axes), nodes };
    shown = { solid, setting };
    dials.showSwitches({
      cut: (wishes.cut?.cutaway ?? solid.cutShape) !== "none",
      nested: exhibit.overlay ? undefined : isNested(),
      nodes: solid.nodes && nodes,
      axes,
    });
    const ticks = setting.axes ? [tickNote(setting.axes, exhibit.unit ?? "bohr")] : [];
    key.replaceChildren(...[...solid.key, ...ticks].map(keyItem));
    stage.show(solid, setting);
  }

  function compute(): void {
    const { source, others, name, poster, ...options } = exhibit;
    const level = isNested()
      ? { ...NO_LEVEL, levels: options.levels ?? NESTED }
      : { ...(wishes.level && NO_LEVEL), levels: undefined, ...wishes.level };
    // The cut stays put while the slider moves. Nested surfaces show the inside without one.
    const cut = wishes.cut ?? (first && !isNested() ? { cutaway: first.cutShape } : {});
    host.setAttribute("aria-busy", "true");
    progress.removeAttribute("value");
    trouble.textContent = "";
    mesher.request(exhibit, { ...options, ...level, ...cut, theme: theme() });
  }

  function wish(change: Wishes): void {
    wishes = { ...wishes, ...change };
    compute();
  }

  host.classList.add("viewer");
  host.replaceChildren(
    element(
      "div",
      { class: "view" },
      ...[canvas, poster, labels, marks],
      element("label", { class: "busy" }, "Computing", progress),
      element("p", { class: "hint" }, "Drag to turn, scroll or pinch to zoom"),
    ),
    ...[key, trouble, dials.panel],
  );
  // When it is next revealed, it may well be for something else.
  new ResizeObserver(() => {
    if (canvas.clientWidth === 0) shown = undefined;
  }).observe(canvas);

  return {
    show(next) {
      const { level, cut, ...kept } = wishes;
      const keepsLevel = level?.enclose && !(next.enclose ?? next.isovalue ?? next.levels);
      [exhibit, first, wishes] = [next, undefined, keepsLevel ? { ...kept, level } : kept];
      canvas.ariaLabel = `${next.name} in 3D. The arrow keys turn it; plus and minus zoom.`;
      poster.hidden = !next.poster || shown !== undefined;
      if (next.poster && !poster.hidden) poster.src = next.poster;
      host.classList.add("waiting");
      host.classList.toggle("empty", shown === undefined);
      mesher.forget();
      compute();
    },
  };
};
