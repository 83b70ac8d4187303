import { NearestPoints } from "@ogive/kernel/internal/neighbors";
import type { Encoder, Source } from "../features/encoder.js";
import { T } from "../tuning.js";

export const NEIGHBORS = T.k;
/** Up to this many rows every search is exact. Past it, a search reads the most promising `budget` rows. */
export const SEARCH = { exactRows: 32_768, budget: 8192 };

/** The rows nearest to one query, and two sets of kriging weights for them. */
export interface Nearby {
  /** Each neighbour's stored row, and its place among the neighbourhood's rows. */
  rows: number[];
  places: number[];
  /** One set trusts each row's value, and the other takes the values to be noisy. A set not asked for is empty. */
  sharp: number[];
  smooth: number[];
}

/** Stored rows, encoded and indexed for search. */
export class Neighborhood {
  readonly #encoder: Encoder;
  readonly #source: Source;
  readonly #weights: Float64Array;
  readonly #slotWeights: Float32Array;
  readonly #visit: (place: number, row: number) => void;
  readonly #points: NearestPoints;
  /** The rows by place. There is room for those that `add` may bring. */
  readonly rows: Int32Array;

  /** `rows` must be shuffled. `visit` sees each row while the encoder holds it. */
  constructor(
    encoder: Encoder,
    source: Source,
    rows: Int32Array,
    spare: number,
    weights: Float64Array,
    visit: (place: number, row: number) => void,
  ) {
    const { numbers, width } = (this.#encoder = encoder);
    this.#source = source;
    this.#weights = weights;
    this.#visit = visit;
    this.#slotWeights = encoder.weighSlots(weights, new Float32Array(width));
    this.rows = new Int32Array(rows.length + spare);
    const points = new Float32Array(rows.length * (width + 1));
    // The columns are read in stored order, which on a large table is several times quicker than in shuffled order.
    const places = new Int32Array(rows.reduce((most, row) => Math.max(most, row), 0) + 1).fill(-1);
    rows.forEach((row, place) => (places[row] = place));
    places.forEach((place, row) => {
      if (place >= 0) points.set(this.#read(place, row), place * (width + 1));
    });
    this.#points = new NearestPoints(points, this.#slotWeights, { numbers, width, spare, k: NEIGHBORS });
  }

  get size(): number {
    return this.#points.size;
  }

  #read(place: number, row: number): Float32Array {
    this.#encoder.readStored(this.#source, (this.rows[place] = row), this.#weights);
    this.#visit(place, row);
    return this.#encoder.point;
  }

  add(row: number): void {
    this.#points.add(this.#read(this.size, row));
  }

  /** For each of the first `count` places, what to pass to `search` to leave that row out. */
  positions(count: number): Int32Array {
    const positions = new Int32Array(count);
    this.#points.order.subarray(0, this.size).forEach((place, position) => {
      if (place < count) positions[place] = position;
    });
    return positions;
  }

  /** The neighbours of the encoder's completed row. */
  search(weights: Float64Array, wantsSharp: boolean, wantsSmooth: boolean, skip = -1): Nearby {
    const [encoder, points] = [this.#encoder, this.#points];
    const budget = points.size > SEARCH.exactRows ? SEARCH.budget : Infinity;
    points.search(encoder.point, encoder.weighSlots(weights, this.#slotWeights, encoder.doubt), budget, skip);
    const { found } = points;
    const nearby: Nearby = { rows: [], places: [], sharp: [], smooth: [] };
    for (let i = 0; i < found; i++) {
      const place = points.order[points.positions[i]];
      nearby.places.push(place);
      nearby.rows.push(this.rows[place]);
    }
    if (!wantsSharp && !wantsSmooth) return nearby;
    points.relate(T.reach * points.distances[found - 1] + 1e-6);
    const copy = (shares: Float64Array, out: number[]): void => {
      for (let i = 0; i < found; i++) out.push(shares[i]);
    };
    if (wantsSharp) copy(points.krige(T.sharp), nearby.sharp);
    if (wantsSmooth) copy(points.krige(T.smooth), nearby.smooth);
    return nearby;
  }

  release(): void {
    this.#points.release();
  }
}
