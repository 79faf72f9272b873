import { element, part } from "./dom.js";
import type { Opened } from "./gallery.js";
import { showPicture } from "./picture.js";
import { connectTurning } from "./turning.js";

interface Detail {
  /** Without a plate, it closes. */
  show(opened: Opened | undefined): void;
  /** For when the theme has changed. */
  redraw(): void;
}

/** A window that is being dragged wider comes to rest first. In milliseconds. */
const RESIZE_PAUSE = 200;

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

function showNotes(dialog: HTMLElement, { plate, gallery, all }: Opened): void {
  const {
    colour,
    heading,
    subheading,
    body,
    remark = [],
    siblings = [],
  } = gallery.notes(plate, all);
  dialog.style.setProperty("--block", colour);
  part("name").replaceChildren(...heading);
  part("numbers").replaceChildren(...subheading);
  part("about").replaceChildren(...body);
  part("remark").replaceChildren(...remark);
  part("siblings").replaceChildren(...siblings);
  // Each word in a box of its own, so that no line breaks at a flag's dashes.
  const words = plate.command.split(/( )/);
  part("command").replaceChildren(
    ...words.map((word) => (word === " " ? word : element("span", {}, word))),
  );
  part("copy").textContent = "Copy";
}

/** Connects the dialog that shows one plate large. */
export function connectDetail(): Detail {
  const dialog = part<HTMLDialogElement>("detail");
  const turn = connectTurning();
  let shown: Opened | undefined;
  let [drawnWidth, timer] = [0, 0];

  function redraw(): void {
    drawnWidth = innerWidth;
    if (shown) showPicture(shown.plate, shown.gallery);
  }

  part("copy").addEventListener("click", copyCommand);
  addEventListener("resize", () => {
    clearTimeout(timer);
    // A phone's height changes with every scroll, as its address bar comes and goes.
    if (innerWidth !== drawnWidth) timer = window.setTimeout(redraw, RESIZE_PAUSE);
  });
  return {
    redraw,
    show(opened) {
      shown = opened;
      turn(opened);
      if (!opened) return dialog.close();
      const followedLink = document.activeElement?.closest("#about, #siblings");
      showNotes(dialog, opened);
      if (!dialog.open || followedLink) {
        // The link that had the focus is gone. On a phone, the picture is above the notes.
        if (dialog.open) part("notes").focus({ preventScroll: true });
        else dialog.showModal();
        part("sheet").scrollTop = 0;
      }
      part("siblings")
        .querySelector("[aria-current=true]")
        ?.scrollIntoView({ block: "nearest", inline: "center" });
      redraw();
    },
  };
}
