// Splits the start of the text with each separator, arranges each result, and takes the one most like a table.
import type { Settings } from "../settings.js";
import { arrange, type Arrangement } from "./arrangement.js";
import { commonest, countOf, kindOf } from "./kinds.js";
import { type Line, toLines } from "./line.js";
import { type Block, Splitter } from "./splitter.js";
import type { Syntax } from "./walk.js";

/** In the order that wins a tie: a tab or semicolon is seldom there by chance, and a comma often is. */
const DELIMITERS = ["\t", ";", "|", ","];
/** A perfect table of values scores 2, and spaces have a handicap. */
const BEST_SPACED_SCORE = 1.86;
const SAMPLE_ROWS = 200;

/** The start of the text, as one syntax reads it. */
export interface Trial {
  syntax: Syntax;
  block: Block;
  fault: Error | undefined;
  rows: Line[];
  /** Whether a line starts with a quote. */
  isQuoted(row: Line): boolean;
  /** Cheapest first. */
  arrangements(): Arrangement[];
}

/** Text that starts on a line of the file. `isWhole` says that none follows. */
export interface Sample {
  text: string;
  line: number;
  isWhole: boolean;
}

function split({ text, line, isWhole }: Sample, syntax: Syntax, settings: Settings): Trial {
  const { delimiter, quote } = syntax;
  let splitter!: Splitter;
  let block!: Block;
  let rows: Line[] = [];
  // Blank lines and comments do not count as rows, so there may have to be more lines.
  for (const most of [SAMPLE_ROWS + 50, Infinity]) {
    block = (splitter = new Splitter(syntax, settings.voice, line)).push(text, isWhole, most);
    rows = toLines(block, delimiter, SAMPLE_ROWS);
    if (block.rows.length < most || countOf(rows, (row) => !row.isComment) >= SAMPLE_ROWS) break;
  }
  const isQuoted = (row: Line): boolean => text.split(/\r\n?|\n/, row.line - line + 1).at(-1)![0] === quote;
  const hasTitles =
    settings.skip === undefined && !settings.names && settings.header !== 0 && rows.some((row) => !row.isComment);
  let arranged: Arrangement[] | undefined;
  const arrangements = (): Arrangement[] => (arranged ??= arrange(rows, delimiter, isQuoted, hasTitles));
  return { syntax, block, fault: splitter.fault, rows, isQuoted, arrangements };
}

