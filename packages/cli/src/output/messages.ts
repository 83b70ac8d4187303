import { paint } from "./style.js";
import { printable, shorten } from "./text.js";

/** Quick jobs end before any bar is drawn, and slow ones redraw it this often. In milliseconds. */
const REDRAW_INTERVAL = 100;

let isQuiet = false;
let isBarShown = false;

export function silenceNotes(): void {
  isQuiet = true;
}

export function clearProgress(): void {
  if (isBarShown) process.stderr.write("\r\x1b[K");
  isBarShown = false;
}

function printLine(prefix: string, lines: string[]): void {
  clearProgress();
  process.stderr.write(`${prefix}${lines.map(printable).join("\n")}\n`);
}

/** Tells of something assumed, skipped or doubtful, on standard error. Pass a library's note through `reword` first. */
export function note(text: string): void {
  if (!isQuiet) printLine(`${paint("yellow", "note:", process.stderr)} `, [text]);
}

/** Tells what was done, such as "Filled 19 cells.", on standard error. */
export function status(text: string): void {
  if (!isQuiet) printLine("", [text]);
}

export function printError(message: string): void {
  printLine(`${paint("red", "error:", process.stderr)} `, message.split("\n"));
}

export interface Progress {
  /** Cheap enough to call for every row, and it draws even while the event loop is busy. */
  update(done: number, total: number): void;
  /** Erases the bar. */
  finish(): void;
}

/** A progress bar on standard error, drawn only if that is a terminal. */
export function startProgress(label: string): Progress {
  const { stderr } = process;
  const isShown = !isQuiet && stderr.isTTY && process.env.TERM !== "dumb";
  let drawnAt = performance.now();
  return {
    update(done, total) {
      if (!isShown || performance.now() - drawnAt < REDRAW_INTERVAL) return;
      drawnAt = performance.now();
      const share = total > 0 ? Math.min(1, done / total) : 0;
      // A line that wraps could not be erased.
      const room = Math.max(2, (stderr.columns || 80) - 8);
      const width = Math.min(30, room >> 1);
      const filled = Math.round(share * width);
      const bar = paint("cyan", "█".repeat(filled), stderr) + paint("dim", "░".repeat(width - filled), stderr);
      stderr.write(`\r${shorten(label, room - width)} ${bar} ${Math.floor(share * 100)}%\x1b[K`);
      isBarShown = true;
    },
    finish: clearProgress,
  };
}
