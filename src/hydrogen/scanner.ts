import { InputError, isInputError } from "../base/errors.js";

/** Characters of the expression shown on each side of the mark. */
const SHOWN = 36;

/** A state that cannot be read. Under its first line, the message shows the text with a mark. */
export class StateSyntaxError extends InputError {
  /** The index in the text where the trouble starts. */
  readonly position: number;

  constructor(reason: string, text: string, position: number) {
    const [from, to] = [Math.max(0, position - SHOWN), position + SHOWN];
    const before = (from > 0 ? "…" : "") + text.slice(from, position);
    const line = before + text.slice(position, to) + (to < text.length ? "…" : "");
    const printable = line.replace(/[\p{Cc}\p{Cf}\s]/gu, " ");
    super(`${reason}\n  ${printable}\n  ${" ".repeat([...before].length)}^`);
    this.position = position;
  }
}

/** Typeset characters that Unicode's compatibility forms do not make plain. */
const PLAIN: Readonly<Record<string, string>> = {
  "−": "-",
  "–": "-",
  "‐": "-",
  "·": "*",
  "×": "*",
  "∣": "|",
  "⟩": ">",
  "〉": ">",
};

/** TeX and HTML, and what stands in for each: the sign, then a filler to the same length. */
const MARKUP: readonly (readonly [markup: RegExp, sign: string, filler: string])[] = [
  [/\\(?:math(?:rm|it|bf|sf)|text(?:rm|it)?|rm ?)(?![a-z])|<\/?(?:sub|i)>|<\/sup>/g, "", "_"],
  [/<sup>/g, "", "^"],
  [/\\(?:left|right|[,;!()])/g, "", " "],
  [/\\l?vert/g, "|", " "],
  [/\\rangle/g, ">", " "],
  [/\\ell/g, "l", " "],
  [/\\(?:psi|ket)/g, "ψ", "_"],
];

function plainSign(sign: string): string {
  const folded = sign.normalize("NFKC").toLowerCase();
  return PLAIN[folded] ?? (folded.length === 1 ? folded : sign);
}

/** A text in lower case and without its typesetting. Its length is kept, so that positions hold. */
function plainText(text: string): string {
  const signs = text.replace(/[A-Z\u0080-\uffff]/g, plainSign).replace(/\$([^$]+)\$/g, " $1 ");
  return MARKUP.reduce(
    (plain, [markup, sign, filler]) =>
      plain.replace(markup, ({ length }) => sign.padEnd(length, filler)),
    signs,
  );
}

/** Walks through a state's text, seeing it in lower case and passing over spaces. */
export class Scanner {
  private readonly plain: string;
  private next = 0;

  constructor(private readonly text: string) {
    this.plain = plainText(text);
  }

  /** Where the next character that is not a space stands. */
  place(): number {
    while (/\s/.test(this.plain.charAt(this.next))) this.next++;
    return this.next;
  }

  /** Matches a sticky pattern here, without moving on. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.place();
    return pattern.exec(this.plain) ?? undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    this.next += match?.[0].length ?? 0;
    return match;
  }

  /** What was taken from `start` on, as it was typed. */
  typedSince(start: number): string {
    return this.text.slice(start, this.next);
  }

  expect(sign: string, reason = `expected "${sign}" here`): void {
    if (this.plain[this.place()] !== sign) this.fail(reason);
    this.next++;
  }

  fail(reason: string, position = this.place()): never {
    throw new StateSyntaxError(reason, this.text, position);
  }

  /** Runs a check, and puts the mark at `position` if it refuses. */
  blaming<Value>(position: number, check: () => Value): Value {
    try {
      return check();
    } catch (error) {
      if (isInputError(error)) this.fail(error.message, position);
      throw error;
    }
  }
}
