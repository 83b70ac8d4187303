import { createRandom, type Random } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Strata } from "../../calibration/strata.js";
import type { Units } from "../../ensemble/repeats.js";
import { isQuantitative } from "../../schema/field.js";
import type { Outcome } from "../../schema/outcome.js";
import { DAY } from "../../schema/spelling.js";
import { YEAR } from "./clock.js";
import { cutGaps, listRuns, runLengths } from "./gaps.js";
import { findPeriods } from "./periods.js";
import { isAccompanied } from "./regressors.js";
import { seriesStrata } from "./strata.js";
import { countBefore, snap, Timeline, type Track } from "./timeline.js";
import { OPEN, type Window, windowAt } from "./window.js";

/** Cut beside the lengths of the real gaps, for the queries to come. */
const USUAL_GAPS = [1, 1, 2, 4];
/** How many steps are looked at to see whether neighbours are alike. */
const SAMPLE = 1000;
const COMPANY_SAMPLE = 100;

/** One field along a timeline: its known points, its cycles, and the gaps that are cut into it to learn from. */
export class Series implements Units {
  /** By group: every row, and the rows that have the field. */
  readonly all: Track[];
  readonly known: Track[];
  /** By stored row: the number, or a code for the label. */
  readonly values: number[] = [];
  /** The lengths of the real gaps, ascending. */
  readonly runs: number[];
  readonly periods: number[] = [];
  /** Whether other groups mostly have the field when one does. A time at which none has it is then an outage. */
  readonly hasCompany: boolean;
  readonly strata: Strata;
  /** Whether time says anything about the field. */
  readonly isUseful: boolean;
  /** Whether it never falls, as a running total does not. */
  readonly isRising: boolean;
  /** The least and the greatest value that two neighbours both reach, so that neither is a typo. */
  low = Infinity;
  high = -Infinity;
  readonly #outcome: Outcome;
  #forgotten = 0;
  readonly #cuts: ReturnType<typeof cutGaps>;

