// Sets what the reader found out about each column beside what the guesser will make of it.
import type { Settings, Stray } from "@ogive/csv/internal";
import type { FieldKind, FieldType } from "@ogive/infer";
import { describeField, type Field, findStrayWords } from "@ogive/infer/internal";
import { show } from "@ogive/kernel/internal/base";
import { readNotated, takeCensus } from "@ogive/kernel/internal/profile";
import { isWithin, type Table } from "@ogive/kernel/internal/table";
import { resolveField } from "./names.js";
import { alsoMissing, asType, slipError } from "./strays.js";

interface Reading {
  table: Table;
  lines: ArrayLike<number>;
  strays: ReadonlyMap<string, Stray>;
  /** The names of the columns, with those that the table leaves out. */
  columns: readonly { name: string }[];
  notes: readonly string[];
}

interface Choices {
  ignore: readonly string[];
  types: Record<string, FieldType>;
}

const MAX_NAMED = 8;

const MEANINGS: Partial<Record<FieldKind, string>> = {
  key: "codes",
  code: "codes",
  postcode: "codes",
  phone: "telephone numbers",
  money: "money",
  percent: "percentages",
  amount: "numbers",
  time: "times of day",
  duration: "durations",
  "partial date": "dates, some or all without a day",
};

function listed(texts: readonly string[]): string {
  const more = texts.length > MAX_NAMED ? ` and ${texts.length - MAX_NAMED} more` : "";
  return texts.slice(0, MAX_NAMED).map(show).join(", ") + more;
}

const isQuantity = ({ type }: Field): boolean => type === "number" || type === "date";
const holdsCodes = ({ kind }: Field): boolean => kind === "phone" || (kind !== undefined && MEANINGS[kind] === "codes");

/** The labels of a number or date field that spell neither. */
function unreadLabels(field: Field): string[] {
  if (!isQuantity(field) || holdsCodes(field)) return [];
  return field.column.labels.map(String).filter((label) => Number.isNaN(readNotated(label, field.notation)));
}

/** The cells that stop the work: the reader's slips, unless the guesser knows them for what they are, or else its own. */
function findSlips({ lines, strays }: Reading, field: Field): Stray | undefined {
  const stray = strays.get(field.name);
  if (stray?.isSlip) {
    const cells = stray.cells ?? [stray.cell];
    const isUnderstood = holdsCodes(field)
      ? cells.every((cell) => /\d/.test(cell))
      : field.kind === "partial date" && unreadLabels(field).length === 0;
    if (!isUnderstood) return stray;
  }
  const found = findStrayWords(field.column, field.census);
  if (!found) return undefined;
  const cells = found.words.map(String);
  return { type: found.type, cell: cells[0], cells, line: lines[found.row], count: cells.length, isSlip: true };
}

function refuse(name: string, stray: Stray): Error {
  const remedies: [string, string][] = [[asType(name, "category"), "if the column holds labels"]];
  if (stray.type !== "boolean") remedies.unshift([asType(name, stray.type), "to leave such cells as they are"]);
  return slipError(name, stray, remedies);
}

function notesOn(fields: readonly Field[]): string[] {
  const groups = new Map<string, string[]>();
  const notes: string[] = [];
  for (const field of fields) {
    const { name, kind, sentinels } = field;
    const meaning = field.type !== "identifier" && kind && MEANINGS[kind];
    if (meaning) groups.set(meaning, [...(groups.get(meaning) ?? []), name]);
    const unread = unreadLabels(field);
    if (unread.length > 0) notes.push(`In ${show(name)}, passed over and left as written: ${listed(unread)}.`);
    if (sentinels.length === 0) continue;
    notes.push(
      `In ${show(name)}, ${sentinels.join(" or ")} is taken to mean unknown, and left as written. ` +
        `${alsoMissing(name, sentinels.map(String))} makes it a gap, and ${asType(name, "number")} a value.`,
    );
  }
  const taken = Array.from(groups, ([meaning, names]) => `${listed(names)} as ${meaning}`);
  return taken.length > 0 ? [`Taking ${taken.join("; ")}. --type NAME=TYPE overrides that.`, ...notes] : notes;
}

/**
 * Refuses stray words, and gives the types to guess with and the reader's notes with those on what was decided. A column that was read as text
 * on request is not taken for numbers or dates again.
 */
export function reviewFields(
  reading: Reading,
  { rules }: Settings,
  choices: Choices,
): { types: Choices["types"]; notes: string[] } {
  const { table } = reading;
  const types = new Map(Object.entries(choices.types));
  const typedTexts = [...rules.keys()].filter((typed) => rules.get(typed) === "text");
  const texts = new Set(typedTexts.map((typed) => resolveField(reading, typed)));
  const fields: Field[] = [];
  for (const column of table.columns) {
    const { name } = column;
    if (types.has(name) || isWithin(name, choices.ignore)) continue;
    const field = describeField(column, table.rowCount, takeCensus(column, table.rowCount));
    const slips = findSlips(reading, field);
    if (texts.has(name) && (slips || isQuantity(field))) types.set(name, "category");
    else if (slips) throw refuse(name, slips);
    else fields.push(field);
  }
  // The reader doubts cells such as "M7A" and "2024-03", which are no mistakes where the column is known for what it is.
  const doubts = fields.filter(({ kind }) => kind && MEANINGS[kind]).map(({ name }) => `Column ${show(name)} holds `);
  const notes = reading.notes.filter((note) => !doubts.some((start) => note.startsWith(start)));
  return { types: Object.fromEntries(types), notes: [...notes, ...notesOn(fields)] };
}
