// What may explain a series' course through a gap. Each regressor is a curve: its values at a window's points, and then
// at the window's own time.
import type { Covariate } from "./covariates.js";
import { dot, fractions } from "./regression.js";
import { countBefore, type Track } from "./timeline.js";
import { MAX_POINTS, type Window } from "./window.js";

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
/** A point within so many steps of a time counts as being at it. */
const SAME_TIME = 0.75;

/** Whether any of the groups that one may follow has a known point at a time. */
export function isAccompanied(known: Track[], group: number, time: number): boolean {
  for (let other = Math.max(0, group - 2 * GROUPS); other <= group + 2 * GROUPS && other < known.length; other++) {
    const times = other === group ? undefined : (known[other] as Track | undefined)?.times;
    if (times && times[countBefore(times, time - SAME_TIME)] <= time + SAME_TIME) return true;
  }
  return false;
}

/** Room for the donors of one window, end to end, and for their weights. */
const donors = /* @__PURE__ */ new Float64Array((GROUPS + 1) * (MAX_POINTS + 1));
const weights = /* @__PURE__ */ new Float64Array(GROUPS + 1);

/**
 * Writes the target's course around the window's time plus `shift` in a track, as donor number `count`, if the track has a
 * known point there. Gives how many donors there then are.
 */
function addDonor(window: Window, track: Track | undefined, shift: number, values: number[], count: number): number {
  if (!track) return count;
  const { offsets, time, start, end } = window;
  const { times, rows } = track;
  const size = offsets.length;
  let place = start + Math.round(shift);
  let last = 0;
  for (let i = size; i >= 0; i--) {
    const offset = i < size ? offsets[i] : 0;
    const at = time + shift + offset;
    place += Math.round(offset - last);
    last = offset;
    if (place < 0 || place >= times.length || times[place] !== at) place = countBefore(times, at, place);
    const isHidden = track === window.track && place >= start && place <= end;
    const left = isHidden ? start - 1 : place - 1;
    const right = isHidden ? end : place;
    const before = left < 0 ? Infinity : at - times[left];
    const after = right < times.length ? times[right] - at : Infinity;
    if (i === size && Math.min(before, after) > SAME_TIME) return count;
    const share = 1 / (1 + before / after);
    donors[count * (size + 1) + i] =
      (share > 0 ? share * values[rows[left]] : 0) + (share < 1 ? (1 - share) * values[rows[right]] : 0);
  }
  return count + 1;
}

/** The weighted mean of the first `count` donors. */
function meanDonor(count: number, size: number): number[] {
  const mean = fractions();
  let total = 0;
  for (let d = 0; d < count; d++) total += weights[d];
  for (let i = 0; i <= size; i++) {
    let sum = 0;
    for (let d = 0; d < count; d++) sum += weights[d] * donors[d * (size + 1) + i];
    mean.push(sum / total);
  }
  return mean;
}

/** Three means of donors: plain, leaning to the first ones, and leaning to those that run parallel to the window's own points. */
function blend({ rows }: Window, count: number, values: number[]): number[][] {
  const size = rows.length;
  weights.fill(1);
  const plain = meanDonor(count, size);
  for (let d = 0; d < count; d++) weights[d] = 1 / (1 + (d >> 1)) ** 2;
  const early = meanDonor(count, size);
  let floor = Infinity;
  for (let d = 0; d < count; d++) {
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      const gap = values[rows[i]] - donors[d * (size + 1) + i];
      sum += gap;
      squares += gap * gap;
    }
    weights[d] = Math.max(0, squares - (sum * sum) / size);
    floor = Math.min(floor, weights[d] + 1e-12);
  }
  for (let d = 0; d < count; d++) weights[d] = (floor / (weights[d] + floor)) ** 2;
  return [plain, early, meanDonor(count, size)];
}

/** Fills a curve's unknown points from its known ones, by inverse squared distance. */
function bridge(curve: number[], offsets: number[]): number[] {
  if (!curve.some(Number.isNaN)) return curve;
  return curve.map((value, i) => {
    if (value === value || i === offsets.length) return value;
    const nearness = curve.map((other, j) =>
      other === other ? 1 / (0.01 + ((offsets[j] ?? 0) - offsets[i]) ** 2) : 0,
    );
    return dot(nearness, curve) / nearness.reduce((sum, weight) => sum + weight);
  });
}

/** A function of the offset from the window's time, as a curve. */
function curveOf({ offsets }: Window, valueAt: (offset: number) => number): number[] {
  const curve = fractions();
  for (let i = 0; i <= offsets.length; i++) curve.push(valueAt(i < offsets.length ? offsets[i] : 0));
  return curve;
}

/** The curves of the target in the other groups. */
function groupCurves(window: Window, { known, values }: Sources, hasOthers: number): number[][] {
  const { group } = window;
  let count = 0;
  // Groups are numbered as they first appear, so those with near numbers tend to be akin.
  for (let k = 1; k <= Math.min(known.length, 2 * GROUPS) && count < GROUPS && !window.isAlone; k++) {
    if (k <= group) count = addDonor(window, known[group - k], 0, values, count);
    if (group + k < known.length) count = addDonor(window, known[group + k], 0, values, count);
  }
  // With no other group to follow, the usual drift stands in.
  const drift = [curveOf(window, (offset) => (count ? 0 : offset))];
  return hasOthers ? drift.concat(blend(window, count, values)) : drift;
}

/** The curves of the target whole periods away, and two waves of that period. */
function cycleCurves(window: Window, { values }: Sources, period: number): number[][] {
  const { time, track } = window;
  const back = Math.max(0, Math.ceil(window.before / period) - 1);
  const on = Math.max(0, Math.ceil(window.after / period) - 1);
  let count = 0;
  for (let k = 1; k <= CYCLES; k++) {
    if (back < Infinity) count = addDonor(window, track, -(back + k) * period, values, count);
    if (on < Infinity) count = addDonor(window, track, (on + k) * period, values, count);
  }
  const wave = (phase: number): number[] =>
    curveOf(window, (offset) => Math.sin(2 * Math.PI * ((time + offset) / period + phase)));
  return blend(window, count, values).concat([wave(0), wave(0.25)]);
}

/** A regressor's curves in a window, for a row with these `cells`. NaN is unknown. */
export function curvesOf(regressor: Regressor, window: Window, cells: Float32Array, sources: Sources): number[][] {
  const { 0: kind, 1: argument } = regressor;
  if (kind === "groups") return groupCurves(window, sources, argument);
  if (kind === "cycle") return cycleCurves(window, sources, argument);
  const { time, rows, offsets, start } = window;
  const { feature, fromCell, at, totals } = sources.covariates[argument];
  const track = sources.all[window.group];
  const curve = fractions();
  for (let i = 0; i <= rows.length; i++) {
    let value = i < rows.length ? at(rows[i]) : fromCell(cells[feature]);
    if (kind !== "level") {
      const before = countBefore(track.times, time + (i < rows.length ? offsets[i] : 0) - 1e-6, start) - 1;
      if (kind === "total") value += before < 0 ? 0 : totals(track)[before];
      else value -= before < 0 ? NaN : at(track.rows[before]);
    }
    curve.push(value);
  }
  return [bridge(curve, offsets)];
}
