// Guesses that need no learning: from the closest of a handful of rows, and from all rows when nothing can be compared.
import type { Encoder, Source } from "../features/encoder.js";
import type { Guess } from "../types.js";
import { around, COVERAGE, heaviestFirst, interpolate, tally, toNeighbors } from "./guess.js";
import type { Outcome } from "../schema/outcome.js";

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

/** A row as an encoder read it. */
interface Reading {
  point: Float32Array;
  doubt: Float64Array;
}

const copyOf = ({ point, doubt }: Encoder): Reading => ({ point: point.slice(), doubt: doubt.slice() });

/** The mean difference over the `known` features. One that a row lacks is a plain mismatch, but lacking all is Infinity. */
function distance({ slotStarts, numbers }: Encoder, known: number[], a: Reading, b: Reading): number {
  const shared = known.filter((f) => a.doubt[f] + b.doubt[f] === 0);
  let sum = known.length - shared.length;
  for (const f of shared) {
    const [start, end] = [slotStarts[f] + 1, slotStarts[f + 1] + 1];
    for (let slot = start; slot < end; slot++) {
      const difference = Math.abs(a.point[slot] - b.point[slot]);
      sum += f < numbers ? difference : Math.min(1, difference) / (end - start);
    }
  }
  return sum === 0 ? 0 : shared.length > 0 ? sum / known.length : Infinity;
}

/**
 * How far each stored row is from the row that the encoder has just read. With `screen`, a row that lies beyond a closer one
 * counts as infinitely far: it would only pull a number toward the middle.
 */
export function distancesTo(encoder: Encoder, stored: Source, rows: readonly number[], screen = false): number[] {
  const query = copyOf(encoder);
  const known = encoder.features.flatMap((_, f) => (query.doubt[f] === 0 ? [f] : []));
  const readings = rows.map((row) => (encoder.read(stored, row), copyOf(encoder)));
  const distances = readings.map((reading) => distance(encoder, known, query, reading));
  const isBehind = (own: number, i: number): boolean =>
    readings.some((other, j) => Math.max(distances[j], distance(encoder, known, other, readings[i])) < own * (1 - TIE));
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

/** Guesses for the row that the encoder has just read, from the handful of stored rows. */
export function closestGuess(outcome: Outcome, isNumber: boolean, encoder: Encoder, stored: Source): Guess {
  const distances = distancesTo(encoder, stored, outcome.rows, isNumber);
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
    return { value, distribution, confidence, neighbors, fallback: false, basis: "similar" };
  }
  const mean = neighbors.reduce((sum, { index, weight }) => sum + weight * outcome.numberAt(index), 0);
  const estimate = distribution.length === 1 ? outcome.numberAt(neighbors[0].index) : mean;
  const interval = priorInterval(outcome, estimate);
  return { value: outcome.present(estimate), distribution, interval, neighbors, fallback: false, basis: "similar" };
}
