import { NearestPoints } from "@ogive/kernel/internal/neighbors";
import type { Table } from "@ogive/kernel/internal/table";
import { knowsFew } from "../../calibration/strata.js";
import type { Completed } from "../../encoding/completion.js";
import { inSteps, type Steps } from "../../steps.js";
import type { Neighbors, Query, TrainingSet } from "../learner.js";
import type { Space } from "./space.js";

/** Kriging costs the cube of this, and further rows get next to no weight. */
export const NEIGHBORS = 32;
/** Two rows are alike by exp(-distance / h), where h is this many times the distance to the furthest neighbour. Of 1, 2 and 5, it did best on 37 public tasks. */
const REACH = 1;
/** The noise that each set of kriging weights allows for. The stack mixes the two, and so can reach any between. */
const NUGGETS = { small: 0.02, large: 0.6 };
/**
 * Up to `exactRows` every search is exact. Past it, a search reads only the most promising rows: so many for each slot,
 * since a tree guides less well in more dimensions, and within these bounds.
 */
export const SEARCH = { exactRows: 10_000, rowsPerSlot: 256, least: 4096, most: 32_768 };
/** The rows that are indexed between two pauses. */
const STEP_ROWS = 256;

/** Is shown each row as it is indexed. */
export type Visitor = (row: number, cells: Float32Array, completed: Completed) => void;

function copyOut(values: Float64Array, start: number, count: number): number[] {
  const copy: number[] = [];
  for (let i = 0; i < count; i++) copy.push(values[start + i]);
  return copy;
}

/** Rows of a table that have the target, indexed for search. */
export class Neighborhood {
  readonly #data: TrainingSet;
  readonly #space: Space;
  readonly #weights: Float64Array;
  readonly #table: Table;
  /** Its `order` holds each position's row. Rows that are alike have near positions, so reading theirs stays in the cache. */
  readonly #points: NearestPoints;
  readonly #values: Float64Array;
  /** Each row's position, or -1. */
  readonly #positionOf: Int32Array;
  readonly #cells: Float32Array;
  readonly #point: Float32Array;
  readonly #slotWeights: Float32Array;
  /** The positions of the rows added since. */
  readonly #added = new Map<number, number>();
  #hidden = 0;

  /** Makes room for `count` rows, and to `add` up to `spare` more once it is built. */
  constructor(data: TrainingSet, space: Space, weights: Float64Array, table: Table, count: number, spare: number) {
    const { numbers, width } = (this.#space = space);
    this.#data = data;
    this.#weights = weights;
    this.#table = table;
    this.#cells = new Float32Array(data.features.length);
    this.#point = new Float32Array(width + 1);
    this.#slotWeights = space.weighSlots(weights, new Float32Array(width));
    this.#points = new NearestPoints(count, { numbers, width, spare, k: NEIGHBORS });
    this.#values = new Float64Array(this.#points.order.length);
    this.#positionOf = new Int32Array(table.rowCount).fill(-1);
  }

  /** `rows` must be in random order. */
  *build(rows: Int32Array, visit?: Visitor): Steps<this> {
    const { points, order } = this.#points;
    const positionOf = this.#positionOf;
    const stride = this.#space.width + 1;
    rows.forEach((row, place) => (positionOf[row] = place));
    // The rows are read in stored order, which on a large table is several times quicker than in random order.
    yield* inSteps(positionOf.length, STEP_ROWS, (row) => {
      if (positionOf[row] >= 0) this.#write(row, points, positionOf[row] * stride, visit);
    });
    yield* this.#points.build(this.#slotWeights);
    for (let at = 0; at < rows.length; at++) positionOf[(order[at] = rows[order[at]])] = at;
    yield* inSteps(positionOf.length, 16 * STEP_ROWS, (row) => {
      if (positionOf[row] >= 0) this.#values[positionOf[row]] = this.#data.target.read(this.#table, row);
    });
    return this;
  }

  get size(): number {
    return this.#points.size;
  }

  #write(row: number, out: Float32Array, at: number, visit?: Visitor): void {
    const data = this.#data;
    const cells = data.read(this.#table, row, this.#cells);
    const isWhole = !visit && this.#space.hasNumbers(cells);
    const completed = isWhole ? data.completion.asKnown(cells) : data.complete(this.#table, row, cells);
    this.#space.write(this.#table, row, cells, completed, this.#weights, out, at);
    visit?.(row, cells, completed);
  }

  add(row: number): void {
    this.#write(row, this.#point, 0);
    const position = this.#points.add(this.#point);
    this.#added.set((this.#points.order[position] = row), position);
    this.#values[position] = this.#data.target.read(this.#table, row);
  }

  /** Keeps a row out of every later search. */
  hide(row: number): void {
    const position = this.#added.get(row) ?? this.#positionOf[row];
    if (!(position >= 0)) return;
    this.#points.penalize(position, Infinity);
    this.#hidden++;
  }

  search({ table, row, cells, completed, hidden }: Query, weights: Float64Array): Neighbors {
    const space = this.#space;
    const points = this.#points;
    const { exactRows, rowsPerSlot, least, most } = SEARCH;
    const budget = points.size > exactRows ? Math.max(least, Math.min(most, rowsPerSlot * space.width)) : Infinity;
    space.write(table, row, cells, completed, undefined, this.#point);
    // Estimates from so little would draw in only the most typical rows, and hide how much the others vary.
    const doubt = knowsFew(cells) ? completed.doubt.map(Math.ceil) : completed.doubt;
    const penalties: number[] = [];
    for (let i = 0; i < hidden.length; i++) penalties.push(points.penalize(this.#positionOf[hidden[i]], Infinity));
    points.search(this.#point, space.weighSlots(weights, this.#slotWeights, doubt), budget + this.#hidden);
    for (let i = 0; i < hidden.length; i++) points.penalize(this.#positionOf[hidden[i]], penalties[i]);

    const { found, order, positions, distances } = points;
    const rows: number[] = [];
    const values: number[] = [];
    for (let i = 0; i < found; i++) {
      rows.push(order[positions[i]]);
      values.push(this.#values[positions[i]]);
    }
    const shares = points.krige(REACH * distances[found - 1] + 1e-6, NUGGETS.small, NUGGETS.large);
    return { rows, values, smallNugget: copyOut(shares, 0, found), largeNugget: copyOut(shares, found, found) };
  }

  release(): void {
    this.#points.release();
  }
}
