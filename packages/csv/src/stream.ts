import { show, typeError } from "@ogive/kernel/internal/base";
import { fileChunks } from "./files.js";
import type { Block } from "./layout/splitter.js";
import { Reader, toChunk } from "./reader.js";
import { rowMaker, setFields } from "./rows.js";
import { checkSettings, type Settings } from "./settings.js";
import type { CsvOptions, CsvRow, CsvSource, CsvStream } from "./types.js";
import type { Plan } from "./values/plan.js";
import { Survey, type Verdict } from "./values/survey.js";
import { libraryVoice, type Voice } from "./wording.js";

/** The first batch settles the types, so it is the largest. A batch also ends at a number of characters. */
const FIRST_BATCH_ROWS = 10_000;
const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2_000_000;

/** Not every browser can iterate over a web stream. */
async function* webChunks(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // After a failure, cancelling would only throw the same error again.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}

function opener(source: CsvSource): () => AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === "string" || source instanceof URL) return () => fileChunks("streamCsv", source);
  if (ArrayBuffer.isView(source)) return () => [source];
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return () => webChunks(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return () => source;
    if (typeof source.stream === "function") return () => webChunks(source.stream());
  }
  const expected = "a path, a Blob, a web stream or a Node stream";
  throw typeError("INVALID_ARGUMENT", `streamCsv: expected ${expected}, but got ${show(source)}.`);
}

/** Whether cells already given out under the old plan would have come out otherwise under the new. */
function contradicts(old: Plan, plan: Plan, hadDoubts: boolean): boolean {
  return (
    old.type !== "text" &&
    (old.type !== plan.type || (hadDoubts && (old.mark !== plan.mark || old.order !== plan.order)))
  );
}

function lateCell(voice: Voice, old: Plan, { rows, lines }: Block): Error {
  const at = rows.findIndex((cells) => old.read(cells[old.index] ?? "") === undefined);
  const earlier = `column ${show(old.name)} held ${old.type}s in the rows already given`;
  const late =
    at < 0
      ? `the rows from line ${lines[0]} on show that they were misread`
      : `line ${lines[at]} has ${show(rows[at][old.index])}`;
  const remedy = `Use ${voice.rule(old.name, "text")}, or settle it with the option missing, decimal or dateOrder.`;
  return typeError("MIXED_TYPES", `${voice.caller}: ${earlier}, but ${late}. ${remedy}`);
}

/** Regroups blocks into batches whose bounds depend only on the rows, and types them as far as is known. */
class Batcher {
  readonly reader: Reader;
  verdict: Verdict | undefined;
  readonly #settings: Settings;
  #survey: Survey | undefined;
  #batch: Block = { rows: [], lines: [] };
  #characters = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.reader = new Reader(settings);
  }

  *add(blocks: Iterable<Block>): Generator<object[]> {
    for (const { rows, lines } of blocks) {
      for (let i = 0; i < rows.length; i++) {
        for (const cell of rows[i]) this.#characters += cell.length + 1;
        this.#batch.lines.push(lines[i]);
        const isFull = this.#batch.rows.push(rows[i]) >= (this.verdict ? BATCH_ROWS : FIRST_BATCH_ROWS);
        if (isFull || this.#characters >= BATCH_CHARACTERS) yield this.flush();
      }
    }
  }

  flush(): object[] {
    const { voice } = this.#settings;
    const batch = this.#batch;
    this.#batch = { rows: [], lines: [] };
    this.#characters = 0;
    const before = (this.verdict?.plans ?? []).map((plan) => {
      const { numbers, dates, valueCount } = plan.profile;
      const eitherEnd = dates.misfits.ymd.count === 0 ? dates.ordered.count : 0;
      const hadDoubts =
        numbers.doubtful["."].count + numbers.doubtful[","].count + dates.doubtful.count + eitherEnd > 0;
      return { plan, hadDoubts, hadValues: valueCount > 0 };
    });
    this.#survey ??= new Survey(this.reader.layout!, this.#settings);
    this.#survey.add(batch);
    const { plans } = (this.verdict = this.#survey.settle());
    const places = new Map(plans.map((plan, place) => [plan.index, place]));
    for (const { plan: old, hadDoubts, hadValues } of before) {
      const place = places.get(old.index)!;
      if (contradicts(old, plans[place], hadDoubts)) throw lateCell(voice, old, batch);
      if (hadValues && old.type !== plans[place].type) plans[place] = old;
    }
    const rows = batch.rows.map(rowMaker(plans));
    setFields(voice, plans, batch, rows);
    return rows;
  }
}

/**
 * Reads CSV of any size in batches of rows, in constant memory. A string is a path. It detects what `parseCsv` does,
 * but settles each column's type on the first 10,000 rows. A later cell that contradicts the type throws, naming its
 * line; the `columns` option settles such a column beforehand.
 * @example for await (const rows of streamCsv("large.csv")) guesser.insert(rows);
 */
export function streamCsv<Row = CsvRow>(source: CsvSource, options: CsvOptions = {}): CsvStream<Row> {
  const settings = checkSettings(libraryVoice("streamCsv"), options);
  const open = opener(source);
  let latest: Batcher | undefined;
  return {
    async *[Symbol.asyncIterator]() {
      const batcher = (latest = new Batcher(settings));
      for await (const chunk of open()) {
        const blocks = batcher.reader.push(toChunk("streamCsv", chunk, "chunks of text or bytes"));
        for (const rows of batcher.add(blocks)) yield rows as Row[];
      }
      for (const rows of batcher.add(batcher.reader.end())) yield rows as Row[];
      const rows = batcher.flush();
      if (rows.length > 0) yield rows as Row[];
    },
    get columns() {
      return latest?.verdict?.plans.map(({ name, type }) => ({ name, type })) ?? [];
    },
    get dialect() {
      return latest?.verdict && latest.reader.dialect(latest.verdict);
    },
    get notes() {
      return latest?.verdict ? latest.reader.notes(latest.verdict) : [];
    },
  };
}
