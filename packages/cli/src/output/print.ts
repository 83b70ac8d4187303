import { clearProgress } from "./messages.js";
import { paint } from "./style.js";
import { printable } from "./text.js";

let isClosed = false;

/** Whether the reader of standard output has gone, as `head` does. That is no failure, and other outputs go on. */
export const isStdoutClosed = (): boolean => isClosed;

/** Writes to standard output, and waits until it has been taken, so that a slow reader holds back the writer. */
export async function writeStdout(data: string | Uint8Array): Promise<void> {
  if (isClosed) return;
  if (process.stdout.isTTY) clearProgress();
  await new Promise<void>((resolve) =>
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      isClosed = error?.code === "EPIPE";
      // Any other failure ends the process through the stream's error event.
      if (!error || isClosed) resolve();
    }),
  );
}

/** Prints blocks from `heading`, `remark`, `formatTable` and `formatFacts`, a blank line apart. Empty ones are left out. */
export function printBlocks(...blocks: (string | false | undefined)[]): Promise<void> {
  return writeStdout(`${blocks.filter(Boolean).join("\n\n")}\n`);
}

/** Prints the result for `--json`. Typed arrays become arrays, dates ISO text, and NaN and infinities null. */
export function printJson(result: unknown): Promise<void> {
  const plain = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  // JSON.stringify leaves some characters that a terminal acts on; `printable` spells them as JSON escapes.
  return writeStdout(`${JSON.stringify(result, plain, 2).replace(/[\x7f-\uffff]+/g, printable)}\n`);
}

/** A bold line above a table. It may hold the user's text. */
export function heading(text: string): string {
  return paint("bold", printable(text));
}

/** Dim lines that help to read a table. They may hold the user's text. */
export function remark(...lines: string[]): string {
  return lines.map((line) => paint("dim", printable(line))).join("\n");
}
