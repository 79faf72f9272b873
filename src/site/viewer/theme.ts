import type { ThemeName } from "../../../renderers/figure/theme.js";

/** Returns how to ask for the theme that `host` is in, and calls `changed` when it may be another. */
export function watchTheme(host: HTMLElement, changed: () => void): () => ThemeName {
  const prefersLight = matchMedia("(prefers-color-scheme: light)");
  prefersLight.addEventListener("change", changed);
  new MutationObserver(changed).observe(document.documentElement, {
    attributeFilter: ["data-theme"],
  });
  return () => {
    const scheme = getComputedStyle(host).colorScheme;
    if (scheme === "light" || scheme === "dark") return scheme;
    return prefersLight.matches ? "light" : "dark";
  };
}
