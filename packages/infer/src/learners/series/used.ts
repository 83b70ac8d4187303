// What the jobs ask of a table's series. A guesser needs none of it.
import { Outcome } from "../../schema/outcome.js";
import type { Snapshot } from "../../snapshot.js";
import { seriesOf } from "./series.js";

/** The fields that gave the time, which are none for the order of the rows, and those that told the series apart. */
export interface UsedSeries {
  time: string[];
  by: string[];
}

/** The table's time and groups, if any of these fields is guessed along them. */
export function findUsedSeries(snapshot: Snapshot, names: readonly string[]): UsedSeries | undefined {
  const { fields, rowCount, settings } = snapshot;
  const isUsed = (name: string): unknown =>
    seriesOf(snapshot.timeline, new Outcome(fields.get(name)!).absorb(rowCount), settings.seed);
  if (!names.some((name) => snapshot.timeline && isUsed(name))) return undefined;
  const { clock, by } = snapshot.timeline!.axes;
  return { time: clock.map(({ name }) => name), by: by.map(({ name }) => name) };
}
