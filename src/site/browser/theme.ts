import type { ThemeName } from "../../../renderers/figure/theme.js";

const KEY = "orbitals-theme";
const LIGHT_SYSTEM = "(prefers-color-scheme: light)";

export function pageTheme(): ThemeName {
  const { theme } = document.documentElement.dataset;
  return (theme ? theme === "light" : matchMedia(LIGHT_SYSTEM).matches) ? "light" : "dark";
}

/** Follows the system's theme until the button is pressed, and then remembers the choice. */
export function connectTheme(button: HTMLElement, changed: () => void): void {
  const { dataset } = document.documentElement;
  const other = (): ThemeName => (pageTheme() === "light" ? "dark" : "light");
  const label = (): void => button.setAttribute("aria-label", `Switch to the ${other()} theme`);
  const update = (): void => {
    label();
    changed();
  };
  matchMedia(LIGHT_SYSTEM).addEventListener("change", update);
  button.addEventListener("click", () => {
    const theme = other();
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    update();
  });
  withStorage((storage) => {
    const theme = storage.getItem(KEY);
    if (theme === "light" || theme === "dark") dataset.theme = theme;
  });
  label();
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // A browser that blocks storage keeps the choice for this visit only.
  }
}
