import { getOwn, show } from "@ogive/kernel/internal/base";
import type { Rule, Settings } from "../settings.js";
import type { CsvColumn, CsvColumnType, CsvDateOrder } from "../types.js";
import { counted } from "../wording.js";
import { readBoolean } from "./booleans.js";
import { type Conventions, otherMark } from "./conventions.js";
import { dateReader } from "./dates.js";
import { isAnswer, isCertainGap, isCodeLikeNa, isGapMarker, trimCell } from "./gaps.js";
import { type Mark, readInfinity, readPlainNumber } from "./numbers.js";
import type { Profile } from "./profile.js";
import { type Count, earliest, type Witness } from "./witness.js";

/** The first cell that keeps a column from having the type that most of its cells have. */
export interface Stray extends Witness {
  type: Exclude<CsvColumnType, "text">;
  /** The different texts of such cells, as far as they were kept. */
  cells?: string[];
  /** How many such cells there are. */
  count: number;
  /** Whether they are so few that they are probably slips, rather than a sign that the column holds codes. */
  isSlip: boolean;
}

/** How one column is read. */
export interface Plan extends CsvColumn {
  /** Its place among a row's cells. */
  index: number;
  profile: Profile;
  /** The value of a cell: null for a gap, undefined if the cell does not fit. */
  read(cell: string): unknown;
  /** Two plans for a column with the same signature read every cell alike, where both can read it. */
  signature: string;
  mark?: Mark;
  order?: CsvDateOrder;
  stray?: Stray;
}

type Reading = Omit<Plan, "name" | "index" | "profile">;

/** The cells that cannot be read as one column of numbers, though each is a number. */
function numberMisfits({ numbers }: Profile, conventions: Conventions): Count[] {
  const [unit, ...otherUnits] = [...numbers.units].sort((a, b) => b[1].count - a[1].count);
  const misfits = [
    numbers.needs[otherMark(conventions.knownMark(numbers) ?? ".")],
    ...otherUnits.map(([, count]) => count),
  ];
  if (unit?.[0] === "%") misfits.push(unit[1].count < numbers.unitless.count ? unit[1] : numbers.unitless);
  return misfits;
}

/** The type of most cells, and what stands against it. */
function judge(profile: Profile, conventions: Conventions): { type: CsvColumnType; stray?: Stray } {
  const { numbers, dates, booleans, infinities, words } = profile;
  const kinds = { number: numbers.all, date: dates.all, boolean: booleans };
  const type = (["number", "date", "boolean"] as const).reduce((a, b) => (kinds[b].count > kinds[a].count ? b : a));
  if (kinds[type].count === 0 || numbers.codes.count > 0) return { type: "text" };
  // Whole numbers that all end in a dash, such as 1935-, are the starts of ranges.
  if (type === "number" && numbers.trailingMinus.count === numbers.all.count && numbers.isUngroupedWhole())
    return { type: "text" };
  const others = [...Object.values(kinds).filter((kind) => kind !== kinds[type]), words];
  const foreign = [...others, infinities].reduce((sum, kind) => sum + kind.count, 0);
  if (type === "number") others.push(...numberMisfits(profile, conventions));
  else others.push(infinities);
  if (type === "date") others.push(dates.misfits[conventions.knownOrder(dates) ?? "dmy"]);
  const count = others.reduce((sum, kind) => sum + kind.count, 0);
  if (count === 0) return { type };
  if (foreign > kinds[type].count) return { type: "text" };
  const total = profile.valueCount;
  const isSlip = count <= Math.max(1, total / 20) && total > 2;
  const firsts = others.flatMap(({ first }) => first?.cell ?? []);
  const cells = [
    ...new Set([...profile.labels.entries.keys(), ...(type === "boolean" ? [] : profile.booleanWords), ...firsts]),
  ];
  return { type: "text", stray: { ...earliest(others.map((kind) => kind.first))!, cells, type, count, isSlip } };
}

/** Whether "NA" is one of a text column's values. */
function hasNaAsValue({ labels, hasBareNa }: Profile): boolean {
  const all = [...labels.entries.keys()];
  return (
    !hasBareNa &&
    all.some(isCodeLikeNa) &&
    !all.some(isAnswer) &&
    all.filter((label) => /^[A-Z\d]+$/.test(label)).length > all.length / 2
  );
}

