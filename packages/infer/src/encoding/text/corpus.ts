import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { Field } from "../../schema/field.js";
import { Runs } from "./runs.js";
import { Bag, minHash } from "./sketch.js";
import { hash, splitWords } from "./tokens.js";
import { Vocabulary } from "./vocabulary.js";

/** Text of up to this many words is also compared by runs of three letters, which forgives a typo or a plural. */
const MAX_SPELLED_WORDS = 8;
/** What a pair of words and a run of letters count beside a word, so that each sort has a fair part of a phrase. */
const PAIR_SHARE = 0.4;
const RUN_SHARE = 0.15;

/** A cell of text or a list, as tokens. */
export interface Document {
  /** Its distinct words or items that stored rows have, by their numbers in `Corpus.words`. */
  words: Int32Array;
  /** The same for its pairs of adjacent words, and `Corpus.pairs`. */
  pairs: number[];
  /** Its words or items that no stored row has. */
  unseen: string[];
  /** The share of its words that stored rows have. */
  familiarity: number;
  /** The first stored row that has this very cell, or -1. */
  row: number;
  sketch: number[] | undefined;
}

const keyAt = ({ values, tags, labels }: Column, row: number): unknown =>
  tags?.[row] === LABEL ? labels[values[row]] : values[row];

/** The words of a text field, or the items of a list field. Each distinct cell is read once, when first needed. */
export class Corpus {
  readonly isList: boolean;
  readonly #words: Vocabulary<string>;
  readonly pairs: Vocabulary<number>;
  readonly #documents = new Map<unknown, Document>();
  /** The last cell that no stored row has. Each learner asks for a query's cell in turn. */
  #last: { key: unknown; end: number; document: Document } | undefined;
  #read = 0;
  #end: number;
  #trigrams: Runs | undefined;
  #runs: Runs | undefined;
  /** For `nearest`: the stored cells that have each token, with their bags' totals. */
  readonly #holders = new Map<number, { row: number; total: number }[]>();
  #indexed = 0;
  readonly #scratch = new Bag();

  constructor(
    readonly field: Field,
    readonly rowCount: number,
  ) {
    this.isList = field.type === "list";
    this.#words = new Vocabulary(field.count);
    this.pairs = new Vocabulary(field.count);
    this.#end = rowCount;
  }

