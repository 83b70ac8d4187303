// What dates say beside their order: the place in the day, the week and the year, and the time between two of them.
import { type Field, numberAt } from "../schema/field.js";
import { DAY } from "../schema/spelling.js";
import { describeCodes, type Feature, numberFeature } from "./feature.js";

const YEAR = 365.2425 * DAY;
/** Pairs grow with the square, and a table rarely has more dates that matter. */
const MAX_DATES = 5;
/** Fewer rows cannot tell a cycle from chance. */
const MIN_ROWS = 50;

const phase = (time: number, period: number): number => ((time % period) + period) % period;

/** The features derived from the date fields, scaled by a `sample` of the stored rows. */
export function dateFeatures(dates: Feature[], sample: Int32Array): Feature[] {
  const fields = dates.slice(0, sample.length < MIN_ROWS ? 0 : MAX_DATES).map(({ field }) => field);
  const found = fields.flatMap((field, i) => [
    ...calendarFeatures(field, sample),
    ...fields
      .slice(0, i)
      .map((other) =>
        numberFeature([field, other], sample, ([a, b], row) => numberAt(field, a, row) - numberAt(other, b, row)),
      ),
  ]);
  return found.flatMap((feature) => (feature?.spread ? { ...feature, isDerived: true } : []));
}

function calendarFeatures(field: Field, sample: Int32Array): (Feature | undefined)[] {
  const times = Float64Array.from(sample, (row) => numberAt(field, field.column, row)).filter(Number.isFinite);
  times.sort();
  // A cycle that comes round less than twice says nothing that the date itself does not.
  const repeats = (period: number): boolean => times[times.length - 1] - times[0] > 1.5 * period;
  const within = (period: number): Feature | undefined =>
    numberFeature([field], sample, ([column], row) => phase(numberAt(field, column, row), period));
  const weekday = (time: number): number => phase(Math.floor(time / DAY), 7);
  const counts = Array<number>(7).fill(0);
  for (const time of times) counts[weekday(time)]++;
  // Dates that are all the first of a month or a year fall on weekdays by chance.
  const hasDays = repeats(7 * DAY) && times.some((time) => new Date(time).getUTCDate() > 1);
  const read: Feature["read"] = ([column], row) => weekday(numberAt(field, column, row));
  return [
    repeats(DAY) ? within(DAY) : undefined,
    hasDays ? { field, sources: [field], ...describeCodes(counts), read } : undefined,
    repeats(YEAR) && times.some((time) => new Date(time).getUTCMonth() > 0) ? within(YEAR) : undefined,
  ];
}