function textReading(profile: Profile, settings: Settings, isDeclared: boolean): Reading {
  const { missing } = settings;
  const keepsNa = profile.markers.has("NA") && hasNaAsValue(profile);
  // A column of nothing but dots or dashes is a column of numbers that are all unknown.
  const isVoid =
    profile.valueCount === 0 &&
    profile.markers.size > 0 &&
    [...profile.markers].every(([marker, count]) => count > 2 && /^[^\w*]+$/.test(marker));
  const isGap = (cell: string): boolean =>
    missing ? missing.has(cell) : !isDeclared && (cell === "NA" ? !keepsNa : isVoid || isCertainGap(cell));
  const replacements = profile.labels.replacements();
  const read = (raw: string): string | null => {
    const cell = trimCell(raw);
    if (cell === "" || isGap(cell)) return null;
    return replacements.size > 0 ? (replacements.get(cell) ?? cell) : cell;
  };
  return { type: "text", read, signature: JSON.stringify([keepsNa, isVoid, [...replacements]]) };
}

function typedReader(settings: Settings, readValue: (cell: string) => unknown): Plan["read"] {
  const { missing } = settings;
  return (raw) => {
    const cell = trimCell(raw);
    if (cell === "" || missing?.has(cell)) return null;
    return readValue(cell) ?? (missing === undefined && isGapMarker(cell) ? null : undefined);
  };
}

function numberReading(name: string, { numbers }: Profile, settings: Settings, conventions: Conventions): Reading {
  const mark = conventions.markOf(name, numbers);
  const readNumber = numbers.reader(mark, settings.rules.has(name));
  const read = typedReader(settings, (cell) => readNumber(cell) ?? readInfinity(cell));
  const reading = { type: "number", mark, signature: mark } as const;
  if (settings.missing || numbers.units.has("%")) return { ...reading, read };
  const markCode = mark.charCodeAt(0);
  const readQuickly = (cell: string): unknown => {
    const value = readPlainNumber(cell, markCode);
    return value === value ? value : read(cell);
  };
  return { ...reading, read: readQuickly };
}

function dictionaryReading(dictionary: Exclude<Rule, string>, { missing, infer }: Settings): Reading {
  const kinds = new Set(Object.values(dictionary).map((value) => typeof value));
  const [kind] = kinds;
  const read = (raw: string): unknown => {
    const cell = trimCell(raw);
    const value = getOwn(dictionary, cell);
    if (value !== undefined) return value;
    return missing?.has(cell) || (infer && cell === "") ? null : infer ? cell : raw;
  };
  return { type: kinds.size === 1 && (kind === "number" || kind === "boolean") ? kind : "text", read, signature: "" };
}

function chooseReading(name: string, profile: Profile, settings: Settings, conventions: Conventions): Reading {
  const rule = settings.rules.get(name);
  if (typeof rule === "object") return dictionaryReading(rule, settings);
  if (!settings.infer && (rule ?? "text") === "text") {
    return { type: "text", signature: "", read: (cell) => (settings.missing?.has(cell.trim()) ? null : cell) };
  }
  const { type, stray } = rule ? { type: rule, stray: undefined } : judge(profile, conventions);
  if (type === "text") return { ...textReading(profile, settings, rule !== undefined), stray };
  if (type === "number") return numberReading(name, profile, settings, conventions);
  if (type === "boolean")
    return { type, signature: type, read: typedReader(settings, (cell) => readBoolean(cell, rule !== undefined)) };
  const order = conventions.orderOf(name, profile.dates);
  return { type, order, signature: order, read: typedReader(settings, dateReader(order)) };
}

export function planColumn(
  name: string,
  index: number,
  profile: Profile,
  settings: Settings,
  conventions: Conventions,
): Plan {
  return { name, index, profile, ...chooseReading(name, profile, settings, conventions) };
}

/** Such as `column "age" holds numbers, but line 7 has "unknown"`, without the first word. */
export function describeStray(name: string, { type, line, cell, count }: Stray): string {
  const more = count > 1 ? `, and ${counted(count - 1, "more cell")} ${count > 2 ? "do" : "does"} not fit` : "";
  return `${show(name)} holds ${type}s, but line ${line} has ${show(cell)}${more}`;
}
