import { show } from "@ogive/kernel/internal/base";
import { dataError } from "../frame/errors.js";

const NUMBER = /^[-+−]?(?:\d+(?:\.\d*|,\d+)?|\.\d+)(?:e[-+−]?\d+)?$/i;
const FORTRAN_EXPONENT = /d(?=[-+]?\d+(?![\w.]))(?<=(?<![\w.])(?:\d+(?:[.,]\d*)?|\.\d+)d)/gi;

const cellsOf = (line: string): string[] => line.replace(/#.*/, "").match(/\S+/g) ?? [];
const isNumeric = (cells: readonly string[]): boolean => cells.filter((cell) => NUMBER.test(cell)).length > 1;

/** Whether most lines are numbers with spaces between them. */
function isSpaced(lines: readonly string[]): boolean {
  const filled = lines.filter((line) => cellsOf(line).length > 0);
  const numeric = filled.filter((line) => isNumeric(cellsOf(line)) && !/[;|]|\s,|,\s/.test(line.replace(/#.*/, "")));
  return numeric.length > filled.length / 2 && numeric.some((line) => /\S +\S/.test(line));
}

function separateByTabs(lines: readonly string[], skip: number): string[] {
  const first = lines.findIndex(
    (line, i) => i >= skip && cellsOf(line).every((cell) => NUMBER.test(cell)) && isNumeric(cellsOf(line)),
  );
  const width = cellsOf(lines[first] ?? "").length;
  return lines.map((line, i) => {
    const cells = cellsOf(line);
    if (cells.length === width || cells.length === 0) return cells.join("\t");
    if (i > first && first >= 0) {
      // With spaces between the cells, there is no telling which one is absent.
      const fault = `Line ${i + 1} should have ${width} numbers like line ${first + 1}, but is ${show(line.trim())}`;
      throw dataError(`${fault}. Correct it, or put # before it.`);
    }
    // Names such as "r (bohr)" hold single spaces.
    return line
      .trim()
      .split(/\s{2,}|\t|\s(?![([/])(?<!\/\s)/)
      .join("\t");
  });
}

/**
 * Turns what quantum chemistry programs print into text for the CSV reader: comments are blanked, 1.0D-3 becomes
 * 1.0e-3, and runs of spaces become tabs. Every line keeps its number.
 */
export function tidyProgramOutput(
  text: string,
  { delimiter, skip = 0 }: { delimiter?: string; skip?: number },
): { text: string; delimiter: string | undefined } {
  const lines = text
    .replace(FORTRAN_EXPONENT, "e")
    .split(/\r\n|\r|\n/)
    // A CSV file's first column may be named "#".
    .map((line) => (/^\s*#(?![,;])/.test(line) ? "" : line));
  if (delimiter === " " || (delimiter === undefined && isSpaced(lines.slice(skip)))) {
    return { text: separateByTabs(lines, skip).join("\n"), delimiter: "\t" };
  }
  return { text: lines.join("\n"), delimiter };
}
