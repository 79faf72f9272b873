/** Wraps a pure function so that the `capacity` results used last are kept. Inputs that are large, or no plain data, need `keyOf`. */
export function memoize<Inputs extends unknown[], Result>(
  capacity: number,
  compute: (...inputs: Inputs) => Result,
  keyOf: (...inputs: Inputs) => string = (...inputs) => JSON.stringify(inputs),
): (...inputs: Inputs) => Result {
  const results = new Map<string, Result>();
  return (...inputs) => {
    const key = keyOf(...inputs);
    // A Map keeps its keys in order of arrival, so the first is the longest unused.
    if (!results.has(key) && results.size >= capacity)
      results.delete(results.keys().next().value as string);
    const result = results.has(key) ? (results.get(key) as Result) : compute(...inputs);
    results.delete(key);
    results.set(key, result);
    return result;
  };
}
