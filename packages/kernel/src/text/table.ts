import { formatDate, formatNumber, NO_VALUE } from "./numbers.js";
import { displayWidth, shorten } from "./width.js";

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

/** Where text will be shown. */
export interface Display {
  /** Styles text that is already printable. */
  paint(style: Style | undefined, text: string): string;
  lineWidth: number;
}

export const PLAIN: Display = { paint: (_, text) => text, lineWidth: Infinity };

/** Numbers get four significant digits; pass text from `numbers.ts` for any other form. Null shows as a dash. */
export type CellValue = string | number | boolean | Date | null | undefined;
export type Cell = CellValue | { value: CellValue; style?: Style };

export interface TableColumn {
  title: string;
  /** By default a column of numbers, formatted or not, lines up on the decimal point, and any other on the left. */
  align?: "left" | "right" | "decimal";
  /** Longer cells are cut with an ellipsis. The default is 48. */
  maxWidth?: number;
}

const GUTTER = "  ";
const NUMERIC = /^[<>]?[-+]?(\d[\d,]*(\.\d+)?(e[-+]\d+)?%?|Infinity)$/;

function unwrap(cell: Cell): { value: CellValue; style?: Style } {
  if (cell == null) return { value: null, style: "dim" };
  return typeof cell === "object" && !(cell instanceof Date) ? cell : { value: cell };
}

function spell(value: CellValue): string {
  if (value == null || typeof value === "number") return formatNumber(value);
  return value instanceof Date ? formatDate(value) : String(value);
}

const widest = (texts: readonly string[]): number => texts.reduce((most, t) => Math.max(most, displayWidth(t)), 0);

function alignDecimals(texts: readonly string[]): string[] {
  const tails = texts.map((text) => (NUMERIC.test(text) ? (/[.e%].*/.exec(text)?.[0] ?? "") : ""));
  const width = widest(tails);
  return texts.map((text, i) => text + " ".repeat(width - tails[i].length));
}

/** The title, the rule and the cells of one column, all of one width. */
function layOut(column: TableColumn, cells: readonly Cell[], { paint }: Display): { lines: string[]; width: number } {
  const { maxWidth = 48 } = column;
  const parts = cells.map(unwrap);
  const title = shorten(column.title, maxWidth);
  let texts = parts.map(({ value }) => shorten(spell(value), maxWidth));
  const present = texts.filter((text) => text !== "" && text !== NO_VALUE);
  const align = column.align ?? (present.every((text) => NUMERIC.test(text)) ? "decimal" : "left");
  if (align === "decimal") texts = alignDecimals(texts);
  const width = Math.max(displayWidth(title), widest(texts));
  const pad = (text: string, style?: Style): string => {
    const space = " ".repeat(width - displayWidth(text));
    return align === "left" ? paint(style, text) + space : space + paint(style, text);
  };
  const lines = [
    pad(title, "bold"),
    title === "" ? " ".repeat(width) : paint("dim", "─".repeat(width)),
    ...texts.map((text, i) => pad(text, parts[i].style)),
  ];
  return { lines, width };
}

/**
 * An aligned table, without a final line break. All text is made printable. On a display too narrow for it, the
 * table continues below in further blocks that repeat the first column.
 */
export function formatTable(
  columns: readonly (string | TableColumn)[],
  rows: readonly (readonly Cell[])[],
  display = PLAIN,
): string {
  const [first, ...others] = columns.map((column, j) =>
    layOut(
      typeof column === "string" ? { title: column } : column,
      rows.map((row) => row[j]),
      display,
    ),
  );
  const blocks = [[first.lines]];
  let used = first.width;
  for (const column of others) {
    const width = GUTTER.length + column.width;
    if (used + width > display.lineWidth && blocks[blocks.length - 1].length > 1) {
      blocks.push([first.lines]);
      used = first.width;
    }
    blocks[blocks.length - 1].push(column.lines);
    used += width;
  }
  const line = (block: string[][], i: number): string =>
    block
      .map((column) => column[i])
      .join(GUTTER)
      .trimEnd();
  return blocks.map((block) => first.lines.map((_, i) => line(block, i)).join("\n")).join("\n\n");
}

/** Labels with one value each, such as the figures under a table. */
export function formatFacts(facts: readonly (readonly [label: string, value: CellValue])[], { paint } = PLAIN): string {
  const labels = facts.map(([label]) => shorten(label, 48));
  const width = widest(labels);
  return labels
    .map((label, i) => {
      const space = " ".repeat(width - displayWidth(label));
      return paint("dim", label) + space + GUTTER + shorten(spell(facts[i][1]), 400);
    })
    .join("\n");
}
