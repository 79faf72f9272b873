// Lines and numbers from a stream of bytes. The numbers, which are nearly all of a file, never
// become strings.
import { isUtf8 } from "node:buffer";
import { InputError } from "../../base/errors.js";
import type { Chunks } from "./bytes.js";

export const LINE_FEED = 10;
export const SPACE = 32;
const [PLUS, MINUS, POINT, ZERO] = [43, 45, 46, 48];
const LONGEST_LINE = 1 << 20;
const POWERS_OF_TEN = Float64Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));

export const CUT_SHORT = "it was cut short, as by a job that was killed; write it again";

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isSign = (byte: number): boolean => byte === MINUS || byte === PLUS;
const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;

/** A file's own words, safe inside a one-line message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

export class Scanner {
  /** The window is bytes[at…end). It ends with a line, or with a word of a very long line. */
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  end = 0;
  /** The line that `at` is on. */
  line = 1;
  /** The line that `nextLine` last gave. */
  lineRead = 1;
  /** The file ended within a line, and the window's last line feed was added. */
  private unterminated = false;
  /** Of the last number, without its sign, and how many in a row had it. */
  private width = 0;
  private sameWidths = 0;
  private readonly chunks: AsyncIterator<Buffer>;

  constructor(
    readonly name: string,
    chunks: Chunks,
  ) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  fail(reason: string, line: number = this.lineRead): never {
    // Whatever is wrong with half a line, the cause is the missing half.
    const halved = this.endedMidLine && line === this.lineRead && line === this.line - 1;
    const cause = halved ? `the file ends within a line: ${CUT_SHORT}` : reason;
    throw new InputError(`${this.name}, line ${line}: ${cause}`);
  }

  /** For a file that is over too soon. */
  failAtEnd(where: string): never {
    this.fail(`the file ends ${where}: ${CUT_SHORT}`, Math.max(1, this.line - 1));
  }

  /** Moves the window on if it is used up. False at the end of the file. */
  async more(): Promise<boolean> {
    while (this.at >= this.end) {
      const rest = this.bytes.subarray(this.end);
      const { done, value } = await this.chunks.next();
      if (done && rest.length === 0) return false;
      this.unterminated = done === true;
      this.bytes = Buffer.concat([rest, done ? Buffer.of(LINE_FEED) : value]);
      this.at = 0;
      this.end = this.bytes.lastIndexOf(LINE_FEED) + 1;
      if (this.end > 0 || this.bytes.length < LONGEST_LINE) continue;
      this.end = this.bytes.findLastIndex((byte) => byte <= SPACE) + 1;
      if (this.end === 0) this.fail("this is not text: check that it is the right file", this.line);
    }
    return true;
  }

  /** The rest of the line, trimmed and free of control characters; undefined at the end. */
  async nextLine(): Promise<string | undefined> {
    return this.at < this.end || (await this.more()) ? this.restOfLine() : undefined;
  }

  /** The same, within the window. */
  restOfLine(): string {
    const stop = this.bytes.indexOf(LINE_FEED, this.at);
    if (stop < 0) this.fail("the line is too long: check that it is the right file", this.line);
    const text = this.decode(this.at, stop);
    this.at = stop + 1;
    this.lineRead = this.line++;
    return text;
  }

  /** Whether the line just read was the last, and had no end. */
  get endedMidLine(): boolean {
    return this.unterminated && this.at >= this.end;
  }

  private decode(from: number, to: number): string {
    let text = this.bytes.toString("utf8", from, to);
    if (text.includes("\ufffd") && !isUtf8(this.bytes.subarray(from, to)))
      text = new TextDecoder("windows-1252").decode(this.bytes.subarray(from, to));
    return text.replace(/[\p{Cc}\ufeff\u2028\u2029]/gu, " ").trim();
  }

  /** Passes blanks and line ends. False if that uses up the window. */
  skipBlanks(): boolean {
    const { bytes, end } = this;
    let { at } = this;
    for (; at < end && bytes[at] <= SPACE; at++) if (bytes[at] === LINE_FEED) this.line++;
    this.at = at;
    return at < end;
  }

  /** Goes to the next word. False at the end of the file. */
  async nextWord(): Promise<boolean> {
    while (!this.skipBlanks()) if (!(await this.more())) return false;
    return true;
  }

  /** The word at `at`, which stays there. */
  word(): string {
    let stop = this.at;
    while (stop < this.end && this.bytes[stop] > SPACE) stop++;
    return this.decode(this.at, Math.min(stop, this.at + 200));
  }

  /**
   * The number at `at`, to a unit or two in the last place; or NaN, without moving. It may be
   * Fortran's: 1.0D-03, 1.0-103, or touching the next one's minus sign.
   */
  number(): number {
    const { bytes } = this;
    let { at } = this;
    const negative = bytes[at] === MINUS;
    if (isSign(bytes[at])) at++;
    const start = at;
    let mantissa = 0;
    let power = 0;
    let byte = bytes[at];
    for (; isDigit(byte); byte = bytes[++at]) mantissa = mantissa * 10 + (byte - ZERO);
    const hasPoint = byte === POINT;
    if (hasPoint)
      for (byte = bytes[++at]; isDigit(byte); byte = bytes[++at])
        if (mantissa < 1e19) {
          mantissa = mantissa * 10 + (byte - ZERO);
          power--;
        }
    if (at - start === Number(hasPoint)) return Number.NaN;
    const lettered = (byte | 32) === 101 || (byte | 32) === 100;
    if (lettered || (hasPoint && isSign(byte) && this.isBareExponent(at))) {
      if (lettered) at++;
      const falls = bytes[at] === MINUS;
      if (isSign(bytes[at])) at++;
      if (!isDigit(bytes[at])) return Number.NaN;
      let exponent = 0;
      for (byte = bytes[at]; isDigit(byte); byte = bytes[++at])
        exponent = exponent * 10 + (byte - ZERO);
      power += falls ? -exponent : exponent;
    }
    if (byte > SPACE && byte !== MINUS) return Number.NaN;
    if (at - start === this.width) this.sameWidths++;
    else this.changeWidth(at - start, at);
    this.at = at;
    const size =
      power < 0
        ? mantissa / (power < -308 ? Infinity : POWERS_OF_TEN[-power])
        : mantissa && mantissa * (power > 308 ? Infinity : POWERS_OF_TEN[power]);
    return negative ? -size : size;
  }

  private isBareExponent(at: number): boolean {
    const { bytes } = this;
    const digits = isDigit(bytes[at + 1]) && isDigit(bytes[at + 2]) && isDigit(bytes[at + 3]);
    return digits && (bytes[at + 4] <= SPACE || bytes[at + 4] === MINUS);
  }

  /** What is left of 6.2E-13 may be a number still. In columns of one width, it shows. */
  private changeWidth(width: number, stop: number): void {
    const shrunk = width < this.width && this.width >= 8 && this.sameWidths >= 4;
    if (shrunk && this.unterminated && stop === this.end - 1)
      this.fail(`the file ends within a number: ${CUT_SHORT}`, this.line);
    this.width = width;
    this.sameWidths = 0;
  }

  /** For the word at `at`, which should have been a number. */
  failAtWord(what: string): never {
    const word = this.word();
    if (
      this.unterminated &&
      this.at + word.length === this.end - 1 &&
      /^([-+.\d]|in?$)/i.test(word)
    )
      this.fail(`the file ends within a number: ${CUT_SHORT}`, this.line);
    this.fail(notANumber(what, word), this.line);
  }

  /**
   * Up to `count` numbers, stopping at the end or at a word that is no finite number, unless
   * `rescue` has a value for it. The array grows with what is there, whatever a header claimed.
   */
  async numbers<Values extends Float32Array | Float64Array>(
    Kind: new (length: number) => Values,
    count: number,
    rescue?: (word: string) => number | undefined,
  ): Promise<Values> {
    let values = new Kind(Math.min(count, 1 << 16));
    let filled = 0;
    while (filled < count && (this.skipBlanks() || (await this.nextWord()))) {
      if (filled === values.length) {
        const larger = new Kind(Math.min(count, 8 * filled));
        larger.set(values);
        values = larger;
      }
      filled = this.numbersInWindow(values, filled);
      if (filled === values.length || this.at >= this.end) continue;
      const value = rescue?.(this.word());
      if (value === undefined) break;
      values[filled++] = value;
      while (this.bytes[this.at] > SPACE) this.at++;
    }
    return values.subarray(0, filled) as Values;
  }

  private numbersInWindow(into: Float32Array | Float64Array, from: number): number {
    let count = from;
    while (count < into.length && this.skipBlanks()) {
      const start = this.at;
      into[count] = this.number();
      if (!Number.isFinite(into[count])) {
        this.at = start;
        break;
      }
      count++;
    }
    return count;
  }

  /** Passes whole lines until one starts with a letter. Gives how many lines held something. */
  async skipToHeading(): Promise<number> {
    let lines = 0;
    while (await this.more())
      while (this.skipBlanks()) {
        if (isLetter(this.bytes[this.at])) return lines;
        const stop = this.bytes.indexOf(LINE_FEED, this.at);
        this.at = stop < 0 ? this.end : stop;
        lines++;
      }
    return lines;
  }

  /** A finite number from a word of the line just read. */
  parse(word: string | undefined, what: string): number {
    const value = parseNumber(word ?? "");
    if (Number.isFinite(value)) return value;
    this.fail(word ? notANumber(what, word) : `${what} is missing: write the file again`);
  }
}

/** Fortran's forms too. NaN for anything else. */
export function parseNumber(word: string): number {
  const [, mantissa, lettered, bare] =
    /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ed]([-+]?\d+)|([-+]\d{3}))?$/i.exec(word) ?? [];
  return Number(`${mantissa}e${lettered ?? bare ?? 0}`);
}

/** Columns of fixed width run together at a minus sign. */
export const wordsOf = (line: string): string[] =>
  line === "" ? [] : line.split(/\s+|(?<=\d)(?=-\d*\.)/);

function notANumber(what: string, word: string): string {
  const found = `${what} is ${quoted(word)}`;
  if (/^[-+]?(nan|inf|\*\*)/i.test(word))
    return `${found}: the calculation or its output failed; run it again`;
  if (/^[-+]?\d*,\d/.test(word)) return `${found}: write numbers with a decimal point`;
  return `${found}, which is not a ${Number.isNaN(parseNumber(word)) ? "" : "finite "}number: write the file again`;
}
