// Finds what orders a table's rows and what tells its series apart, by whether neighbours in time predict each other.
import type { Table } from "@ogive/kernel/internal/table";
import type { Field } from "../../schema/field.js";
import { candidateClocks, type Clock, isNamedAsTime, timeReader } from "./clock.js";
import type { SeriesSettings } from "./settings.js";

export interface Axes {
  clock: Clock;
  by: readonly Field[];
}

// These bound the cost of looking. A sign test on 400 pairs tells a 60% share of wins from chance at 4 standard errors.
const MAX_ROWS = 2000;
const MAX_PAIRS = 400;
const MAX_PROBES = 16;
const MAX_GROUP_FIELDS = 8;
const MAX_PAIRED_FIELDS = 5;
const MIN_ROWS = 8;
/** A neighbour is compared with the row that lies this many times back in the same series. */
const FAR = 4;
const GROUP_NAME = /id$|code|name|subject|patient|unit|site|station|store/i;

/** The earliest rows in order of time, and their times: about `MAX_ROWS` of them, or more so as to span six times. */
function earliest(read: (row: number) => number, rowCount: number): { rows: number[]; times: number[] } {
  const sample = Float64Array.from({ length: 200 }, (_, i) => read(Math.floor(((i * 0.618034) % 1) * rowCount))).sort();
  const end = Math.max(sample[Math.floor((200 * MAX_ROWS) / rowCount)], [...new Set(sample)][5]);
  const rows: number[] = [];
  const times: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    const time = read(row);
    if (Number.isFinite(time) && !(time > end)) times[rows.push(row) - 1] = time;
  }
  const order = [...rows.keys()].sort((a, b) => times[a] - times[b]);
  return { rows: order.map((at) => rows[at]), times: order.map((at) => times[at]) };
}

interface Evidence extends Axes {
  /** How much the neighbours in time tell, summed over the fields. */
  score: number;
  /** Whether that is enough to call the table a series. */
  isSeries: boolean;
  /** The share of rows that repeat the time of another in their group. */
  repeats: number;
}

/** Sign tests of each row's predecessor: against any row, and against an earlier row of the same series. */
function weigh({ clock, by }: Axes, { rows, times }: ReturnType<typeof earliest>, probes: Field[]): Evidence {
  const evidence = { clock, by, score: 0, isSeries: false, repeats: 1 };
  const last = new Map<number, number>();
  const previous: number[] = [];
  const paired: number[] = [];
  let repeats = 0;
  let distinct = 0;
  for (let at = 0; at < rows.length; at++) {
    let key = 0;
    for (const { column } of by) key = key * 1e6 * Math.PI + column.values[rows[at]];
    const before = (previous[at] = last.get(key) ?? -1);
    if (key === key) last.set(key, at);
    if (times[at] !== times[at - 1]) distinct++;
    if (before >= 0 && times[before] < times[at]) paired.push(at);
    // Any two fields split the rows finely, so a pair must leave hardly a time repeated.
    else if (before >= 0 && ++repeats > 5 + at * (by.length > 1 ? 0.03 : 0.85)) return evidence;
  }
  evidence.repeats = repeats / rows.length;
  const count = Math.min(paired.length, MAX_PAIRS);
  const sample = Array.from({ length: count }, (_, i) => paired[Math.floor((i * paired.length) / count)]);
  const steps = Float64Array.from(sample, (at) => times[at] - times[previous[at]]).sort();
  const isEven = steps[Math.floor(0.6 * count)] < 1.15 * steps[Math.floor(0.15 * count)];
  const isBalanced = last.size > 1 && distinct * last.size < 1.3 * rows.length;
  const isRegular = evidence.repeats < 0.3 && paired.length > rows.length / 3 && (isEven || isBalanced);
  const isNamed = clock.some(isNamedAsTime);
  evidence.isSeries = isNamed && isRegular && by.length === 0;
  if (!isRegular && (by.length > 1 || !isNamed)) return evidence;
  for (const probe of probes) {
    if (clock.includes(probe) || by.includes(probe) || (probe.type !== "number" && !isRegular)) continue;
    const { values, tags } = probe.column;
    const change = (a: number, b: number): number => values[rows[a]] - values[rows[b]];
    const apart = (a: number, b: number): number => Math.abs(tags ? Math.sign(change(a, b)) : change(a, b));
    let overAny = 0;
    let overFar = 0;
    let farCount = 0;
    let rises = 0;
    let moves = 0;
    // A field that shows nothing in the first quarter of the pairs is given up.
    for (let i = 0; i < count && (i !== MAX_PAIRS / 4 || overFar > farCount / 10 || (isRegular && overAny > 0)); i++) {
      const at = sample[i];
      if (Number.isNaN(change(at, at))) continue;
      let before = previous[at];
      for (let skipped = 0; skipped < 30 && previous[before] >= 0 && Number.isNaN(change(before, before)); skipped++)
        before = previous[before];
      let far = before;
      const near = apart(at, far);
      rises += Math.sign(change(at, far)) || 0;
      moves += +(near > 0);
      overAny += Math.sign(apart(at, (at * 7919 + i * 104_729) % rows.length) - near) || 0;
      for (let back = 1, tries = 0; back < FAR && previous[far] >= 0 && tries++ < 100; far = previous[far]) {
        back += +(times[previous[far]] < times[far] && change(previous[far], at) >= -Infinity);
      }
      // Rows that merely share a value, as the lines of one order do, say nothing about time.
      if (far === before || !(near > 0 && apart(at, far) > 0)) continue;
      overFar += Math.sign(apart(at, far) - near);
      farCount++;
    }
    // A field that is constant in each group follows from a key. One that only rises may be what the rows were sorted by.
    if (moves === 0 || (!isNamed && Math.abs(rises) > 0.6 * moves)) continue;
    evidence.score +=
      (paired.length / rows.length) * ((Math.max(0, overAny) ** 2 + Math.max(0, overFar) ** 2) / count ** 2);
    const isSmooth = overFar > Math.max(0.25 * farCount, (isNamed ? 3.5 : 4) * Math.sqrt(farCount));
    // That every group has each time just once is evidence in itself.
    const isAlike = overAny > (isBalanced && repeats === 0 ? 2 : 3.5) * Math.sqrt(count);
    evidence.isSeries ||= isNamed ? isSmooth || (isRegular && isAlike) : isSmooth && isRegular;
  }
  return evidence;
}

