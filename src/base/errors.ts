/** Input that cannot be used. The message is one line that names the cause and the fix. */
export class InputError extends Error {
  override name = "InputError";
  /** The key of the option whose value is refused, if the fault lies in one. */
  readonly option?: string;
}

/** An option's value that cannot be used. Each front end spells the option's name its own way. */
export class OptionError extends InputError {
  override readonly option: string;
  readonly given: unknown;
  /** What is allowed: "use a whole number …". */
  readonly advice: string;

  constructor(option: string, given: unknown, advice: string, spelling = option) {
    super(`${spelling} ${shown(given)}: ${advice}`);
    this.option = option;
    this.given = given;
    this.advice = advice;
  }

  spelledAs(spelling: string): OptionError {
    return new OptionError(this.option, this.given, this.advice, spelling);
  }
}

const LONGEST_SHOWN = 40;

function shown(given: unknown): string {
  const brief = (text: string): string =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  const plain = (value: unknown): string =>
    Object(value) === value ? `(${typeof value})` : String(value).replace(/\s/g, " ");
  if (typeof given === "string") return JSON.stringify(brief(given));
  return brief(Array.isArray(given) ? `[${given.map(plain).join(", ")}]` : plain(given));
}

/** Also true for an InputError that has crossed a thread boundary and lost its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