/** How much the rows look like a table, with even rows, a fitting header and whole values. At 0 they are one column. */
function score({ syntax: { delimiter }, rows: all, arrangements, isQuoted }: Trial, { names }: Settings): number {
  const lines = all.filter((row) => !row.isComment);
  const lengths = lines.map(({ cells }) => cells.length).filter((length) => length > 1);
  const usual = commonest(lengths);
  const isSpaced = delimiter === " ";
  // Prose has spaces too, but not the same number in each line.
  if (!usual || (isSpaced && 3 * countOf(lengths, (length) => length === usual) < lengths.length)) return 0;
  const { start, data, end, shape, headCost, lacksCorner } = arrangements()[0];
  const { length, typedShare } = shape;
  const prose = all.findIndex((row, at) => isSpaced && at > data && row.followsBlank && row.cells.length !== length);
  const table = all.slice(start, prose < 0 ? end : prose).filter((row, i) => i === 0 || !row.isComment);
  const body = table.slice(data - start);
  const share = (test: (row: Line) => boolean): number => countOf(table, test) / table.length;
  const parted = share(({ cells }) => cells.length > 1);
  const even = share((row) => row.cells.length === length || (lacksCorner && row === table[0]));
  const titles = countOf(all.slice(0, start), (row) => !row.isComment);

  // Unless it parts the first line too, a sign may just be part of the text in a single column.
  const isDoubtful = lines[0].cells.length === 1 && (start > 0 || !all[0].isComment);
  const isBare = typedShare === 0 && (delimiter === "|" ? !/\s/.test(lines[0].label) : titles > table.length);
  if (isDoubtful && (parted < (typedShare > 0 ? 0.5 : 0.9) || lengths.length < Math.min(2, lines.length - 1) || isBare))
    return 0;
  if (isSpaced && !isLinedUp(body, isQuoted(table[0]) && !isDoubtful ? 1 : typedShare, even, start < data, isDoubtful))
    return 0;

  const width = Math.max(length, table[0].cells.length);
  const overflows = body.some((row) => row.reach > width);
  const cutsQuotes = share(({ cells }) =>
    cells.some((cell) => cell.includes('"') && /^[^"]*"[^"]*$|"[\t;|, ]+"/.test(cell)),
  );
  const fit = (parted + even) / 2 + 0.5 * typedShare + (0.5 * table.length) / (table.length + titles);
  const flaws =
    0.1 * Math.min(3, headCost) + 0.4 * cutsQuotes + (overflows ? 0.2 : 0) + (isSpaced ? 2 - BEST_SPACED_SCORE : 0);
  return Math.max(0.01, fit - flaws) + Number(length === names?.length);
}

/** Whether spaces part values, rather than the words of one value, such as a date, a street or a telephone number. */
function isLinedUp(
  body: readonly Line[],
  typedShare: number,
  even: number,
  hasNames: boolean,
  isUnderOneCell: boolean,
): boolean {
  const texts = body.slice(0, 20).map(({ cells }) => cells.join(" "));
  if (
    body.length < 2 ||
    even < 0.8 ||
    texts.every((text) => kindOf(text) === "date" || (!hasNames && kindOf(text) !== "text"))
  )
    return false;
  // Room 1, Room 2 and so on, or 5 kg, 7 kg.
  const isFixedWord = (index: number): boolean =>
    body.every((row) => row.kind(index) === "text" && row.cells[index] === body[0].cells[index]);
  if (body[0].cells.length === 2 && [0, 1].some(isFixedWord)) return false;
  return isUnderOneCell && !hasNames ? typedShare > 0.6 && texts.some((text) => /\d\.\d/.test(text)) : typedShare > 0;
}

/** A header of one name over cells such as 1,5 or 1,234.50: the commas belong to the numbers. */
function isOneColumnOfNumbers({ rows }: Trial): boolean {
  const [header, ...body] = rows.filter((row) => !row.isComment);
  return (
    body.length > 1 &&
    header.cells.length === 1 &&
    header.kind(0) === "text" &&
    body.every(({ cells }) => kindOf(cells.join()) !== "text")
  );
}

function detectQuote(text: string): Syntax["quote"] {
  const [firstLine] = /^.*/.exec(text.slice(0, 10_000))!;
  return /^'[^'"]*'(?:[\t;|,] ?(?:'[^'"]*'|[-\d.]*|nan|\?))+$/.test(firstLine) ? "'" : '"';
}

/** The best reading of the sample, and a separator that does as well, if one does. */
export function chooseSyntax(sample: Sample, settings: Settings, declared?: string): Trial & { rival?: string } {
  const quote = settings.quote ?? detectQuote(sample.text);
  const attempt = (delimiter: string): Trial => split(sample, { delimiter, quote }, settings);
  const given = settings.delimiter ?? declared;
  if (given !== undefined) return attempt(given);
  const rank = (signs: string[]): (Trial & { score: number })[] =>
    signs.map(attempt).map((trial) => ({ ...trial, score: score(trial, settings) }));
  const trials = rank(DELIMITERS.filter((sign) => sample.text.includes(sign)));
  // Spaces are not tried where they could not win, nor where another sign parts the names and rows without a flaw.
  const isSure = ({ score, syntax, arrangements }: (typeof trials)[0]): boolean =>
    score > BEST_SPACED_SCORE || (score >= 1.5 && syntax.delimiter !== "\t" && arrangements()[0].headCost === 0);
  if (settings.infer && /[ \t]/.test(sample.text) && !trials.some(isSure)) trials.push(...rank([" "]));
  const [best, next] = trials.filter((trial) => trial.score > 0).sort((a, b) => b.score - a.score);
  const commas = best?.syntax.delimiter === "," || !best ? (best ?? attempt(",")) : undefined;
  if (commas && commas.rows.some(({ cells }) => cells.length > 1) && isOneColumnOfNumbers(commas)) return attempt("\t");
  return { ...(commas ?? best), rival: next?.score > best?.score - 0.01 ? next.syntax.delimiter : undefined };
}
