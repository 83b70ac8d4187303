import type { Settings } from "../settings.js";
import { readBoolean } from "./booleans.js";
import { DateTally } from "./date-tally.js";
import { isGapMarker, trimCell } from "./gaps.js";
import { Labels } from "./labels.js";
import { NumberTally } from "./number-tally.js";
import { readInfinity } from "./numbers.js";
import { Count } from "./witness.js";

/** Everything known about one column's cells. It takes the same room however many cells it has seen. */
export class Profile {
  readonly numbers = new NumberTally();
  readonly dates = new DateTally();
  readonly booleans = new Count();
  /** The first few spellings of booleans. */
  readonly booleanWords = new Set<string>();
  readonly infinities = new Count();
  /** Cells of no other type. */
  readonly words = new Count();
  readonly labels: Labels;
  /** How often each usual gap marker occurs. */
  readonly markers = new Map<string, number>();
  /** Whether its NA is bare where its values are quoted. */
  hasBareNa = false;
  readonly #missing: ReadonlySet<string> | undefined;
  /** Once words are far ahead, the column is text and its cells need no more parsing. */
  #isText = false;

  constructor(settings: Settings) {
    this.#missing = settings.missing;
    this.labels = new Labels(settings.mergeCase);
  }

  /** How many cells are neither blank nor a gap marker. */
  get valueCount(): number {
    const { numbers, dates, booleans, infinities, words } = this;
    return numbers.all.count + numbers.codes.count + dates.all.count + booleans.count + infinities.count + words.count;
  }

  add(raw: string, line: number): void {
    if (this.#missing === undefined && this.numbers.addPlain(raw, line)) return;
    const cell = trimCell(raw);
    if (cell === "" || this.#missing?.has(cell)) return;
    if (this.words.count > 0 && this.labels.addKnown(cell)) this.words.count++;
    else if (this.#missing === undefined && isGapMarker(cell))
      this.markers.set(cell, (this.markers.get(cell) ?? 0) + 1);
    else if (this.#isText || !this.#addTyped(cell, line)) {
      this.words.add(cell, line);
      this.labels.add(cell);
      this.#isText ||= this.words.count > 200 && this.words.count > 0.9 * this.valueCount;
    }
  }

  #addTyped(cell: string, line: number): boolean {
    const { numbers, dates } = this;
    if (dates.all.count > 0 && dates.add(cell, line)) return true;
    if (numbers.addPlain(cell, line)) return true;
    if (readBoolean(cell) !== undefined) {
      this.booleans.add(cell, line);
      if (this.booleans.count < 100) this.booleanWords.add(cell);
      return true;
    }
    if (numbers.add(cell, line) || (dates.all.count === 0 && dates.add(cell, line))) return true;
    if (readInfinity(cell) === undefined) return false;
    this.infinities.add(cell, line);
    return true;
  }
}
