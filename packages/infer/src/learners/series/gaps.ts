import type { Random } from "@ogive/kernel/internal/random";
import type { Track } from "./timeline.js";

/** For each stored row, the length of the run of gaps that it lies in. It is 0 for a known row, or one with no time. */
export function runLengths(tracks: Track[], rowCount: number, isKnown: (row: number) => boolean): Int32Array {
  const lengths = new Int32Array(rowCount);
  tracks.forEach(({ rows }) => {
    for (let start = 0, end = 0; start < rows.length; start = ++end) {
      while (end < rows.length && !isKnown(rows[end])) end++;
      for (let i = start; i < end; i++) lengths[rows[i]] = end - start;
    }
  });
  return lengths;
}

/** The length of each run, given each row's. */
export function listRuns(lengths: Int32Array): number[] {
  const sorted = lengths.filter((length) => length > 0).sort();
  const runs: number[] = [];
  for (let at = 0; at < sorted.length; at += sorted[at]) runs.push(sorted[at]);
  return runs;
}

/** No cut gap takes more than this share of the known rows, so that every fold has several. */
const MAX_SHARE = 1 / 20;
/** Each query in a cut gap lists the whole of it, so the cost grows with the square of this. */
const MAX_LENGTH = 400;

/** Tiles the known rows into cut gaps, each as the places in its track at which it starts and ends. */
export function cutGaps(known: Track[], lengths: number[], random: Random): [Track, start: number, end: number][] {
  const longest = Math.min(MAX_LENGTH, MAX_SHARE * known.reduce((sum, { rows }) => sum + rows.length, 0));
  const gaps: [Track, number, number][] = [];
  known.forEach((track) => {
    const size = track.rows.length;
    for (let start = 0, end; start < size; start = end) {
      const length = Math.min(lengths[Math.floor(random() * lengths.length)], longest, size - 1);
      end = Math.min(size, start + (Math.floor(length) || 1));
      gaps.push([track, start, end]);
    }
  });
  return gaps;
}
