/** A run of text in one style. */
export interface Span {
  readonly text: string;
  /** Set in italic, as a variable is. */
  readonly italic?: boolean;
  /** Size relative to the line's. */
  readonly size?: number;
  /** Height above the line's baseline, relative to the line's size. */
  readonly rise?: number;
}

export type RichText = readonly Span[];

/** A plain string is always shown as it is, so users' text needs no escaping. */
export type Text = string | RichText;

const SCRIPT = { size: 0.72, "^": 0.38, _: -0.2 };

export const spansOf = (text: Text): RichText => (typeof text === "string" ? [{ text }] : text);

/**
 * Builds text from a template in which *x* is a variable, _{…} a subscript and ^{…} a superscript.
 * Values put into the template are never read as markup.
 */
export function rich(template: TemplateStringsArray, ...values: (Text | number)[]): RichText {
  const spans: Span[] = [];
  const scripts = [{ size: 1, rise: 0 }];
  let italic = false;
  const append = (span: Span): void => {
    const { size, rise } = scripts[scripts.length - 1];
    if (span.text === "") return;
    spans.push({
      text: span.text,
      italic: italic || span.italic === true,
      size: size * (span.size ?? 1),
      rise: rise + size * (span.rise ?? 0),
    });
  };
  template.forEach((part, index) => {
    for (const token of part.split(/(\*|[_^]\{|\})/)) {
      const { size, rise } = scripts[scripts.length - 1];
      if (token === "*") italic = !italic;
      else if (token === "}" && scripts.length > 1) scripts.pop();
      else if (token === "^{" || token === "_{") {
        scripts.push({
          size: size * SCRIPT.size,
          rise: rise + size * SCRIPT[token[0] as "^" | "_"],
        });
      } else append({ text: token });
    }
    const value = values[index] ?? "";
    spansOf(typeof value === "number" ? withMinus(`${value}`) : value).forEach(append);
  });
  return spans;
}

export const withMinus = (text: string): string => text.replaceAll("-", "−");

/** A number to `digits` significant digits: 0.25, −120, 10⁻⁵ or 3.8×10⁻⁵. */
export function numberText(value: number, digits = 6): RichText {
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  if (value === 0 || (exponent >= -3 && exponent < 5))
    return rich`${Number(value.toPrecision(digits))}`;
  if (Math.abs(mantissa) === 1) return rich`${mantissa * 10}^{${exponent}}`;
  return rich`${mantissa}×10^{${exponent}}`;
}

export const joined = (parts: readonly Text[], between: string): RichText =>
  parts.flatMap((part, i) => rich`${i > 0 ? between : ""}${part}`);

/** Keeps an exponent or a bar clear of an italic letter that leans into it. */
export const HAIR = "\u200a";
