const KEY = "orbitals-theme";

/** Follows the system's theme until the button is pressed, and then remembers the choice. */
export function connectTheme(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: light)");
  const other = (): string =>
    (dataset.theme ?? (system.matches ? "light" : "dark")) === "light" ? "dark" : "light";
  const label = (): void => button.setAttribute("aria-label", `Switch to the ${other()} theme`);
  system.addEventListener("change", label);
  button.addEventListener("click", () => {
    const theme = other();
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    label();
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
