// Guesses that need no learning: from the closest of a handful of rows, and from all rows when nothing can be compared.
import type { Encoder, Source } from "../features/encoder.js";
import type { Guess } from "../types.js";
import { around, COVERAGE, heaviestFirst, interpolate, tally, toNeighbors } from "./guess.js";
import type { Outcome } from "./outcome.js";

/** Up to this many rows, the closest row decides. */
export const HANDFUL = 10;
const TIE = 1e-5;
const MAX_LISTED_ROWS = 32;
const MAX_LISTED_VALUES = 1000;

function evenlySpaced(rows: readonly number[], most: number): number[] {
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

/** The field's mean, or its commonest value. */
export function fallbackGuess(outcome: Outcome, isNumber: boolean): Guess {
  const neighbors = evenly(evenlySpaced(outcome.rows, MAX_LISTED_ROWS));
  if (isNumber) {
    const sample = evenlySpaced(outcome.rows, MAX_LISTED_VALUES);
    const sorted = Float64Array.from(sample, (row) => outcome.numberAt(row)).sort();
    const [low, high] = [1 - COVERAGE, 1 + COVERAGE].map((p) => interpolate(sorted, (p / 2) * (sorted.length + 1) - 1));
    const interval = around(outcome, outcome.mean, low, high);
    const distribution = valuesOf(outcome, evenly(sample), true);
    return { value: outcome.present(outcome.mean), distribution, interval, neighbors, fallback: true };
  }
  const { levels, rows, field } = outcome;
  const shares = tally(
    rows.map((row) => levels.codeAt(field.column, row)),
    rows.map(() => 1),
  );
  const listed = heaviestFirst(shares.slice(0, MAX_LISTED_VALUES));
  const distribution: Guess["distribution"] = listed.map(([code, share]) => [levels.cell(code), share]);
  return { value: distribution[0][0], distribution, confidence: shares[0][1], neighbors, fallback: true };
}

/** The mean difference over the features that the encoder's row has. It is Infinity for a row that has none of them. */
function distancesTo(encoder: Encoder, stored: Source, rows: readonly number[]): number[] {
  const query = encoder.point.slice();
  const known = encoder.features.flatMap((_, f) => (encoder.doubt[f] === 0 ? [f] : []));
  return rows.map((row) => {
    encoder.read(stored, row);
    const shared = known.filter((f) => encoder.doubt[f] === 0);
    // A field that the row lacks counts as a plain mismatch.
    let sum = known.length - shared.length;
    for (const f of shared) {
      const [start, end] = [encoder.slotStarts[f] + 1, encoder.slotStarts[f + 1] + 1];
      for (let slot = start; slot < end; slot++) {
        const difference = Math.abs(encoder.point[slot] - query[slot]);
        sum += f < encoder.numbers ? difference : Math.min(1, difference) / (end - start);
      }
    }
    return shared.length > 0 ? sum / known.length : Infinity;
  });
}

/** Inverse square weights, with the rest scaled down, if need be, until one closest row outweighs them all together. */
function closestDecides(distances: readonly number[]): number[] {
  const least = Math.min(...distances);
  const isClosest = (distance: number): boolean => distance <= least + TIE * (least + 0.1);
  const weights = distances.map((distance) => (isClosest(distance) ? 0 : (least / distance) ** 2));
  const shrink = Math.min(1, 0.8 / weights.reduce((sum, weight) => sum + weight));
  return weights.map((weight, i) => (isClosest(distances[i]) ? 1 : weight * shrink));
}

/** Guesses for the row that the encoder has just read, from the handful of stored rows. */
export function closestGuess(outcome: Outcome, isNumber: boolean, encoder: Encoder, stored: Source): Guess {
  const distances = distancesTo(encoder, stored, outcome.rows);
  if (!distances.some(Number.isFinite)) return fallbackGuess(outcome, isNumber);
  return weightedGuess(outcome, isNumber, outcome.rows, closestDecides(distances));
}

/** Guesses from stored rows that match equally well. */
export function matchedGuess(outcome: Outcome, isNumber: boolean, rows: readonly number[]): Guess {
  return weightedGuess(outcome, isNumber, rows, Array<number>(rows.length).fill(1));
}

function weightedGuess(outcome: Outcome, isNumber: boolean, rows: readonly number[], weights: number[]): Guess {
  const neighbors = toNeighbors(rows, weights);
  const distribution = valuesOf(outcome, neighbors, isNumber);
  if (!isNumber) {
    // So few rows cannot calibrate anything. As in Laplace's rule, one more row is taken to be a toss-up.
    const [value, share] = distribution[0];
    const confidence = (share * rows.length + Math.min(share, 0.5)) / (rows.length + 1);
    return { value, distribution, confidence, neighbors, fallback: false };
  }
  const mean = neighbors.reduce((sum, { index, weight }) => sum + weight * outcome.numberAt(index), 0);
  const estimate = distribution.length === 1 ? outcome.numberAt(neighbors[0].index) : mean;
  // A further row falls within the range of n others with chance (n - 1) / (n + 1), so that range is stretched to match.
  const count = outcome.rows.length;
  const stretch = Math.max(0, (COVERAGE * (count + 1)) / Math.max(1, count - 1) - 1);
  const margin = stretch * (outcome.max / 2 - outcome.min / 2);
  const interval = around(outcome, estimate, outcome.min - margin, outcome.max + margin);
  return { value: outcome.present(estimate), distribution, interval, neighbors, fallback: false };
}
