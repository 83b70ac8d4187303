// Two ways to find quantiles of a long list without copying it. Each keeps only the values near them.
import { toNumber } from "../input/numbers.js";
import { scatteredSample } from "./select.js";
import { countAtMost } from "./sorted.js";

/** For a count of values, the wanted places in sorted order. They count from 0, and may be fractional. */
type Places = (count: number) => number[];

/** Some of the values, and where the wanted places lie among those. */
type Narrowed = [kept: Float64Array, places: number[]];

/** The values from `low` to `high`, which fill `kept` up to `size`, and how many lie below them. */
interface Window {
  low: number;
  high: number;
  kept: Float64Array;
  size: number;
  below: number;
}

/** Short runs get a loop compiled whole. One that is compiled in mid-call can be several times slower. */
const RUN = 1024;
/** Equally wide buckets. The first and the last also take all that lies beyond them, and the one after takes gaps. */
const BUCKETS = 255;

/** Takes in a run, and says whether it held only finite numbers. */
function sift(window: Window, list: ArrayLike<unknown>, start: number, end: number): boolean {
  const { low, high, kept } = window;
  let { size, below } = window;
  for (let i = start; i < end; i++) {
    const item = list[i];
    if (typeof item !== "number" || item - item !== 0) return false;
    // Adding the comparisons leaves one branch, which is seldom taken and so is seldom mispredicted.
    const isBelow = +(item < low);
    below = (below + isBelow) | 0;
    if (+(item <= high) !== isBelow) kept[size++] = item;
  }
  window.size = size;
  window.below = below;
  return true;
}

/**
 * For one place, Floyd and Rivest's single pass: a sample gives two values that almost surely enclose it. Undefined
 * where they do not, where equal values crowd the window, or where there is a gap.
 */
function byWindow(list: ArrayLike<unknown>, place: number): Narrowed | undefined {
  const { length } = list;
  const n = Math.ceil(3 * Math.sqrt(length));
  const probes = scatteredSample(list, 0, length, n);
  if (probes.length < n) return undefined;
  // At least three standard deviations of the place's rank in the sample.
  const margin = Math.ceil(1.5 * Math.sqrt(n));
  const at = Math.round((n * place) / length);
  const [low, high] = [probes[at - margin] ?? -Infinity, probes[at + margin] ?? Infinity];
  const room = Math.ceil((4 * margin * length) / n);
  const window = { low, high, kept: new Float64Array(room + RUN), size: 0, below: 0 };
  for (let i = 0; i < length; i += RUN) {
    if (window.size > room || !sift(window, list, i, Math.min(length, i + RUN))) return undefined;
  }
  const { kept, size, below } = window;
  return place >= below && place <= below + size - 1 ? [kept.subarray(0, size), [place - below]] : undefined;
}

const bucketAt = (offset: number): number => (offset < 0 ? 0 : offset < BUCKETS ? offset | 0 : BUCKETS - 1);

/** Notes the bucket of each value for as long as they are finite numbers, and gives the index at which it stopped. */
function assign(list: ArrayLike<unknown>, start: number, low: number, scale: number, buckets: Uint8Array): number {
  const end = Math.min(list.length, start + RUN);
  for (let i = start; i < end; i++) {
    const item = list[i];
    if (typeof item !== "number" || item - item !== 0) return i;
    buckets[i] = bucketAt((item - low) * scale);
  }
  return end;
}

/** Reading four buckets at a time halves the cost of this pass and the next. */
function countRun(fours: Int32Array, start: number, counts: Int32Array): void {
  for (let i = start, end = Math.min(fours.length, i + RUN); i < end; i++) {
    const four = fours[i];
    counts[four & 255]++;
    counts[(four >> 8) & 255]++;
    counts[(four >> 16) & 255]++;
    counts[four >>> 24]++;
  }
}

/** Adds a run's wanted values to the `size` that are kept, and gives the new size. */
function gatherRun(
  list: ArrayLike<unknown>,
  buckets: Uint8Array,
  fours: Int32Array,
  start: number,
  isWanted: Uint8Array,
  kept: Float64Array,
  size: number,
): number {
  for (let i = start, end = Math.min(fours.length, i + RUN); i < end; i++) {
    const four = fours[i];
    if (!(isWanted[four & 255] | isWanted[(four >> 8) & 255] | isWanted[(four >> 16) & 255] | isWanted[four >>> 24]))
      continue;
    for (let j = 4 * i; j < 4 * i + 4; j++) if (isWanted[buckets[j]]) kept[size++] = Number(list[j]);
  }
  return size;
}

/** Counts the values by bucket, which shows the buckets that hold the places, and gathers those. */
function byBuckets(caller: string, list: ArrayLike<unknown>, placesFor: Places): Narrowed | undefined {
  // The outermost probes are passed over, lest an outlier stretch the buckets.
  const probes = scatteredSample(list, 0, list.length, 256).subarray(2, -2);
  const low = probes[0];
  const scale = BUCKETS / (probes[probes.length - 1] - low);
  if (!(scale > 0 && scale < Infinity)) return undefined;
  const fours = new Int32Array(Math.ceil(list.length / 4));
  const buckets = new Uint8Array(fours.buffer).fill(BUCKETS, list.length);
  const counts = new Int32Array(BUCKETS + 1);
  for (let i = 0; (i = assign(list, i, low, scale, buckets)) < list.length; i++) {
    const value = toNumber(caller, list[i], i);
    buckets[i] = value === value ? bucketAt((value - low) * scale) : BUCKETS;
  }
  for (let i = 0; i < fours.length; i += RUN) countRun(fours, i, counts);
  let [total, size] = [0, 0];
  const ends = counts.map((count) => (total += count));
  const places = placesFor(ends[BUCKETS - 1]);
  const isWanted = new Uint8Array(BUCKETS + 1);
  for (const place of places) isWanted[countAtMost(ends, place)] = isWanted[countAtMost(ends, Math.ceil(place))] = 1;
  const passedOver = counts.map((count, bucket) => ends[bucket] - (size += count * isWanted[bucket]));
  const kept = new Float64Array(size);
  for (let i = 0, end = 0; i < fours.length; i += RUN) end = gatherRun(list, buckets, fours, i, isWanted, kept, end);
  return [kept, places.map((place) => place - passedOver[countAtMost(ends, place)])];
}

/** Undefined for a list that is short or has no spread, where a copy serves as well. */
export function narrow(caller: string, list: ArrayLike<unknown>, placesFor: Places): Narrowed | undefined {
  if (list.length < 20_000) return undefined;
  const places = placesFor(list.length);
  return (places.length === 1 && byWindow(list, places[0])) || byBuckets(caller, list, placesFor);
}
