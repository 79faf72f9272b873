/** Input that cannot be used. The message is one line that names the cause and the fix. */
export class InputError extends Error {
  override name = "InputError";
}

/** Also true for an InputError that has crossed a thread boundary and lost its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
