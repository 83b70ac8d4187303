import { show, typeError } from "@ogive/kernel/internal/base";
import { Decoder } from "./bytes/decoder.js";
import { Body } from "./layout/body.js";
import { findLayout, type Layout } from "./layout/layout.js";
import { type Block, Splitter } from "./layout/splitter.js";
import type { Settings } from "./settings.js";
import type { CsvDialect } from "./types.js";
import type { Verdict } from "./values/survey.js";
import { listed } from "./wording.js";

export type Chunk = string | Uint8Array;

/** Larger blocks outlive the first collections, after which V8 takes all rows for long-lived and collects them slowly. */
const SLICE = 16_384;
/** The layout is judged on this many characters, or on more if they do not settle it. */
const SAMPLE = 65_536;

export function* slices(chunk: Chunk): Generator<Chunk> {
  for (let at = 0; at < chunk.length; at += SLICE) {
    yield typeof chunk === "string" ? chunk.slice(at, at + SLICE) : chunk.subarray(at, at + SLICE);
  }
}

/** Takes text, or bytes in any of their wrappings. */
export function toChunk(caller: string, value: unknown, expected: string): Chunk {
  if (typeof value === "string") return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (Object.prototype.toString.call(value) === "[object ArrayBuffer]") return new Uint8Array(value as ArrayBuffer);
  throw typeError("INVALID_ARGUMENT", `${caller}: expected ${expected}, but got ${show(value)}.`);
}

/** The pipeline that every way of reading shares: chunks in, the table's rows out, as cells of text. */
export class Reader {
  /** Known once enough text has come. */
  layout: Layout | undefined;
  /** The text gathered for judging the layout. */
  #head = "";
  readonly #settings: Settings;
  readonly #decoder: Decoder;
  #stages: { splitter: Splitter; body: Body } | undefined;
  #sampleSize = SAMPLE;
  #hasBytes = false;
  #bom = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#decoder = new Decoder(settings.voice, settings.encoding);
  }

  get encoding(): string {
    return this.#decoder.encoding ?? "utf-8";
  }

  /** The rows that a chunk completes, in blocks. */
  *push(chunk: Chunk): Generator<Block> {
    for (const slice of slices(chunk)) {
      this.#hasBytes ||= typeof slice !== "string";
      yield* this.#read(typeof slice === "string" ? slice : this.#decoder.decode(slice, false), false);
    }
  }

  /** The remaining rows. There is always a block, and after it a layout. */
  *end(): Generator<Block> {
    yield* this.#read(this.#hasBytes ? this.#decoder.decode(new Uint8Array(0), true) : "", true);
  }

  dialect({ plans }: Verdict): CsvDialect {
    const { syntax, newline, header, firstLine } = this.layout!;
    const dateOrder = plans.find((plan) => plan.order && plan.profile.dates.ordered.count > 0)?.order;
    return {
      ...syntax,
      decimal: this.#settings.decimal ?? (plans.some((plan) => plan.mark === ",") ? "," : "."),
      encoding: this.encoding,
      bom: this.#bom,
      newline,
      header: header !== undefined,
      skip: firstLine - 1,
      ...(dateOrder && { dateOrder }),
    };
  }

  notes(verdict: Verdict): string[] {
    const { splitter, body } = this.#stages!;
    const { notes, unnamed, header } = this.layout!;
    const named = verdict.plans.filter((plan) => header && unnamed.has(plan.index)).map((plan) => show(plan.name));
    return [
      ...this.#decoder.notes,
      ...notes,
      ...(named.length > 0 ? [`Columns with no name were named by their place: ${listed(named)}.`] : []),
      ...(splitter.mended.count > 0 ? [`Quotes that were not doubled were kept as text, on ${splitter.mended}.`] : []),
      ...body.notes(),
      ...verdict.notes(),
    ];
  }

  *#read(chunk: string, isLast: boolean): Generator<Block> {
    const text = this.#stages ? chunk : this.#start(chunk, isLast);
    if (!this.#stages) return;
    const { splitter, body } = this.#stages;
    this.layout!.quoting.see(text);
    const block = body.filter(splitter.push(text, isLast), isLast && !splitter.fault);
    if (splitter.fault) throw splitter.fault;
    yield block;
  }

  /**
   * Gathers text until the layout can be judged, and then gives the part that holds data. The samples have fixed
   * sizes, so that the layout does not depend on where chunks end.
   */
  #start(chunk: string, isLast: boolean): string {
    const hasMark = this.#head === "" && chunk.startsWith("\ufeff");
    this.#bom ||= hasMark;
    const text = (this.#head += hasMark ? chunk.replace(/^\ufeff+/, "") : chunk);
    for (; isLast || text.length > this.#sampleSize; this.#sampleSize *= 4) {
      this.#head = text.slice(0, this.#sampleSize);
      const layout = findLayout(this.#head, text.length <= this.#sampleSize, this.#settings);
      if (!layout) continue;
      const splitter = new Splitter(layout.syntax, this.#settings.voice, layout.dataLine);
      this.#stages = { splitter, body: new Body(layout, this.#settings, splitter.gapLines) };
      this.layout = layout;
      return text.slice(layout.dataOffset);
    }
    this.#head = text;
    return "";
  }
}
