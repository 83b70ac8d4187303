import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { Field } from "../../schema/field.js";
import { Runs } from "./runs.js";
import { type Bag, minHash } from "./sketch.js";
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
const isFirst = (id: number, at: number, ids: number[]): boolean => id >= 0 && ids.indexOf(id) === at;
/** Searching a short list is faster than building a set. */
const distinct = (ids: number[]): number[] =>
  ids.length > 40 ? [...new Set(ids)].filter((id) => id >= 0) : ids.filter(isFirst);

/** The words of a text field, or the items of a list field. Each distinct cell is read once, when first needed. */
export class Corpus {
  readonly isList: boolean;
  readonly #words: Vocabulary<string>;
  readonly pairs: Vocabulary<number>;
  readonly #documents = new Map<unknown, Document>();
  #read = 0;
  #end: number;
  #trigrams: Runs | undefined;
  /** For `nearest`: the stored cells that have each token, with their bags' totals. */
  readonly #holders = new Map<number, { row: number; total: number }[]>();
  #indexed = 0;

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
    this.#catchUp();
    return this.#words;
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
    this.#catchUp();
    const document = this.#documents.get(key) ?? this.#parse(column, row, false);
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
      const { tokens, total } = this.#bag(stored);
      const holder = { row: stored.row, total };
      for (const token of tokens) if (!this.#holders.get(token)?.push(holder)) this.#holders.set(token, [holder]);
    }
    const { tokens, weights, total } = this.#bag(document);
    const shared = new Map<{ row: number; total: number }, number>();
    tokens.forEach((token, i) => {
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

  #catchUp(): void {
    const { column } = this.field;
    for (; this.#read < this.#end; this.#read++) {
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
    const ids: number[] = [];
    const pairs: number[] = [];
    const unseen: string[] = [];
    for (let i = 0; i < texts.length; i++) {
      ids.push(this.#words.idOf(texts[i], isStored));
      if (ids[i] < 0) unseen.push(texts[i]);
      else if (!isList && i > 0 && ids[i - 1] >= 0) pairs.push(this.pairs.idOf(hash(ids[i - 1], ids[i]), isStored));
    }
    const familiarity = 1 - unseen.length / (texts.length || 1);
    const words = new Int32Array(distinct(ids));
    return { words, pairs: distinct(pairs), unseen, familiarity, row: isStored ? row : -1, sketch: undefined };
  }

  #bag({ words, pairs, unseen }: Document): Bag {
    const bag: Bag = { tokens: [], weights: [], total: 0 };
    const add = (ids: ArrayLike<number>, sort: number, vocabulary: Vocabulary<unknown>, share: number): void => {
      for (let i = 0; i < ids.length; i++) {
        const weight = share * vocabulary.rarity(ids[i]);
        bag.tokens.push(3 * ids[i] + sort);
        bag.weights.push(weight);
        bag.total += weight;
      }
    };
    add(words, 0, this.#words, 1);
    add(pairs, 1, this.pairs, PAIR_SHARE);
    if (this.isList || words.length + unseen.length > MAX_SPELLED_WORDS) return bag;
    const trigrams = (this.#trigrams ??= new Runs(this.#words, 3, 3));
    const runs: number[] = [];
    for (const word of [...words, ...unseen]) runs.push(...trigrams.of(word));
    add(distinct(runs), 2, trigrams, RUN_SHARE);
    return bag;
  }
}