/** The time and the groups of a table's first `rowCount` rows, if it is a series. `fields` are in order of name. */
export function findAxes(
  table: Table,
  rowCount: number,
  fields: Field[],
  { time, by }: SeriesSettings,
): Axes | undefined {
  if (time === false || (rowCount < MIN_ROWS && time === undefined && !by)) return undefined;
  const named = (names: readonly unknown[] = []): Field[] => fields.filter(({ name }) => names.includes(name));
  const isLabel = ({ type }: Field): boolean => type === "category" || type === "text";
  const isWhole = ({ type, column }: Field): boolean =>
    type === "number" && !column.values.subarray(0, 50).some((value) => value % 1);
  const timeless = fields.filter((field) => !isNamedAsTime(field));
  const probes = timeless
    .filter(({ type }) => type === "number" || type === "category")
    .sort((a, b) => +isLabel(a) - +isLabel(b))
    .slice(0, MAX_PROBES);
  const likelihood = (field: Field): number => 2 * +GROUP_NAME.test(field.name) + +isLabel(field);
  const grouping = timeless
    .filter((field) => !by && field.count > 0.8 * rowCount && (isLabel(field) || isWhole(field)))
    .sort((a, b) => likelihood(b) - likelihood(a))
    .slice(0, MAX_GROUP_FIELDS);

  let best: Evidence | undefined;
  for (const clock of time === undefined ? candidateClocks(fields, rowCount) : [named([time])]) {
    if (clock.some(({ name }) => by?.includes(name)) || (best && clock.length === 0)) continue;
    const order = earliest(timeReader(clock, table), clock.length > 0 ? rowCount : Math.min(rowCount, MAX_ROWS / 2));
    const whole = weigh({ clock, by: named(by) }, order, probes);
    let found = whole;
    /** Gives whether the groups leave many times repeated. */
    const attempt = (...by: Field[]): boolean => {
      if (by.some((field) => clock.includes(field))) return false;
      const split = weigh({ clock, by }, order, probes);
      // Groups that leave as many times repeated must earn their place by predicting clearly better.
      const bar = Math.max(found.score, whole.score * (split.repeats < whole.repeats - 0.05 ? 0 : 1.3));
      if ((split.isSeries || split.repeats < found.repeats / 2) && split.score > bar) found = split;
      return split.repeats > 0.05;
    };
    // The order of the rows must first stand on its own.
    const coarse =
      clock.length > 0 || whole.isSeries ? grouping.filter((field) => attempt(field)).slice(0, MAX_PAIRED_FIELDS) : [];
    if (found.repeats > 0.05)
      coarse.forEach((field, f) => coarse.slice(0, f).forEach((other) => attempt(other, field)));
    const isTold = time !== undefined || (by && found.repeats < 0.3 && clock.every(isNamedAsTime));
    if ((found.isSeries || isTold) && (!best || found.score > 1.2 * best.score)) best = found;
    // Nothing does much better than a date that tells every row of a series apart.
    if (best?.clock[0]?.type === "date" && best.repeats < 0.01) break;
  }
  return best;
}
