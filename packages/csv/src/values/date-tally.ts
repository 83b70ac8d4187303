import type { CsvDateOrder } from "../types.js";
import { type OrderedDate, seriesOrder } from "./date-series.js";
import { monthOf, readPlainDate, splitDate, timeOf, type WrittenDate } from "./dates.js";
import { remembering } from "./memo.js";
import { Count } from "./witness.js";

/** How many days are kept to judge a series by. */
const SERIES_DAYS = 200;

/** What the dates of one column say about how they are written. */
export class DateTally {
  readonly all = new Count();
  /** Cells such as 03/04/2024, whose meaning rests on the order. */
  readonly ordered = new Count();
  /** Those of them that each order cannot read. */
  readonly misfits = { dmy: new Count(), mdy: new Count(), ymd: new Count() };
  /** Those that are one day when read day first and another when read month first. */
  readonly doubtful = new Count();
  readonly shortYears = new Count();
  /** The longest cell, which has the most fields. */
  example = "";
  /** Whether some day or month, or some hour, has a single digit. */
  unpaddedDay = false;
  unpaddedHour = false;
  /** The months seen by name, as they were spelled. */
  readonly monthNames = new Map<number, string>();
  readonly #days = new Map<string, OrderedDate>();
  #classify: ((cell: string) => Count[] | null) | undefined;

  /** Counts a trimmed cell that is a date in some order, and says whether it was. */
  add(cell: string, line: number): boolean {
    if (Number.isNaN(readPlainDate(cell))) {
      const counts = (this.#classify ??= remembering((text) => this.#countsFor(splitDate(text))))(cell);
      if (!counts) return false;
      for (const count of counts) count.add(cell, line);
    }
    this.all.add(cell, line);
    if (cell.length > this.example.length) this.example = cell;
    return true;
  }

  /** The order that reads the most cells, or undefined when day first and month first do equally well. */
  ownOrder(): CsvDateOrder | undefined {
    const { dmy, mdy, ymd } = this.misfits;
    if (ymd.count < Math.min(dmy.count, mdy.count)) return "ymd";
    return dmy.count === mdy.count ? undefined : dmy.count < mdy.count ? "dmy" : "mdy";
  }

  /** The order that the run of the dates points to, where no single date settles it. */
  seriesOrder(): CsvDateOrder | undefined {
    const order = seriesOrder([...this.#days.values()]);
    return order && this.misfits[order].count === 0 ? order : undefined;
  }

  /** Takes note of how a date is spelled, and gives the counts that it belongs in; null if it is no date. */
  #countsFor(written: WrittenDate | undefined): Count[] | null {
    if (!written) return null;
    const counts: Count[] = [];
    const { a, b, c, y, m, d, name } = written.fields;
    const dayFirst = timeOf(written, "dmy");
    if (a === undefined) {
      if (Number.isNaN(dayFirst)) return null;
    } else {
      const times = { dmy: dayFirst, mdy: timeOf(written, "mdy"), ymd: timeOf(written, "ymd") };
      const misfits = (["dmy", "mdy", "ymd"] as const).filter((order) => Number.isNaN(times[order]));
      if (misfits.length === 3) return null;
      for (const order of misfits) counts.push(this.misfits[order]);
      counts.push(this.ordered);
      if (this.#days.size < SERIES_DAYS) this.#days.set([a, b, c].join(), { numbers: [a, b, c].map(Number), times });
      if (Math.abs(times.dmy - times.mdy) > 0) counts.push(this.doubtful);
    }
    if ((c ?? y)?.length === 2) counts.push(this.shortYears);
    if (name !== undefined) this.monthNames.set(monthOf(name), name);
    this.unpaddedDay ||= (a ?? d)?.length === 1 || (b ?? m)?.length === 1;
    this.unpaddedHour ||= /^\D+\d:/.test(written.clock);
    return counts;
  }
}
