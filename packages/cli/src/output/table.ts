import * as text from "@ogive/kernel/internal/text";
import { paint } from "./style.js";

export type { Cell, CellValue, TableColumn } from "@ogive/kernel/internal/text";

/** Standard output, with its colour and width. */
export function terminal(lineWidth = process.stdout.columns || Infinity): text.Display {
  return { paint, lineWidth };
}

/** An aligned table for standard output. On a terminal too narrow for it, it continues below in further blocks. */
export function formatTable(
  columns: readonly (string | text.TableColumn)[],
  rows: readonly (readonly text.Cell[])[],
  lineWidth?: number,
): string {
  return text.formatTable(columns, rows, terminal(lineWidth));
}

/** Labels with one value each, such as the figures under a table. */
export function formatFacts(facts: readonly (readonly [label: string, value: text.CellValue])[]): string {
  return text.formatFacts(facts, terminal());
}

/** A share of 1 as a bar of up to `width` characters, for a table's cell. */
export function formatBar(share: number, width = 20): string {
  const eighths = Math.round(Math.min(1, Math.max(0, share)) * width * 8);
  return "█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉"[eighths & 7].trim();
}
