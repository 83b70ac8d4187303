// What may explain a series' course through a gap. Each regressor is a curve: its values at a window's points, and then
// at the window's own time.
import type { Covariate } from "./covariates.js";
import { dot } from "./regression.js";
import { countBefore, type Track } from "./timeline.js";
import type { Window } from "./window.js";

/** A cycle's period; or a covariate's level, its change since the row before, or its running total; or the other groups. */
export type Regressor = [kind: "cycle" | "level" | "change" | "total" | "groups", argument: number];

/** What regressors are read from. */
export interface Sources {
  /** By group: every row, and the rows that have the target. */
  all: Track[];
  known: Track[];
  /** The target, by stored row. */
  values: number[];
  covariates: Covariate[];
}

/** How many cycles on each side, and how many other groups, are averaged. Twice the cycles gained under 1%. */
const CYCLES = 4;
const GROUPS = 24;

/** The target's course around the window's time plus `shift` in a track, if the track has a known point there. */
function donor(
  { offsets, time, track: own, start, end }: Window,
  track: Track | undefined,
  shift: number,
  values: number[],
): number[] | undefined {
  if (!track) return undefined;
  const { times, rows } = track;
  const size = offsets.length;
  const curve = Array<number>(size + 1);
  let place = start + Math.round(shift);
  let last = 0;
  for (let i = size; i >= 0; i--) {
    const offset = i < size ? offsets[i] : 0;
    const at = time + shift + offset;
    place += Math.round(offset - last);
    last = offset;
    if (place < 0 || place >= times.length || times[place] !== at) place = countBefore(times, at, place);
    const isHidden = track === own && place >= start && place <= end;
    const left = isHidden ? start - 1 : place - 1;
    const right = isHidden ? end : place;
    const before = left < 0 ? Infinity : at - times[left];
    const after = right < times.length ? times[right] - at : Infinity;
    if (i === size && Math.min(before, after) > 0.75) return undefined;
    const share = 1 / (1 + before / after);
    curve[i] = (share > 0 ? share * values[rows[left]] : 0) + (share < 1 ? (1 - share) * values[rows[right]] : 0);
  }
  return curve;
}

/** Three means of donors: plain, leaning to the first ones, and leaning to those that run parallel to the window's own points. */
function blend({ rows }: Window, donors: number[][], values: number[]): number[][] {
  const size = rows.length;
  const misfits = donors.map((curve) => {
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      const gap = values[rows[i]] - curve[i];
      sum += gap;
      squares += gap * gap;
    }
    return Math.max(0, squares - (sum * sum) / size);
  });
  const floor = Math.min(...misfits) + 1e-12;
  const weightings = [
    () => 1,
    (d: number) => 1 / (1 + (d >> 1)) ** 2,
    (d: number) => (floor / (misfits[d] + floor)) ** 2,
  ];
  return weightings.map((weigh) => {
    const mean = Array<number>(size + 1).fill(0);
    let total = 0;
    donors.forEach((curve, d) => {
      const weight = weigh(d);
      total += weight;
      for (let i = 0; i <= size; i++) mean[i] += weight * curve[i];
    });
    return mean.map((sum) => sum / total);
  });
}

/** Fills a curve's unknown points from its known ones, by inverse squared distance. */
function bridge(curve: number[], offsets: number[]): number[] {
  if (!curve.some(Number.isNaN)) return curve;
  return curve.map((value, i) => {
    if (value === value || i === offsets.length) return value;
    const weights = curve.map((other, j) => (other === other ? 1 / (0.01 + ((offsets[j] ?? 0) - offsets[i]) ** 2) : 0));
    return dot(weights, curve) / weights.reduce((sum, weight) => sum + weight);
  });
}

/** The curves of the target elsewhere: in the other groups, or whole periods away. */
function borrowed([kind, period]: Regressor, window: Window, { known, values }: Sources): number[][] {
  const { time, group, track, offsets } = window;
  const donors: number[][] = [];
  const borrow = (from: Track | undefined, shift: number): void => {
    const found = donor(window, from, shift, values);
    if (found) donors.push(found);
  };
  const curve = (valueAt: (offset: number) => number): number[] => [...offsets, 0].map(valueAt);
  if (kind === "groups") {
    // Groups are numbered as they first appear, so those with near numbers tend to be akin.
    for (let k = 1; k <= Math.min(known.length, 2 * GROUPS) && donors.length < GROUPS && !window.isAlone; k++) {
      borrow(known[group - k], 0);
      borrow(known[group + k], 0);
    }
    // With no other group to follow, the usual drift stands in.
    return [curve((offset) => (donors.length ? 0 : offset)), ...(period ? blend(window, donors, values) : [])];
  }
  const [back, on] = [window.before, window.after].map((span) => Math.max(0, Math.ceil(span / period) - 1));
  for (let k = 1; k <= CYCLES; k++) {
    if (back < Infinity) borrow(track, -(back + k) * period);
    if (on < Infinity) borrow(track, (on + k) * period);
  }
  const wave = (phase: number): number[] =>
    curve((offset) => Math.sin(2 * Math.PI * ((time + offset) / period + phase)));
  return [...blend(window, donors, values), wave(0), wave(0.25)];
}

/** A regressor's curves in a window, for a row with these `cells`. NaN is unknown. */
export function curvesOf(regressor: Regressor, window: Window, cells: Float32Array, sources: Sources): number[][] {
  const [kind, argument] = regressor;
  if (kind === "groups" || kind === "cycle") return borrowed(regressor, window, sources);
  const { time, offsets, start } = window;
  const { feature, fromCell, at, totals } = sources.covariates[argument];
  const curve = window.rows.map(at);
  curve.push(fromCell(cells[feature]));
  if (kind !== "level") {
    const track = sources.all[window.group];
    curve.forEach((_, i) => {
      const before = countBefore(track.times, time + (offsets[i] ?? 0) - 1e-6, start) - 1;
      curve[i] += kind === "total" ? (totals(track)[before] ?? 0) : before < 0 ? NaN : -at(track.rows[before]);
    });
  }
  return [bridge(curve, offsets)];
}
