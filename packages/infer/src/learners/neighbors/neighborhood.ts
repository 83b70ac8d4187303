import { NearestPoints } from "@ogive/kernel/internal/neighbors";
import type { Table } from "@ogive/kernel/internal/table";
import { knowsFew } from "../../calibration/strata.js";
import type { Steps } from "../../steps.js";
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

/** Rows of a table that have the target, indexed for search. A row's place is its turn in the list given. */
export class Neighborhood {
  readonly #data: TrainingSet;
  readonly #space: Space;
  readonly #weights: Float64Array;
  readonly #table: Table;
  readonly #rows: Int32Array;
  readonly #values: Float64Array;
  readonly #placeOf: Int32Array;
  #points!: NearestPoints;
  readonly #cells: Float32Array;
  readonly #point: Float32Array;
  readonly #slotWeights: Float32Array;
  /** How many rows it was built from, and how many are hidden for good. */
  readonly #built: number;
  #hidden = 0;

  /** `rows` must be in random order. Once it is built, there is room to `add` up to `spare` more. */
  constructor(data: TrainingSet, space: Space, weights: Float64Array, table: Table, rows: Int32Array, spare: number) {
    const { width } = (this.#space = space);
    this.#data = data;
    this.#weights = weights;
    this.#table = table;
    this.#built = rows.length;
    this.#cells = new Float32Array(data.features.length);
    this.#point = new Float32Array(width + 1);
    this.#slotWeights = space.weighSlots(weights, new Float32Array(width));
    this.#rows = new Int32Array(rows.length + spare);
    this.#values = new Float64Array(rows.length + spare);
    const places = (this.#placeOf = new Int32Array(table.rowCount).fill(-1));
    for (let place = 0; place < rows.length; place++) places[rows[place]] = place;
  }

  *build(): Steps<this> {
    const { numbers, width } = this.#space;
    const [places, spare] = [this.#placeOf, this.#rows.length - this.#built];
    const points = new Float32Array(this.#built * (width + 1));
    // The rows are read in stored order, which on a large table is several times quicker than in random order.
    for (let row = 0; row < places.length; row++) {
      if (places[row] >= 0) this.#write(places[row], row, points, places[row] * (width + 1));
      if (row % 256 === 0) yield;
    }
    this.#points = new NearestPoints(this.#built, { numbers, width, spare, k: NEIGHBORS });
    yield* this.#points.build(points, this.#slotWeights);
    return this;
  }

  get size(): number {
    return this.#points.size;
  }

  #write(place: number, row: number, out: Float32Array, at: number): void {
    const data = this.#data;
    const cells = data.read(this.#table, row, this.#cells);
    this.#space.write(this.#table, row, cells, data.complete(this.#table, row, cells), this.#weights, out, at);
    this.#rows[place] = row;
    this.#values[place] = data.target.read(this.#table, row);
  }

  add(row: number): void {
    this.#write(this.size, row, this.#point, 0);
    this.#points.add(this.#point);
  }

  /** Keeps a row out of every later search. */
  hide(row: number): void {
    // An added row's place is among the last few.
    const place = this.#placeOf[row] >= 0 ? this.#placeOf[row] : this.#rows.indexOf(row, this.#built);
    if (place < 0 || place >= this.size) return;
    this.#points.penalize(place, Infinity);
    this.#hidden++;
  }

  search({ table, row, cells, completed, hidden }: Query, weights: Float64Array): Neighbors {
    const [space, points, placeOf] = [this.#space, this.#points, this.#placeOf];
    const { exactRows, rowsPerSlot, least, most } = SEARCH;
    const budget = points.size > exactRows ? Math.max(least, Math.min(most, rowsPerSlot * space.width)) : Infinity;
    space.write(table, row, cells, completed, undefined, this.#point);
    // Estimates from so little would draw in only the most typical rows, and hide how much the others vary.
    const doubt = knowsFew(cells) ? completed.doubt.map(Math.ceil) : completed.doubt;
    const penalties = hidden.map((other) => points.penalize(placeOf[other], Infinity));
    points.search(this.#point, space.weighSlots(weights, this.#slotWeights, doubt), budget + this.#hidden);
    hidden.forEach((other, i) => points.penalize(placeOf[other], penalties[i]));

    const { found } = points;
    const take = (values: ArrayLike<number>): number[] => {
      const taken: number[] = [];
      for (let i = 0; i < found; i++) taken.push(values[i]);
      return taken;
    };
    const [rows, values]: number[][] = [[], []];
    for (let i = 0; i < found; i++) {
      const place = points.order[points.positions[i]];
      rows.push(this.#rows[place]);
      values.push(this.#values[place]);
    }
    points.relate(REACH * points.distances[found - 1] + 1e-6);
    const smallNugget = take(points.krige(NUGGETS.small));
    return {
      rows,
      values,
      distances: take(points.distances),
      smallNugget,
      largeNugget: take(points.krige(NUGGETS.large)),
    };
  }

  release(): void {
    this.#points.release();
  }
}
