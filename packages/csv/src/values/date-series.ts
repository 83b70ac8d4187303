import type { CsvDateOrder } from "../types.js";

/** A date such as 03/04/05: its three numbers as written, and its time in each order, which is NaN if it has none. */
export interface OrderedDate {
  numbers: number[];
  times: Record<CsvDateOrder, number>;
}

/** Fewer distinct days than this make a pattern by chance. */
const MIN_DAYS = 4;

/** The order that the run of a column's distinct days points to, among those that can read them all. */
export function seriesOrder(days: readonly OrderedDate[]): CsvDateOrder | undefined {
  if (days.length < MIN_DAYS) return undefined;
  const [first, second, third] = [0, 1, 2].map((place) => new Set(days.map(({ numbers }) => numbers[place])));
  // The wrong order takes days for years, and so leaps back and forth.
  const travel = (order: CsvDateOrder): number =>
    days.slice(1).reduce((sum, { times }, i) => sum + Math.abs(times[order] - days[i].times[order]), 0) || Infinity;
  const yearLast = Math.min(travel("dmy"), travel("mdy"));
  // Periods are named by their first day, so 01 is likelier a day than the one year 2001.
  const isAlwaysOne = (numbers: Set<number>): boolean => numbers.size === 1 && numbers.has(1);
  const isYearFirst = isAlwaysOne(third) ? travel("ymd") < 1.05 * yearLast : 2 * travel("ymd") < yearLast;
  if (isYearFirst && !isAlwaysOne(first)) return "ymd";
  // Months or quarters over several years, rather than the first days of one month in each.
  const areMonths = (day: Set<number>, month: Set<number>): boolean =>
    day.size === 1 && third.size > 1 && month.size >= MIN_DAYS && Math.max(...month) >= 10;
  return areMonths(first, second) ? "dmy" : areMonths(second, first) ? "mdy" : undefined;
}
