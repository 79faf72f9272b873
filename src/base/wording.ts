import { closest, distance } from "fastest-levenshtein";

/** "a, b or c" */
export function listed(items: readonly (string | number)[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join();
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "1 picture", "1,200 pictures" */
export function counted(count: number, noun: string): string {
  return `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** " (did you mean …?)" if `typed` is close to one of `names`, else nothing. */
export function suggestion(typed: string, names: readonly string[]): string {
  const nearest = closest(typed, names);
  const close = distance(typed, nearest) <= Math.min(2, typed.length / 2);
  return close ? ` (did you mean ${nearest}?)` : "";
}

/** "830 B", "1.2 MB", "286 MB" */
export function fileSize(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(4, Math.floor((`${rounded}`.length - 1) / 3));
  return `${Number((rounded / 1000 ** power).toPrecision(3))} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}
