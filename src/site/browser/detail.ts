import { type Catalogue, type CatalogueItem, itemId } from "../catalogue.js";
import { element, part } from "./dom.js";
import { equations } from "./equations.js";
import { factsOf, identityOf } from "./facts.js";
import { altText, heading } from "./labels.js";
import { loadScript } from "./load-script.js";
import { radialCurve } from "./radial-curve.js";
import { blockColour } from "./table.js";
import { connectTurning } from "./turning.js";

async function showFormula(plate: CatalogueItem, script: string): Promise<void> {
  const tex = equations(plate);
  const lines = tex.map(() => element("p"));
  part("formula").replaceChildren(...lines);
  const typeset = await loadScript("typesetter", script).catch(() => undefined);
  lines.forEach((line, index) => {
    if (typeset) typeset(tex[index], line);
    else line.textContent = tex[index];
  });
}

function showPicture(plate: CatalogueItem): void {
  const { preview, file, width, height, theme } = plate;
  part("picture").replaceChildren(
    element("img", { src: preview, class: theme, width, height, alt: altText(plate) }),
  );
  const extension = file.slice(file.lastIndexOf(".") + 1);
  Object.assign(part("download"), { href: file, download: `${itemId(plate)}.${extension}` });
  part("download-label").textContent = extension.toUpperCase();
  part("download-size").textContent = `, ${width} × ${height}`;
}

async function copyCommand(): Promise<void> {
  // Where the clipboard is out of reach, the selection is left for the reader to copy.
  getSelection()?.selectAllChildren(part("command"));
  try {
    await navigator.clipboard.writeText(part("command").textContent ?? "");
    part("copy").textContent = "Copied";
  } catch {
    part("copy").textContent = "Selected";
  }
}

/** Connects the dialog that shows one plate large. Returns how to fill it, or with none to close it. */
export function connectDetail({ scripts }: Catalogue): (plate: CatalogueItem | undefined) => void {
  const dialog = part<HTMLDialogElement>("detail");
  const turn = connectTurning(scripts.viewer);
  part("copy").addEventListener("click", copyCommand);
  return (plate) => {
    turn(plate);
    if (!plate) return dialog.close();
    dialog.style.cssText = blockColour(plate.orbital.l);
    showPicture(plate);
    part("name").replaceChildren(...heading(plate));
    part("numbers").replaceChildren(...identityOf(plate));
    part("facts").replaceChildren(...factsOf(plate));
    showFormula(plate, scripts.typesetter);
    part("curve").replaceChildren(radialCurve(plate));
    // Each word in a box of its own, so that no line breaks at a flag's dashes.
    const words = plate.command.split(/( )/);
    part("command").replaceChildren(
      ...words.map((word) => (word === " " ? word : element("span", {}, word))),
    );
    part("copy").textContent = "Copy";
    if (dialog.open) return;
    dialog.showModal();
    // On a phone, giving the focus to the notes has scrolled the picture away.
    part("sheet").scrollTop = 0;
  };
}
