/** Wraps a pure function of plain data so that its last `capacity` results are reused. */
export function remembering<Inputs extends unknown[], Result>(
  capacity: number,
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  const results = new Map<string, Result>();
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    if (!results.has(key)) {
      if (results.size >= capacity) results.delete([...results.keys()][0]);
      results.set(key, compute(...inputs));
    }
    return results.get(key) as Result;
  };
}
