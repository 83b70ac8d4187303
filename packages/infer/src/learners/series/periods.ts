// Finds a series' cycles as the lags at which its variogram dips.
import { countBefore, type Track } from "./timeline.js";

/** Each lag is measured on about this many points, which gives its variance to within a tenth. */
const SAMPLE = 400;

/** The spread of the change in `values` over a lag, about the mean change, and how many pairs it rests on. */
function spreadAt(points: [Track, number][], values: number[], lag: number, isDifferenced: boolean): [number, number] {
  const changes: number[] = [];
  for (let k = 0; k < points.length; k++) {
    const { times, rows } = points[k][0];
    const i = points[k][1];
    if (isDifferenced && i === 0) continue;
    const j = countBefore(times, times[i] + lag - 0.5, i + lag);
    if (j === times.length || !(times[j] < times[i] + lag + 0.5)) continue;
    const change = values[rows[j]] - values[rows[i]] - (isDifferenced ? values[rows[j - 1]] - values[rows[i - 1]] : 0);
    if (change === change) changes.push(change);
  }
  const mean = changes.reduce((sum, change) => sum + change, 0) / changes.length;
  return [changes.reduce((sum, change) => sum + Math.abs(change - mean), 0) / changes.length, changes.length];
}

/** Up to two periods, in steps: one of the values, and one of their changes, which a trend does not hide. */
export function findPeriods(tracks: Track[], values: number[], span: number): number[] {
  const total = tracks.reduce((sum, { rows }) => sum + rows.length, 0);
  const points: [Track, number][] = [];
  let seen = 0;
  // The golden ratio spreads the sample evenly, in step with no period.
  tracks.forEach((track) =>
    track.rows.forEach((_, i) => (seen++ * 0.618034) % 1 < SAMPLE / total && points.push([track, i])),
  );
  return [false, true].flatMap((isDifferenced) => {
    const dips: [lag: number, depth: number][] = [];
    let peak = 0;
    for (let lag = 1; lag <= Math.min(span / 2, 2000); lag += Math.ceil(lag / 60)) {
      const [spread, count] = spreadAt(points, values, lag, isDifferenced);
      if (count < 8) continue;
      // Changes one step apart share a point, so they differ more than others do.
      if (lag > +isDifferenced) peak = Math.max(peak, spread);
      if (spread < peak) dips.push([lag, 1 - spread / peak - 0.1 - 2.2 / Math.sqrt(count)]);
    }
    const deepest = Math.max(0, ...dips.map(([, depth]) => depth));
    // Multiples of a period dip as deeply as it does, so take the floor of the first deep dip.
    let at = dips.findIndex(([, depth]) => depth > 0.8 * deepest);
    if (at < 0) return [];
    for (let next = at; dips[next]?.[0] < 1.3 * dips[at][0]; next++) if (dips[next][1] > dips[at][1]) at = next;
    // A period need not be whole. Its multiples place it more finely.
    let [period] = dips[at];
    for (let times = 1; times <= 16 && (times * period < span / 2 || times < 2); times *= 2) {
      const spread = (lag: number): number => spreadAt(points, values, lag, isDifferenced)[0];
      let lag = Math.round(times * period);
      let [left, middle, right] = [lag - 1, lag, lag + 1].map(spread);
      if (Math.min(left, right) < middle && period > 4) {
        lag += left < right ? -1 : 1;
        [left, middle, right] = [lag - 1, lag, lag + 1].map(spread);
      }
      // The floor of a V through the three lags. A small shift is more likely noise.
      const shift = (left - right) / (2 * (Math.max(left, right) - middle));
      period = (lag + (Math.abs(shift) > 0.2 && Math.abs(shift) <= 0.5 && period > 4 ? shift : 0)) / times;
    }
    return period;
  });
}