  constructor(
    readonly timeline: Timeline,
    outcome: Outcome,
    seed: number,
  ) {
    const { rowCount, axes, step } = timeline;
    const { values } = this;
    this.#outcome = outcome;
    this.#cuts = Array(rowCount) as ReturnType<typeof cutGaps>;
    this.all = [];
    this.known = [];
    this.absorb(rowCount);
    this.runs = listRuns(runLengths(this.all, rowCount, this.#isKnown));
    const random = createRandom(seed);
    for (const gap of cutGaps(this.known, [...USUAL_GAPS, ...this.runs], random)) {
      for (let place = gap[1]; place < gap[2]; place++) this.#cuts[gap[0].rows[place]] = gap;
    }

    const isNumber = isQuantitative(outcome.field);
    const apart = (a: number, b: number): number =>
      isNumber ? Math.abs(values[a] - values[b]) : +(values[a] !== values[b]);
    const { rows } = outcome;
    let span = 0;
    let pairs = 0;
    let adjacent = 0;
    let rises = 0;
    let falls = 0;
    let wins = 0;
    let trials = 0;
    this.known.forEach(({ times, rows: own }) => {
      span = Math.max(span, times.at(-1)! - times[0]);
      for (let i = 1; i < own.length; i++, pairs++) {
        const before = values[own[i - 1]];
        const now = values[own[i]];
        adjacent += +(times[i] - times[i - 1] < 1.5);
        rises += +(now > before);
        falls += +(now < before);
        this.low = Math.min(this.low, Math.max(before, now));
        this.high = Math.max(this.high, Math.min(before, now));
        if (random() * rows.length > SAMPLE) continue;
        const win = Math.sign(apart(own[i], rows[Math.floor(random() * rows.length)]) - apart(own[i], own[i - 1]));
        wins += win;
        trials += win * win;
      }
    });
    this.isRising = isNumber && rises >= 20 && falls <= rises / 200;

    const sample = rows.filter((row, i) => i % Math.ceil(rows.length / COMPANY_SAMPLE) === 0 && this.#cuts[row]);
    const accompanied = sample.filter((row) => isAccompanied(this.known, timeline.groups[row], timeline.times[row]));
    this.hasCompany = accompanied.length > sample.length / 2;
    this.strata = seriesStrata(this.hasCompany);

    const isCalendar = axes.clock.length > 1 || axes.clock[0]?.type === "date";
    const calendar = (isCalendar ? [DAY, 7 * DAY, YEAR] : axes.clock.length ? [1] : []).map((period) =>
      snap(period / step),
    );
    // Logarithms keep a cycle that grows with the level from drowning in its own last turns.
    const dips = findPeriods(this.known, isNumber && outcome.min > 0 ? values.map(Math.log) : values, span);
    // Where only every few rows are known, a short period may be an alias of another.
    const found = dips.filter((period) => adjacent > pairs / 10 || period > 8 * (this.runs[this.runs.length >> 1] + 1));
    for (const period of [...calendar.filter((period) => period >= 2 && period < span / 1.5), ...found]) {
      const isEcho = (other: number): boolean =>
        [1, 2, 3].some((times) => Math.abs(period / other / times - 1) < 0.025);
      if (!this.periods.some(isEcho)) this.periods.push(period);
    }
    this.isUseful = pairs > rows.length / 5 && (timeline.isTold || wins > 2 * Math.sqrt(trials) || found.length > 0);
  }

  readonly #isKnown = (row: number): boolean => !Number.isNaN(this.values[row]);

  /** Takes in the stored rows up to `end`. The cut gaps are void afterwards. */
  absorb(end: number): void {
    const { values, timeline } = this;
    const { field } = this.#outcome;
    const start = values.length;
    if (start === end) return;
    for (let row = start; row < end; row++)
      values.push(isQuantitative(field) ? this.#outcome.numberAt(row) : field.column.values[row]);
    timeline.extend(this.all, start, end);
    timeline.extend(this.known, start, end, this.#isKnown);
  }

  /** Takes out the removed rows that it has not heard of yet. They must have been taken in. */
  forget(removals: readonly number[][]): void {
    for (; this.#forgotten < removals.length; this.#forgotten++) {
      const [row] = removals[this.#forgotten];
      const group = this.timeline.groups[row];
      const track = this.known[group] as Track | undefined;
      const place = track?.rows.indexOf(row, countBefore(track.times, this.timeline.times[row])) ?? -1;
      if (place >= 0) for (const list of [track!.rows, track!.times]) list.splice(place, 1);
    }
  }

  rowsOf(row: number): number[] {
    const cut = this.#cuts[row];
    return cut ? cut[0].rows.slice(cut[1], cut[2]) : [row];
  }

  hasCopy(): boolean {
    return false;
  }

  /** The window of a row of any table, if the row has a time in a group with known points. */
  windowOf(table: Table, row: number): Window | undefined {
    const [group, time] = this.timeline.locate(table, row) ?? [-1, 0];
    const track = this.known[group] as Track | undefined;
    const place = track ? countBefore(track.times, time) : 0;
    if (!track?.rows.length) return undefined;
    return windowAt(track, group, time, place, place, this.hasCompany && !isAccompanied(this.known, group, time));
  }

  /** A known row's window, with its cut gap hidden. Given a `reach`, a gap of about that reach is cut anew. */
  hide(row: number, reach?: number, random?: Random): Window | undefined {
    if (!this.#cuts[row]) return undefined;
    const [track, first, last] = this.#cuts[row];
    const size = track.rows.length;
    let start = first;
    let end = last;
    if (random) {
      const longest = Math.max(32, this.runs.at(-1) ?? 0);
      const [least, most] = [
        [1, 2],
        [2, 9],
        [8, longest],
        [1, Math.max(2, Math.min(size / 2, Math.max(longest, size / 5)))],
      ][reach!];
      const draw = (): number => Math.floor(least * (most / least) ** random()) - 1;
      const place = track.rows.indexOf(row, first);
      start = Math.max(0, place - draw());
      end = Math.min(size, place + 1 + draw());
      if (reach === OPEN && start > 0 && end < size) [start, end] = random() < 0.7 ? [start, size] : [0, end];
    }
    const { groups, times } = this.timeline;
    if (end - start === size) return undefined;
    return windowAt(track, groups[row], times[row], start, end, reach === OPEN && random!() < 0.5);
  }

  /** Keeps an estimate of a running total between its anchors. */
  bound({ track, start, end }: Window, estimate: number): number {
    const low = this.values[track.rows[start - 1]] ?? -Infinity;
    const high = this.values[track.rows[end]] ?? Infinity;
    return this.isRising && low <= high ? Math.max(low, Math.min(high, estimate)) : estimate;
  }
}

/** A field as a series, if the table has a timeline on which its neighbours tell something of it. */
export function seriesOf(timeline: Timeline | undefined, outcome: Outcome, seed: number): Series | undefined {
  if (!timeline) return undefined;
  // A gap in the time or the group itself can be read only from the order of the rows.
  const { table, rowCount, axes } = timeline;
  const by = axes.by.filter(({ name }) => name !== outcome.field.name);
  const own = timeline.has(outcome.field) ? new Timeline(table, rowCount, { clock: [], by }, false) : timeline;
  const series = new Series(own, outcome, seed);
  return series.isUseful ? series : undefined;
}
