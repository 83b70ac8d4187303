// Held-out rows vouch only for queries like them. A guess for any other is marked, and made less sure.
import type { Table } from "@ogive/kernel/internal/table";
import type { Query, TrainingSet } from "../learners/learner.js";
import { numberAt } from "../schema/field.js";
import type { Guess } from "../types.js";
import type { Grounds } from "./predictive.js";

/** A number is far out from this share of the stored range beyond it. A normal sample of 30 seldom falls so short. */
export const FAR = 0.5;
/** A feature with less of the importance than this hardly moves the guess. */
const MIN_IMPORTANCE = 0.1;
/** A text is unfamiliar if stored rows have less than this share of its words. */
const MIN_FAMILIARITY = 0.3;
/** A group never has a field if it has so many rows, and chance would leave them all without it less than once in e¹² times. */
const NEVER = { rows: 10, surprise: 12 };
/** Numbers are grouped by eighths of a deviation, up to 16 deviations each way. */
const groupOf = (cell: number): number => Math.max(0, Math.min(256, Math.round(8 * cell + 128)));

/** Where one feature lies in the stored rows. */
interface Support {
  /** By group: the rows that have the target, and those that lack it. */
  having: Int32Array;
  lacking: Int32Array;
  /** For a number: its ends in the rows that have the target, and how many rows lie beyond each. */
  ends: number[];
  beyond: number[];
}

const supports = new WeakMap<TrainingSet, Support[]>();

function findSupport(data: TrainingSet, f: number): Support {
  const { field, warp, counts } = data.features[f];
  const { values } = data.outcome.field.column;
  const [having, lacking] = [0, 1].map(() => new Int32Array(warp ? 257 : counts.length));
  let min = Infinity;
  let max = -Infinity;
  const others: number[] = [];
  for (let row = 0; row < data.rowCount; row++) {
    const cell = data.storedCell(row, f);
    if (cell !== cell) continue;
    const isLacking = values[row] !== values[row];
    (isLacking ? lacking : having)[warp ? groupOf(cell) : cell]++;
    if (!warp) continue;
    const value = numberAt(field, field.column, row);
    if (isLacking) others.push(value);
    if (!isLacking && value < min) min = value;
    if (!isLacking && value > max) max = value;
  }
  const beyond = [others.filter((value) => value < min).length, others.filter((value) => value > max).length];
  return { having, lacking, ends: [min, max], beyond };
}

/** The caution that a query earns, if any, and from 0 to 1 how much it should shake the guess. */
function findCaution(
  data: TrainingSet,
  importance: Float64Array,
  { table, row, cells }: Query,
  neighbors: Guess["neighbors"],
): [Guess["caution"], number] {
  const found = supports.get(data) ?? [];
  supports.set(data, found);
  const gapShare = 1 - data.shuffled.length / data.rowCount;
  const doubts = { "never-present": 0, "out-of-range": 0, unfamiliar: 0 };
  data.features.forEach(({ field, warp, corpus, levels, isDerived }, f) => {
    const column = table.column(field.name);
    // A series is expected to run on beyond its times, and a run of gaps is no group.
    const isTime = warp && data.series?.timeline.has(field);
    if (isDerived || isTime || !column || Number.isNaN(column.values[row])) return;
    const weight = importance[f] < MIN_IMPORTANCE ? 0 : importance[f];
    if (corpus) {
      if ((corpus.documentAt(column, row)?.familiarity ?? 0) < MIN_FAMILIARITY) doubts.unfamiliar += weight;
      return;
    }
    if (!weight && !gapShare && !warp) return;
    const { having, lacking, ends, beyond } = (found[f] ??= findSupport(data, f));
    const group = warp ? groupOf(cells[f]) : cells[f];
    let without = having[group] > lacking[group] / 100 ? 0 : (lacking[group] ?? 0);
    if (warp) {
      const value = numberAt(field, column, row);
      const [min, max] = ends;
      if (value < min || value > max) {
        without = Math.max(without, beyond[+(value > max)]);
        // The neighbours stand for the rows that were stored since.
        const gaps = neighbors.map(({ index }) => Math.abs(value - numberAt(field, field.column, index)));
        const excess = Math.min(Math.max(min - value, value - max), ...gaps.filter((gap) => gap >= 0)) / (max - min);
        if (excess > FAR && excess * importance[f] > FAR * MIN_IMPORTANCE && max > min)
          doubts["out-of-range"] += excess * importance[f];
      }
    } else if (!having[group] && !neighbors.some(({ index }) => levels!.codeAt(field.column, index) === group)) {
      // The guess was already made as if the label were unknown, so it is shaken less.
      doubts.unfamiliar += weight / 4;
    }
    const otherShare = (gapShare * data.rowCount - without + 1) / (data.rowCount - without + 2);
    if (without >= NEVER.rows && -without * Math.log(otherShare) > NEVER.surprise && field.type !== "date")
      doubts["never-present"] = 1;
  });
  const [caution, doubt] = Object.entries(doubts).find(([, own]) => own > 0) ?? [undefined, 0];
  return [caution as Guess["caution"], Math.min(1, doubt)];
}

/** Marks a guess that its query's likeness to the stored rows does not vouch for, and moves it toward a blind one's doubt. */
export function addCaution(guess: Guess, { data, ensemble, evidence: { query }, outcome }: Grounds): Guess {
  // Where the rows are held elsewhere, the stored ones are only a sample of what is familiar.
  if (query.candidates) return guess;
  const [caution, doubt] = findCaution(data, ensemble.state.importance, query, guess.neighbors);
  if (!caution) return guess;
  const { confidence, interval } = guess;
  guess.caution = caution;
  if (confidence)
    guess.confidence = confidence - 0.75 * doubt * (confidence - Math.min(confidence / 2, 1 / data.target.classCount));
  if (interval) {
    const [low, high] = interval;
    const margin = doubt * (high - low + (outcome.max / 4 - outcome.min / 4));
    guess.interval = [Math.min(low, outcome.bound(low - margin)), Math.max(high, outcome.bound(high + margin))];
  }
  return guess;
}

/** Whether a row has something in a feature, for a query none of whose cells could be compared. */
export const isUnfamiliar = (features: TrainingSet["features"], table: Table, row: number): boolean =>
  features.some(({ field, warp }) => !warp && !Number.isNaN(table.column(field.name)?.values[row] ?? NaN));
