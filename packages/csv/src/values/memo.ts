/** Enough for the days of twenty years, and little enough to be no weight. */
const MOST = 8192;

/** Remembers the results for the first cells met, since dates and signs repeat and are slow to take apart. */
export function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size < MOST && text.length <= 12) results.set(text, result);
    return result;
  };
}
