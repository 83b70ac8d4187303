// Guesses that need no learning: from the closest of a handful of rows, and from all rows when nothing can be compared.
import type { Table } from "@ogive/kernel/internal/table";
import type { Feature } from "../encoding/feature.js";
import type { Guess } from "../types.js";
import { around, COVERAGE, heaviestFirst, interpolate, tally, toNeighbors } from "../calibration/guess.js";
import type { Outcome } from "../schema/outcome.js";

const TIE = 1e-5;
/** The MinHash slots that compare two texts. A handful of rows can afford a far more exact estimate. */
const TEXT_SLOTS = { handful: 2048, other: 48 };
const MAX_LISTED_ROWS = 32;
const MAX_LISTED_VALUES = 1000;

export function evenlySpaced(rows: readonly number[], most: number): number[] {
  const count = Math.min(most, rows.length);
  return Array.from({ length: count }, (_, i) => rows[Math.floor((i * rows.length) / count)]);
}

const evenly = (rows: readonly number[]): Guess["neighbors"] =>
  rows.map((index) => ({ index, weight: 1 / rows.length }));

/** The values that some stored rows hold, with the weights of equal ones added up. */
function valuesOf(outcome: Outcome, neighbors: Guess["neighbors"], isNumber: boolean): Guess["distribution"] {
  const { column } = outcome.field;
  const keys = neighbors.map(({ index }) =>
    isNumber ? outcome.numberAt(index) : outcome.levels.codeAt(column, index),
  );
  const weights = neighbors.map(({ weight }) => weight);
  return tally(keys, weights).map(([key, weight]) => [
    isNumber ? outcome.present(key) : outcome.levels.cell(key),
    weight,
  ]);
}

/** An interval from the field's own spread, whatever is known. */
function priorInterval(outcome: Outcome, estimate: number): [number, number] {
  const sample = evenlySpaced(outcome.rows, MAX_LISTED_VALUES);
  const sorted = Float64Array.from(sample, (row) => outcome.numberAt(row)).sort();
  const count = sorted.length;
  const [low, high] = [1 - COVERAGE, 1 + COVERAGE].map((p) => interpolate(sorted, (p / 2) * (count + 1) - 1));
  // A further row falls within the range of n others with chance (n - 1) / (n + 1), so a few rows' range is stretched.
  const margin = Math.max(0, (COVERAGE * (count + 1)) / Math.max(1, count - 1) - 1) * (high / 2 - low / 2);
  return around(outcome, estimate, low - margin, high + margin);
}

/** The field's mean, or its commonest value. */
export function fallbackGuess(outcome: Outcome, isNumber: boolean): Guess {
  const neighbors = evenly(evenlySpaced(outcome.rows, MAX_LISTED_ROWS));
  if (isNumber) {
    const sample = evenlySpaced(outcome.rows, MAX_LISTED_VALUES);
    const interval = priorInterval(outcome, outcome.mean);
    const distribution = valuesOf(outcome, evenly(sample), true);
    return {
      value: outcome.present(outcome.mean),
      distribution,
      interval,
      neighbors,
      fallback: true,
      basis: "fallback",
    };
  }
  const { levels, rows, field } = outcome;
  const shares = tally(
    rows.map((row) => levels.codeAt(field.column, row)),
    rows.map(() => 1),
  );
  const listed = heaviestFirst(shares.slice(0, MAX_LISTED_VALUES));
  const distribution: Guess["distribution"] = listed.map(([code, share]) => [levels.cell(code), share]);
  return {
    value: distribution[0][0],
    distribution,
    confidence: shares[0][1],
    neighbors,
    fallback: true,
    basis: "fallback",
  };
}

/** A row of some table, encoded. */
export interface Reading {
  table: Table;
  row: number;
  cells: Float32Array;
}

/**
 * How far each stored row is from a query: the mean difference over the features that the query knows. One that a row lacks
 * is a plain mismatch, but lacking all is Infinity. With `screen`, so is lying beyond a closer row, since such a row would only
 * pull a number toward the middle.
 */
