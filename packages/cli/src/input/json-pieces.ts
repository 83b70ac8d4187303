// Cuts JSON and JSON Lines into rows without parsing them, so that each row has its line and can be written back as it came.
import { isRecord } from "@ogive/kernel/internal/table";
import { dataError } from "../frame/errors.js";
import { containerEnd, listMembers } from "./json-members.js";

/** A row's text, and the punctuation that leads up to it. The last piece has no row. */
export interface Piece {
  before: string;
  row: string;
  line: number;
}

const ADVICE = "JSON input must be an array of objects, or one object on each line.";

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Strings are passed over. Python writes NaN, and an integer past 2^53 would lose its last digits. */
const UNSAFE_LITERALS = /"(?:[^"\\]+|\\.)*"|NaN|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

export function parseRow({ row, line }: Piece): Record<string, unknown> {
  const mend = (literal: string): string =>
    literal === "NaN" ? "null" : literal[0] === '"' || Number.isSafeInteger(Number(literal)) ? literal : `"${literal}"`;
  try {
    return JSON.parse(/NaN|[^\d.]\d{16}/.test(row) ? row.replace(UNSAFE_LITERALS, mend) : row) as Record<
      string,
      unknown
    >;
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
    const cause = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "");
    throw dataError(`Line ${line + countLines(row.slice(0, position))} is not valid JSON: ${cause}.`);
  }
}

class Cutter {
  /** Whether the rows stand in an array. */
  isArray = false;
  #isOpen = false;
  #line: number;
  #pending = "";
  #retryAt = 0;

  constructor(firstLine: number) {
    this.#line = firstLine;
  }

  push(chunk: string, isLast: boolean): Piece[] {
    const text = (this.#pending += chunk);
    const pieces: Piece[] = [];
    if (!isLast && text.length < this.#retryAt) return pieces;
    let at = 0;
    for (let open = text.indexOf("{"); open >= 0; open = text.indexOf("{", at)) {
      const end = containerEnd(text, open);
      if (end < 0 && !isLast) break;
      const before = this.#pass(text.slice(at, open));
      if (end < 0)
        throw dataError(`The object that starts on line ${this.#line} is never closed. Is the file cut short?`);
      const row = text.slice(open, end);
      pieces.push({ before, row, line: this.#line });
      this.#line += countLines(row);
      at = end;
    }
    this.#pending = text.slice(at);
    this.#retryAt = 2 * this.#pending.length;
    if (isLast) pieces.push({ before: this.#pass(this.#pending), row: "", line: this.#line });
    if (isLast && this.#isOpen) throw dataError("The array of rows is never closed. Is the file cut short?");
    return pieces;
  }

  /** Checks the text between two rows. */
  #pass(text: string): string {
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (character === "\n") this.#line++;
      else if (character === "[" && !this.#isOpen) this.isArray = this.#isOpen = true;
      else if (character === "]" && this.#isOpen) this.#isOpen = false;
      else if (!/[\s,]/.test(character)) {
        const [found] = text.slice(at, at + 30).split(/[\r\n]/);
        throw dataError(`Line ${this.#line} has ${JSON.stringify(found)} where a row should be. ${ADVICE}`);
      }
    }
    return text;
  }
}

/** The pieces of a lone object that wraps the rows, as in { "data": [...] }. Any other lone object is one row. */
function unwrap(only: Piece, rest: Piece, notes: string[]): Piece[] {
  const values = Object.entries(parseRow(only));
  const keys = values.filter(([, value]) => Array.isArray(value) && isRecord(value[0])).map(([key]) => key);
  if (keys.length > 1)
    throw dataError(
      `The file has several lists of rows: ${keys.map((key) => JSON.stringify(key)).join(", ")}. ${ADVICE}`,
    );
  const isByColumn = values.length > 1 && values.every(([, value]) => typeof value === "object" && value !== null);
  if (keys.length === 0 && isByColumn) throw dataError(`The file is one object of columns or keyed rows. ${ADVICE}`);
  if (keys.length === 0) return [only, rest];
  notes.push(`Read the rows under the key ${JSON.stringify(keys[0])}.`);
  const { start, end } = listMembers(only.row).findLast(({ key }) => key === keys[0])!;
  const opening = only.row.slice(0, start);
  const pieces = new Cutter(only.line + countLines(opening)).push(only.row.slice(start, end), true);
  pieces[0].before = only.before + opening + pieces[0].before;
  pieces.at(-1)!.before += only.row.slice(end) + rest.before;
  return pieces;
}

/** Batches of pieces which, joined, are the whole text again. */
export async function* jsonPieces(texts: AsyncIterable<string>, notes: string[]): AsyncGenerator<Piece[]> {
  const cutter = new Cutter(1);
  let held: Piece[] = [];
  let hasSeveral = false;
  for await (const text of texts) {
    held = held.concat(cutter.push(text, false));
    hasSeveral ||= held.length > 1;
    if (hasSeveral) yield held.splice(0);
  }
  held = held.concat(cutter.push("", true));
  if (!hasSeveral && held.length === 1 && !cutter.isArray)
    throw dataError("The file is empty, so there is no table to read.");
  yield !hasSeveral && held.length === 2 && !cutter.isArray ? unwrap(held[0], held[1], notes) : held;
}
