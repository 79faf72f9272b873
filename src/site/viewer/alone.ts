import { pageData, part } from "../browser/dom.js";
import { openViewer, type ViewerInput } from "./viewer.js";

function reveal(turning: boolean): void {
  part("viewer").hidden = !turning;
  part("picture").hidden = turning;
}

function fallBack(reason: string): void {
  reveal(false);
  part("viewer-status").textContent = `No 3D here, so the picture stays: ${reason}.`;
}

try {
  openViewer(part("viewer"), fallBack).show({
    ...pageData<ViewerInput>("exhibit"),
    poster: part<HTMLImageElement>("still").src,
  });
  reveal(true);
} catch (error) {
  fallBack((error as Error).message);
}
