import type { Table } from "@ogive/kernel/internal/table";
import type { Snapshot } from "../../snapshot.js";
import { countBefore } from "./timeline.js";

/**
 * A function that gives the length of the run of gaps in which a row of `table` lies: how many rows of its group lack the
 * field between the known ones before and after it. A row that is not stored counts itself, or if that is more, the steps of
 * time that it lies beyond the stored ones. A row that is in no series has 0.
 */
export function gapLengths({ timeline, table: stored }: Snapshot, name: string, table: Table): (row: number) => number {
  if (!timeline) return () => 0;
  const values = stored.column(name)?.values ?? [];
  const all = timeline.extend([], 0, stored.rowCount);
  const known = timeline.extend([], 0, stored.rowCount, (row) => values[row] >= -Infinity);
  return (row) => {
    const place = timeline.locate(table, row);
    if (!place || !all[place[0]]) return 0;
    const [group, time] = place;
    const { times } = all[group];
    const anchors = known[group]?.times ?? [];
    const next = countBefore(anchors, time);
    const start = countBefore(times, (anchors[next - 1] ?? -Infinity) + 1e-6);
    const length = countBefore(times, anchors[next] ?? Infinity) - start;
    const isStored = times[countBefore(times, time)] === time;
    return Math.max(
      1,
      length + (isStored ? 0 : Math.max(1, Math.round(Math.max(times[0] - time, time - times.at(-1)!)))),
    );
  };
}
