import { rangeError } from "@ogive/kernel/internal/base";
import { checkWholeSize } from "./files.js";
import type { Block } from "./layout/splitter.js";
import { MAX_WHOLE_CELLS } from "./limits.js";
import { type Chunk, Reader } from "./reader.js";
import { rowBuilder } from "./rows.js";
import type { Settings } from "./settings.js";
import type { CsvResult } from "./types.js";
import type { Plan } from "./values/plan.js";
import { Survey } from "./values/survey.js";
import { counted } from "./wording.js";

/** Up to this size the cells are kept between judging and converting them. Past it they are split twice. */
const KEEP_CELLS_UP_TO = 1_000_000;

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

/** Judges every column on all of its cells, and then makes the rows. */
export function readWhole<Row>(input: Chunk, settings: Settings): WholeTable<Row> {
  const { voice } = settings;
  checkWholeSize(voice, input.length);
  const reader = new Reader(settings);
  const kept: Block[] | undefined = input.length <= KEEP_CELLS_UP_TO ? [] : undefined;
  let survey: Survey | undefined;
  for (const block of blocksOf(reader, input)) {
    survey ??= new Survey(reader.layout!, settings);
    survey.add(block);
    kept?.push(block);
    // A row's own overhead is about that of a few cells.
    if (survey.rowCount * Math.max(4, reader.layout!.names.length) > MAX_WHOLE_CELLS) {
      const cause = `the table is too large to read whole: the limit is ${counted(MAX_WHOLE_CELLS, "cell")}`;
      throw rangeError("TOO_LARGE", `${voice.caller}: ${cause}. ${voice.whenTooLarge}`);
    }
  }
  const verdict = survey!.settle();
  const { plans } = verdict;
  const build = rowBuilder(plans, voice);
  const rows: object[] = [];
  const lines: number[] = [];
  for (const block of kept ?? blocksOf(new Reader(settings), input)) {
    build(block, rows);
    for (const line of block.lines) lines.push(line);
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