  /** The words or items, with how many rows have each. */
  get words(): Vocabulary<string> {
    this.readUpTo(this.#end);
    return this.#words;
  }

  /** The words' runs of two to five letters. */
  get runs(): Runs {
    return (this.#runs ??= new Runs(this.words, 2, 5));
  }

  /** Whether some word tells one row from another. */
  get isVarying(): boolean {
    return this.words.counts.some((count) => count > 0 && count < this.field.count);
  }

  /** Takes in the rows appended since, up to `end`. Their new words count at once. */
  absorb(end: number): void {
    this.#end = Math.max(this.#end, end);
  }

  /** A cell of any table. It is undefined for a gap, and for a cell that shares nothing with the stored ones. */
  documentAt(column: Column, row: number): Document | undefined {
    const key = keyAt(column, row);
    if (key !== key) return undefined;
    this.readUpTo(this.#end);
    let document = this.#documents.get(key);
    if (!document) {
      const end = this.#end;
      if (this.#last?.key !== key || this.#last?.end !== end)
        this.#last = { key, end, document: this.#parse(column, row, false) };
      document = this.#last.document;
    }
    return document.familiarity > 0 || this.#bag(document).total > 0 ? document : undefined;
  }

  /** Whole numbers under 2^24, in which two documents agree about as often as their tokens overlap. */
  sketch(document: Document, slots: number): ArrayLike<number> {
    if (document.sketch?.length !== slots) document.sketch = minHash(this.#bag(document), slots);
    return document.sketch;
  }

  /** The first stored row whose cell shares most with this one, and their weighted overlap, from 0 to 1. */
  nearest(column: Column, row: number): { row: number; similarity: number } | undefined {
    const document = this.documentAt(column, row);
    if (!document) return undefined;
    for (; this.#indexed < this.#end; this.#indexed++) {
      const stored = this.documentAt(this.field.column, this.#indexed);
      if (stored?.row !== this.#indexed) continue;
      const { tokens, count, total } = this.#bag(stored);
      const holder = { row: stored.row, total };
      for (const token of tokens.slice(0, count))
        if (!this.#holders.get(token)?.push(holder)) this.#holders.set(token, [holder]);
    }
    const { tokens, weights, count, total } = this.#bag(document);
    const shared = new Map<{ row: number; total: number }, number>();
    tokens.slice(0, count).forEach((token, i) => {
      for (const holder of this.#holders.get(token) ?? []) shared.set(holder, (shared.get(holder) ?? 0) + weights[i]);
    });
    const whole = total + document.unseen.length * this.#words.rarity(-1);
    let best: { row: number; similarity: number } | undefined;
    for (const [holder, weight] of shared) {
      const similarity = Math.min(1, weight / (whole + holder.total - weight));
      if (!best || (similarity - best.similarity || best.row - holder.row) > 0) best = { row: holder.row, similarity };
    }
    return best;
  }

  /** Splits the stored cells into words, up to the row `end`. */
  readUpTo(end: number): void {
    const { column } = this.field;
    for (; this.#read < end; this.#read++) {
      const key = keyAt(column, this.#read);
      if (key !== key) continue;
      let document = this.#documents.get(key);
      if (!document) this.#documents.set(key, (document = this.#parse(column, this.#read, true)));
      if (this.#read >= this.rowCount) continue;
      const { words, pairs } = document;
      for (let i = 0; i < words.length; i++) this.#words.counts[words[i]]++;
      for (let i = 0; i < pairs.length; i++) this.pairs.counts[pairs[i]]++;
    }
  }

  #parse(column: Column, row: number, isStored: boolean): Document {
    const cell = column.get(row) ?? [];
    const isList = this.isList || Array.isArray(cell);
    const texts = isList ? [cell].flat().map((item) => JSON.stringify(item)) : splitWords(cell);
    const words: number[] = [];
    const pairs: number[] = [];
    const unseen: string[] = [];
    this.#words.nextCell();
    this.pairs.nextCell();
    for (let i = 0, last = -1; i < texts.length; i++) {
      const word = this.#words.idOf(texts[i], isStored);
      const pair = isList || word < 0 || last < 0 ? -1 : this.pairs.idOf(hash(last, word), isStored);
      if (word < 0) unseen.push(texts[i]);
      if (this.#words.isFirst(word)) words.push(word);
      if (this.pairs.isFirst(pair)) pairs.push(pair);
      last = word;
    }
    const familiarity = 1 - unseen.length / (texts.length || 1);
    return { words: new Int32Array(words), pairs, unseen, familiarity, row: isStored ? row : -1, sketch: undefined };
  }

  #bag({ words, pairs, unseen }: Document): Bag {
    const bag = this.#scratch;
    bag.count = bag.total = 0;
    // A token's remainder by three tells its sort.
    for (let i = 0; i < words.length; i++) bag.add(3 * words[i], this.#words.rarity(words[i]));
    for (let i = 0; i < pairs.length; i++) bag.add(3 * pairs[i] + 1, PAIR_SHARE * this.pairs.rarity(pairs[i]));
    const length = words.length + unseen.length;
    if (this.isList || length > MAX_SPELLED_WORDS) return bag;
    const trigrams = (this.#trigrams ??= new Runs(this.#words, 3, 3));
    trigrams.nextCell();
    for (let i = 0; i < length; i++) {
      const ids = trigrams.of(i < words.length ? words[i] : unseen[i - words.length]);
      for (let j = 0; j < ids.length; j++) {
        if (trigrams.isFirst(ids[j])) bag.add(3 * ids[j] + 2, RUN_SHARE * trigrams.rarity(ids[j]));
      }
    }
    return bag;
  }
}
