// Maps made from colours of the user's choosing.
import { memoize } from "../memoize.js";
import { type ColourMap, type Rgb, rgbOf } from "./colour-map.js";

export const mixed = (from: Rgb, to: Rgb, share: number): Rgb => {
  const channel = (i: number): number => from[i] + share * (to[i] - from[i]);
  return [channel(0), channel(1), channel(2)];
};

/** From the page's colour to another. The same colours give the same function, which the kernels' caches compare. */
export const rampMap = memoize(4, (page: string, colour: string): ColourMap => {
  const [from, to] = [rgbOf(page), rgbOf(colour)];
  return (place) => mixed(from, to, place);
});

/** From negative through the page's colour to positive. */
export const signMap = memoize(4, (page: string, positive: string, negative: string): ColourMap => {
  const [up, down] = [rampMap(page, positive), rampMap(page, negative)];
  return (place) => (place < 0.5 ? down(1 - 2 * place) : up(2 * place - 1));
});

/** How far a quarter turn is from the mean of the two signs' colours, towards white; three quarters go to black. */
const [PALE, DEEP] = [0.75, 0.55];

/** Phases from positive through a pale colour to negative, and back through a deep one. */
export const phaseWheel = memoize(4, (positive: string, negative: string): ColourMap => {
  const [from, to] = [rgbOf(positive), rgbOf(negative)];
  return (place) => {
    const angle = 2 * Math.PI * place;
    const between = mixed(from, to, (1 - Math.cos(angle)) / 2);
    const aside = Math.sin(angle) ** 2;
    return place < 0.5
      ? mixed(between, [255, 255, 255], PALE * aside)
      : mixed(between, [0, 0, 0], DEEP * aside);
  };
});
