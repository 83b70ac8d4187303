import type { Table } from "@ogive/kernel/internal/table";
import { origins } from "../../rules/origin.js";
import type { Field } from "../../schema/field.js";
import { Levels } from "../../schema/levels.js";
import { timeReader } from "./clock.js";
import type { Axes } from "./detect.js";

/** Some rows of one group, in order of time. */
export interface Track {
  times: number[];
  rows: number[];
}

/** How many of the ascending `times` are before `time`. It is quick when the answer is near `hint`. */
export function countBefore(times: readonly number[], time: number, hint = 0): number {
  let low = Math.max(0, Math.min(times.length, hint));
  let high = low;
  for (let reach = 1; low > 0 && times[low - 1] >= time; reach *= 2) low = Math.max(0, (high = low - 1) - reach + 1);
  for (let reach = 1; high < times.length && times[high] < time; reach *= 2)
    high = Math.min(times.length, (low = high + 1) + reach - 1);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Months differ in length by up to 8%, and clocks jitter, so a time this near a whole step is taken to be on it. */
const SLACK = 0.12;
export const snap = (steps: number): number =>
  Math.abs(steps - Math.round(steps)) < SLACK ? Math.round(steps) : steps;

/** Where each row lies: in which group, and at what time, counted in the table's usual step. */
export class Timeline {
  /** By stored row. The time is NaN for a row that lacks its time or its group. */
  readonly times: number[] = [];
  readonly groups: number[] = [];
  /** The usual step, in the clock's own unit. */
  readonly step: number = 1;
  readonly #origin: number | undefined;
  readonly #levels: Levels[];
  readonly #codes = new Map<number, number>();

  constructor(
    readonly table: Table,
    readonly rowCount: number,
    readonly axes: Axes,
    /** Whether the user named the time. */
    readonly isTold: boolean,
  ) {
    this.#levels = axes.by.map(({ column }) => new Levels(column));
    const tracks = this.extend([], 0, rowCount);
    const steps = Float64Array.from(
      tracks.flatMap(({ times }) => times.map((time, i) => time - times[i - 1]).filter((step) => step > 0)),
    ).sort();
    const median = steps[steps.length >> 1];
    const usual = steps.filter((step) => Math.abs(step / median - 1) < SLACK);
    this.step = usual.reduce((sum, step) => sum + step, 0) / usual.length || 1;
    this.#origin = this.times.find(Number.isFinite) ?? 0;
    this.times = this.times.map((time) => this.#inSteps(time));
  }

  /** Whether a field gives the time or the groups. */
  has({ name }: Field): boolean {
    return [...this.axes.clock, ...this.axes.by].some((field) => field.name === name);
  }

  #inSteps(time: number): number {
    return this.#origin === undefined ? time : snap((time - this.#origin) / this.step);
  }

  #keyAt(table: Table, row: number): number {
    return this.#levels.reduce((key, levels) => {
      const column = table.column(levels.column.name);
      return key * 2 ** 26 + ((column ? levels.codeAt(column, row) + 1 : 0) || NaN);
    }, 0);
  }

  /** The group and time of a row of any table, if it has both. Only a stored row has a place in the order of rows. */
  locate(table: Table, row: number): [group: number, time: number] | undefined {
    const { clock } = this.axes;
    const [source, place] = origins.get(table) ?? [table, row];
    if (source !== this.table && clock.length === 0) return undefined;
    const group = this.#codes.get(this.#keyAt(table, row));
    const time =
      table === this.table || clock.length === 0 ? this.times[place] : this.#inSteps(timeReader(clock, table)(row));
    return group !== undefined && Number.isFinite(time) ? [group, time] : undefined;
  }

  /** Adds the stored rows from `start` to `end` that are `wanted` to `tracks`, which are by group. */
  extend(tracks: Track[], start: number, end: number, wanted?: (row: number) => boolean): Track[] {
    const { table, times, groups } = this;
    const read = timeReader(this.axes.clock, table);
    for (const levels of this.#levels) levels.absorb(end);
    for (let row = times.length; row < end; row++) {
      const key = this.#keyAt(table, row);
      if (!this.#codes.has(key) && key === key) this.#codes.set(key, this.#codes.size);
      groups.push(this.#codes.get(key) ?? -1);
      times.push(key === key ? this.#inSteps(read(row)) : NaN);
    }
    const rows: number[] = [];
    for (let row = start; row < end; row++) if (Number.isFinite(times[row]) && (wanted?.(row) ?? true)) rows.push(row);
    for (const row of rows.sort((a, b) => times[a] - times[b])) {
      const track = (tracks[groups[row]] ??= { times: [], rows: [] });
      let place = track.rows.length;
      while (track.times[place - 1] > times[row]) place--;
      if (place === track.rows.length) {
        track.times.push(times[row]);
        track.rows.push(row);
      } else {
        track.times.splice(place, 0, times[row]);
        track.rows.splice(place, 0, row);
      }
    }
    return tracks;
  }
}
