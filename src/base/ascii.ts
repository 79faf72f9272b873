/** The same JavaScript in ASCII. Other characters may stand only in strings, patterns and templates that are not raw. */
export const inAscii = (code: string): string =>
  code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
