import { solve } from "../../encoding/matrix.js";
import { fractions } from "./regression.js";
import type { Track } from "./timeline.js";

/** The known points on each side that a guess is built on, as places from the nearest. */
const PLACES = [0, 1, 2, 3, 5, 8];
export const MAX_POINTS = 2 * PLACES.length;

/** A time in a track, and the known points around it. The track's points from `start` up to `end` are hidden. */
export interface Window {
  group: number;
  time: number;
  track: Track;
  start: number;
  end: number;
  /** The points' stored rows and their times from `time`, in order. */
  rows: number[];
  offsets: number[];
  /** The offsets, as a key. */
  shape: string;
  /** The weights that draw a straight line between the two anchors, or carry the only one on. */
  line: number[];
  /** How far the anchors are. One is infinite at either end of the track. */
  before: number;
  after: number;
  /** Whether the other groups are hidden too, as they are in a forecast or an outage. */
  isAlone: boolean;
}

export function windowAt(
  track: Track,
  group: number,
  time: number,
  start: number,
  end: number,
  isAlone = false,
): Window {
  const before = start > 0 ? time - track.times[start - 1] : Infinity;
  const after = end < track.times.length ? track.times[end] - time : Infinity;
  const share = before === after ? 0.5 : 1 / (1 + before / after);
  const rows: number[] = [];
  const offsets = fractions();
  const line = fractions();
  for (let k = -PLACES.length; k < PLACES.length; k++) {
    const place = k < 0 ? start - 1 - PLACES[~k] : end + PLACES[k];
    if (place < 0 || place >= track.rows.length) continue;
    rows.push(track.rows[place]);
    offsets.push(track.times[place] - time);
    line.push(k === -1 ? share : k === 0 ? 1 - share : 0);
  }
  return { group, time, track, start, end, rows, offsets, shape: offsets.join(), line, before, after, isAlone };
}

/** The variance of a random walk at the window's time, given its anchors, for a variance of 1 a step. */
export const distanceOf = ({ before, after }: Window): number => 1 / (1 / before + 1 / after);

/** How far a window is from its anchors: near, further, far, or with an anchor on one side only. */
export const REACHES = 4;
export const OPEN = 3;

/** A gap of up to three steps is near throughout, and the middle of one of sixteen is far. */
export function reachOf(window: Window): number {
  const distance = distanceOf(window);
  return window.before + window.after === Infinity ? OPEN : +(distance > 1) + +(distance > 4);
}

/** The kinds of gap that are learned apart: between two anchors, beyond the last, and between two while all groups are out. */
export const BETWEEN = 0;
export const BEYOND = 1;
export const OUTAGE = 2;

export const sideOf = (window: Window): number =>
  reachOf(window) === OPEN ? BEYOND : window.isAlone ? OUTAGE : BETWEEN;

/** Half the variance of the change over a lag h is `nugget + h ** power`. A power of 1 is a random walk, and 2 is smooth. */
export type Variogram = [power: number, nugget: number];

/** The weights of ordinary kriging on a window's points. They sum to 1. */
export function krige({ offsets }: Window, [power, nugget]: Variogram): number[] {
  // Changes from the last point have a covariance, even where the series itself has none.
  const size = offsets.length - 1;
  const gamma = (lag: number): number => nugget + Math.abs(lag) ** power;
  const toLast = [...offsets, 0].map((offset) => gamma(offset - offsets[size]));
  const matrix = new Float64Array(size * size);
  const side = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    side[i] = toLast[i] + toLast[size + 1] - gamma(offsets[i]);
    matrix[i * size + i] = 2 * toLast[i];
    for (let j = 0; j < i; j++)
      matrix[i * size + j] = matrix[j * size + i] = toLast[i] + toLast[j] - gamma(offsets[i] - offsets[j]);
  }
  const weights = size ? [...solve(matrix, size, side)] : [];
  return [...weights, weights.reduce((rest, weight) => rest - weight, 1)];
}
