/** The code and message of what a call throws. */
export function failure(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    const { code, message } = error as Error & { code: string };
    return `${code} ${message}`;
  }
  return "nothing was thrown";
}

export async function collect<Row>(batches: AsyncIterable<Row[]>): Promise<Row[]> {
  const all: Row[][] = [];
  for await (const batch of batches) all.push(batch);
  return all.flat();
}

/** Text or bytes in pieces whose lengths go round the list. */
export function cut<Whole extends string | Uint8Array>(whole: Whole, lengths: number[]): Whole[] {
  const pieces: Whole[] = [];
  for (let at = 0; at < whole.length; at += pieces.at(-1)!.length) {
    pieces.push(whole.slice(at, at + lengths[pieces.length % lengths.length]) as Whole);
  }
  return pieces;
}
