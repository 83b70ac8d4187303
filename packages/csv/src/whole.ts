import { rangeError } from "@ogive/kernel/internal/base";
import { checkWholeSize } from "./files.js";
import type { Block } from "./layout/splitter.js";
import { MAX_WHOLE_CELLS } from "./limits.js";
import { type Chunk, Reader } from "./reader.js";
import { type Fields, rowMaker, setFields, trySetField } from "./rows.js";
import type { Settings } from "./settings.js";
import type { CsvResult } from "./types.js";
import type { Plan } from "./values/plan.js";
import { Survey } from "./values/survey.js";
import { counted, type Voice } from "./wording.js";

/** A table, with what the command needs to point into its file. */
export interface WholeTable<Row> extends CsvResult<Row> {
  plans: Plan[];
  /** The line that each row starts on. */
  lines: number[];
  reader: Reader;
}

function* blocksOf(reader: Reader, input: Chunk): Generator<Block> {
  yield* reader.push(input);
  yield* reader.end();
}

/** Rows made as the file is surveyed, on the types that its first block suggests. */
class Draft {
  rows: Fields[] = [];
  /** The plans that have read every cell so far. */
  #sound: Plan[];
  readonly #names: string[];
  readonly #makeRow: () => Fields;

  constructor(plans: Plan[]) {
    this.#sound = plans;
    this.#names = plans.map(({ name }) => name);
    this.#makeRow = rowMaker(plans);
  }

  add({ rows }: Block): void {
    if (this.#sound.length === 0) return;
    const objects = rows.map(this.#makeRow);
    this.#sound = this.#sound.filter((plan) => trySetField(plan, rows, objects) < 0);
    for (const object of objects) this.rows.push(object);
  }

  /** The final plans whose columns must be read again. If the draft is of no use, its rows are made afresh. */
  revise(plans: Plan[], rowCount: number): Plan[] {
    if (this.rows.length < rowCount || plans.length !== this.#names.length) {
      this.rows = Array.from({ length: rowCount }, rowMaker(plans));
      return plans;
    }
    const drafted = new Map(this.#sound.map(({ index, signature }) => [index, signature]));
    return plans.filter(({ index, signature }) => drafted.get(index) !== signature);
  }
}

/** The plans that the cells so far suggest, or none. */
export function draftPlans(survey: Survey, settings: Settings): Plan[] {
  try {
    // The commonest spelling of a label is not known until the end.
    return settings.mergeCase ? [] : survey.settle().plans;
  } catch {
    // What is ambiguous here may be settled further down. If it is not, the final verdict throws.
    return [];
  }
}

function checkCellCount(voice: Voice, rowCount: number, columnCount: number): void {
  // A row's own overhead is about that of a few cells.
  if (rowCount * Math.max(4, columnCount) <= MAX_WHOLE_CELLS) return;
  const cause = `the table is too large to read whole: the limit is ${counted(MAX_WHOLE_CELLS, "cell")}`;
  throw rangeError("TOO_LARGE", `${voice.caller}: ${cause}. ${voice.whenTooLarge}`);
}

/**
 * Judges every column on all of its cells. The first rows nearly always foretell the verdict, so the rows are made in
 * the same pass, and only the columns where they did not are read again. `onBlock` may throw to stop the reading.
 */
export function readWhole<Row>(input: Chunk, settings: Settings, onBlock?: () => void): WholeTable<Row> {
  const { voice } = settings;
  checkWholeSize(voice, input.length);
  const reader = new Reader(settings);
  const lines: number[] = [];
  let survey: Survey | undefined;
  let draft: Draft | undefined;
  for (const block of blocksOf(reader, input)) {
    (survey ??= new Survey(reader.layout!, settings)).add(block);
    checkCellCount(voice, survey.rowCount, reader.layout!.names.length);
    if (block.rows.length > 0) (draft ??= new Draft(draftPlans(survey, settings))).add(block);
    for (const line of block.lines) lines.push(line);
    onBlock?.();
  }
  const verdict = survey!.settle();
  const { plans } = verdict;
  const stale = draft?.revise(plans, lines.length) ?? [];
  const rows = draft?.rows ?? [];
  let done = 0;
  for (const block of stale.length > 0 ? blocksOf(new Reader(settings), input) : []) {
    setFields(voice, stale, block, rows.slice(done, (done += block.rows.length)));
    onBlock?.();
  }
  const columns = plans.map(({ name, type }) => ({ name, type }));
  return {
    rows: rows as Row[],
    columns,
    dialect: reader.dialect(verdict),
    notes: reader.notes(verdict),
    plans,
    lines,
    reader,
  };
}