export function distancesTo(
  features: readonly Feature[],
  query: Reading,
  stored: readonly Reading[],
  screen: boolean,
  isHandful: boolean,
): number[] {
  const known = stored.length > 0 ? [...features.keys()].filter((f) => !Number.isNaN(query.cells[f])) : [];
  const slots = isHandful ? TEXT_SLOTS.handful : TEXT_SLOTS.other;
  function difference(f: number, a: Reading, b: Reading): number {
    const { warp, corpus, field } = features[f];
    const gap = Math.abs(a.cells[f] - b.cells[f]);
    if (warp || gap === 0) return gap;
    const [one, other] = [a, b].map(({ table, row }) => corpus?.documentAt(table.column(field.name)!, row));
    if (!corpus || !one || !other) return 1;
    const sketch = corpus.sketch(one, slots);
    return Array.from(corpus.sketch(other, slots)).filter((winner, slot) => winner !== sketch[slot]).length / slots;
  }
  function distance(a: Reading, b: Reading): number {
    const shared = known.filter((f) => !Number.isNaN(a.cells[f] + b.cells[f]));
    const sum = shared.reduce((total, f) => total + difference(f, a, b), known.length - shared.length);
    return sum === 0 ? 0 : shared.length > 0 ? sum / known.length : Infinity;
  }
  const distances = stored.map((reading) => distance(query, reading));
  const isBehind = (own: number, i: number): boolean =>
    stored.some((other, j) => Math.max(distances[j], distance(other, stored[i])) < own * (1 - TIE));
  return distances.map((own, i) => (screen && isBehind(own, i) ? Infinity : own));
}

/** Inverse square weights, with the rest scaled down, if need be, until one closest row outweighs them all together. */
function closestDecides(distances: readonly number[]): number[] {
  const least = Math.min(...distances);
  const isClosest = (own: number): boolean => own <= least + TIE * (least + 0.1);
  const weights = distances.map((own) => (isClosest(own) ? 0 : (least / own) ** 2));
  const shrink = Math.min(1, 0.8 / weights.reduce((sum, weight) => sum + weight));
  return weights.map((weight, i) => (isClosest(distances[i]) ? 1 : weight * shrink));
}

/** Guesses from a handful of stored rows, given how far each is from the query. */
export function closestGuess(outcome: Outcome, isNumber: boolean, distances: readonly number[]): Guess {
  if (!distances.some(Number.isFinite)) return fallbackGuess(outcome, isNumber);
  return weightedGuess(outcome, isNumber, outcome.rows, closestDecides(distances));
}

/** Guesses from stored rows that match equally well. */
export function matchedGuess(outcome: Outcome, isNumber: boolean, rows: readonly number[]): Guess {
  return weightedGuess(outcome, isNumber, rows, Array<number>(rows.length).fill(1));
}

export function weightedGuess(outcome: Outcome, isNumber: boolean, rows: readonly number[], weights: number[]): Guess {
  const neighbors = toNeighbors(rows, weights);
  const distribution = valuesOf(outcome, neighbors, isNumber);
  if (!isNumber) {
    // So few rows cannot calibrate anything. As in Laplace's rule, one more row is taken to be a toss-up.
    const [value, share] = distribution[0];
    const confidence = (share * rows.length + Math.min(share, 0.5)) / (rows.length + 1);
    return { value, distribution, confidence, neighbors, fallback: false, basis: "similar" };
  }
  const mean = neighbors.reduce((sum, { index, weight }) => sum + weight * outcome.numberAt(index), 0);
  const estimate = distribution.length === 1 ? outcome.numberAt(neighbors[0].index) : mean;
  const interval = priorInterval(outcome, estimate);
  return { value: outcome.present(estimate), distribution, interval, neighbors, fallback: false, basis: "similar" };
}
