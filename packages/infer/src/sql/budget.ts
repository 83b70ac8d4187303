// Keeps statements within what an engine accepts.
import type { Dialect, Term } from "./dialects/dialect.js";

const MAX_BATCH_SEARCHES = 256;
/** Characters of text in one statement. In hex they stay well within ClickHouse's default of 256 KiB. */
const MAX_BATCH_TEXT = 24_000;
/** About the characters of an ordinary term. A longer one takes the room of several. */
const TERM_LENGTH = 800;
/** Less than this is nothing beside a tie break, and PostgreSQL ends a statement whose product underflows. */
const NEGLIGIBLE = 1e-100;

const textLength = ({ value }: Term): number => (typeof value === "string" ? value.length : 0);
const sizeOf = (term: Term): number => Math.max(1, (term.operand.length + 2 * textLength(term)) / TERM_LENGTH);

/** The heaviest terms that fit the room, in their order. They only choose candidates, which every field then ranks. */
export function fitTerms<Given extends Term>(terms: readonly Given[], room: number): Given[] {
  const kept = new Set<Given>();
  for (const term of terms.toSorted((a, b) => b.weight - a.weight)) {
    room -= sizeOf(term);
    if (term.weight > NEGLIGIBLE && (room >= 0 || kept.size === 0)) kept.add(term);
  }
  return terms
    .filter((term) => kept.has(term))
    .map((term) => (term.test === "gap" && Math.abs(term.value) < NEGLIGIBLE ? { ...term, value: 0 } : term));
}

/** Searches that share one statement. */
export class Batch<Search extends { terms: readonly Term[] }> {
  readonly searches: Search[] = [];
  /** For each test and operand, the most terms that one search has of it. The statement has a column for each of those. */
  readonly #counts = new Map<string, number>();
  #size = 0;
  #termCount = 0;
  #textLength = 0;

  constructor(
    readonly dialect: Dialect,
    readonly room: number,
  ) {}

  /** Adds the search if it fits, and says whether it did. The first always does. */
  add(search: Search): boolean {
    const { searches } = this;
    const counts = new Map<string, number>();
    let size = this.#size;
    for (const term of search.terms) {
      const key = term.test + term.operand;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if (counts.get(key)! > (this.#counts.get(key) ?? 0)) size += sizeOf(term);
    }
    const isFull = this.#termCount >= this.dialect.batchTerms || this.#textLength >= MAX_BATCH_TEXT;
    if (searches.length > 0 && (isFull || searches.length >= MAX_BATCH_SEARCHES || size > this.room)) return false;
    for (const [key, count] of counts) this.#counts.set(key, Math.max(count, this.#counts.get(key) ?? 0));
    for (const term of search.terms) this.#textLength += textLength(term);
    this.#size = size;
    this.#termCount += search.terms.length;
    searches.push(search);
    return true;
  }
}
