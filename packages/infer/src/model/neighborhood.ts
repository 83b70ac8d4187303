import { NearestPoints } from "@ogive/kernel/internal/neighbors";
import type { Encoder, Source } from "../features/encoder.js";

export const NEIGHBORS = 32;
/** Two rows are alike by exp(-distance / h), where h is this many times the distance to the furthest neighbour. */
const REACH = 2;
/** The noise that each set of kriging weights allows for. */
const SHARP_RIDGE = 0.04;
const SMOOTH_RIDGE = 0.7;
/**
 * Up to `exactRows` every search is exact. Past it, a search reads only the most promising rows: so many for each slot,
 * since a tree guides less well in more dimensions, and within these bounds.
 */
export const SEARCH = { exactRows: 10_000, rowsPerSlot: 256, least: 4096, most: 32_768 };

/** The rows nearest to one query, and two sets of kriging weights for them. */
export interface Nearby {
  rows: number[];
  /** What was noted of every row, and where each neighbour's note starts. */
  notes: Float64Array;
  starts: number[];
  /** One set trusts each row's value, and the other takes the values to be noisy. That one is empty unless asked for. */
  sharp: number[];
  smooth: number[];
}

/** Writes `size` numbers about a row, while the encoder holds it. */
export interface NoteTaker {
  size: number;
  write(row: number, out: Float64Array, at: number): void;
}

/** Rows, encoded and indexed for search. A row's place is its turn in the list given. */
export class Neighborhood {
  readonly #encoder: Encoder;
  readonly #source: Source;
  readonly #weights: Float64Array;
  readonly #slotWeights: Float32Array;
  readonly #noteTaker: NoteTaker;
  readonly #notes: Float64Array;
  readonly #rows: Int32Array;
  readonly #points: NearestPoints;

  /** `rows` must be in random order. There is room to `add` up to `spare` more. */
  constructor(
    encoder: Encoder,
    source: Source,
    rows: Int32Array,
    spare: number,
    weights: Float64Array,
    noteTaker: NoteTaker,
  ) {
    const { numbers, width } = (this.#encoder = encoder);
    this.#source = source;
    this.#weights = weights;
    this.#noteTaker = noteTaker;
    this.#slotWeights = encoder.weighSlots(weights, new Float32Array(width));
    this.#rows = new Int32Array(rows.length + spare);
    this.#notes = new Float64Array(this.#rows.length * noteTaker.size);
    const points = new Float32Array(rows.length * (width + 1));
    // The columns are read in stored order, which on a large table is several times quicker than in random order.
    const places = new Int32Array(rows.reduce((most, row) => Math.max(most, row), 0) + 1).fill(-1);
    for (let place = 0; place < rows.length; place++) places[rows[place]] = place;
    for (let row = 0; row < places.length; row++) {
      if (places[row] >= 0) points.set(this.#read(places[row], row), places[row] * (width + 1));
    }
    this.#points = new NearestPoints(points, this.#slotWeights, { numbers, width, spare, k: NEIGHBORS });
  }

  get size(): number {
    return this.#points.size;
  }

  #read(place: number, row: number): Float32Array {
    this.#encoder.readStored(this.#source, (this.#rows[place] = row), this.#weights);
    this.#noteTaker.write(row, this.#notes, place * this.#noteTaker.size);
    return this.#encoder.point;
  }

  add(row: number): void {
    this.#points.add(this.#read(this.size, row));
  }

  /** For each of the first `count` places, what to pass to `search` to leave that row out. */
  positions(count: number): Int32Array {
    const positions = new Int32Array(count);
    const { order } = this.#points;
    for (let position = 0; position < this.size; position++)
      if (order[position] < count) positions[order[position]] = position;
    return positions;
  }

  /** The neighbours of the encoder's completed row. */
  search(weights: Float64Array, wantsSmooth: boolean, skip = -1): Nearby {
    const encoder = this.#encoder;
    const points = this.#points;
    const { exactRows, rowsPerSlot, least, most } = SEARCH;
    const budget = points.size > exactRows ? Math.max(least, Math.min(most, rowsPerSlot * encoder.width)) : Infinity;
    points.search(encoder.point, encoder.weighSlots(weights, this.#slotWeights, encoder.doubt), budget, skip);
    const { found } = points;
    const nearby: Nearby = { rows: [], notes: this.#notes, starts: [], sharp: [], smooth: [] };
    for (let i = 0; i < found; i++) {
      const place = points.order[points.positions[i]];
      nearby.starts.push(place * this.#noteTaker.size);
      nearby.rows.push(this.#rows[place]);
    }
    points.relate(REACH * points.distances[found - 1] + 1e-6);
    copy(points.krige(SHARP_RIDGE), found, nearby.sharp);
    if (wantsSmooth) copy(points.krige(SMOOTH_RIDGE), found, nearby.smooth);
    return nearby;
  }

  release(): void {
    this.#points.release();
  }
}

function copy(shares: Float64Array, count: number, out: number[]): void {
  for (let i = 0; i < count; i++) out.push(shares[i]);
}
