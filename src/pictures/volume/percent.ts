/** A share of the probability. Near the ends a decimal is needed, since no surface holds all or nothing. */
export function percentText(share: number): string {
  const rounded = Number((100 * share).toFixed(share > 0.99 || share < 0.01 ? 1 : 0));
  return rounded === 0 ? "< 0.1" : rounded === 100 ? "> 99.9" : `${rounded}`;
}
