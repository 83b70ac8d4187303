// JSON has types of its own, but no dates, and exports often put a marker such as "NA" among numbers.
import type { CsvColumn, CsvDateOrder } from "@ogive/csv";
import {
  dateSpeller,
  DateTally,
  isGapMarker,
  Labels,
  matchName,
  readBoolean,
  readDate,
  readPlainNumber,
  type Settings,
  type Stray,
} from "@ogive/csv/internal";
import { getOwn, setOwn, show } from "@ogive/kernel/internal/base";
import { isRecord, MAX_DEPTH } from "@ogive/kernel/internal/table";
import { dataError } from "../frame/errors.js";
import { CALLER } from "./settings.js";

type Row = Record<string, unknown>;

interface Tally {
  counts: { number: number; boolean: number; date: number; numeral: number; word: number };
  firstWord?: { cell: string; line: number };
  /** The first gap marker. */
  marker?: string;
  labels: Labels;
  dates: DateTally;
}

function visitFields(
  row: Row,
  line: number,
  visit: (name: string, owner: Row, key: string) => void,
  prefix = "",
  depth = 1,
): void {
  if (depth > MAX_DEPTH) throw dataError(`The row on line ${line} is nested over ${MAX_DEPTH} deep. Flatten it.`);
  for (const key of Object.keys(row)) {
    const value = getOwn(row, key);
    if (isRecord(value)) visitFields(value, line, visit, `${prefix}${key}.`, depth + 1);
    else visit(prefix + key, row, key);
  }
}

const readNumeral = (text: string): number => readPlainNumber(text, ".".charCodeAt(0));

/** Looks at every row, and then says what each field is and converts the values that stand for something else. */
export class JsonFields {
  columns: CsvColumn[] = [];
  readonly notes: string[] = [];
  readonly strays = new Map<string, Stray>();
  readonly #settings: Settings;
  readonly #tallies = new Map<string, Tally>();
  readonly #readers = new Map<string, (value: string | number, line: number) => unknown>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  add(row: Row, line: number): void {
    visitFields(row, line, (name, owner, key) => {
      const tally = this.#tallies.get(name) ?? this.#newTally(name);
      const { counts } = tally;
      const value = getOwn(owner, key);
      if (typeof value === "number") counts.number++;
      else if (typeof value === "boolean") counts.boolean++;
      else if (typeof value === "string") this.#addText(tally, value.trim(), line);
    });
  }

  settle(): void {
    const { rules, voice } = this.#settings;
    const all = [...this.#tallies.keys()];
    const parents = new Set(
      all.flatMap((name) => Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index))),
    );
    // A null in place of a nested object is a gap in that object's fields, not a field of its own.
    const names = all.filter(
      (name) => !parents.has(name) || Object.values(this.#tallies.get(name)!.counts).some(Boolean),
    );
    const declared = new Map(
      Array.from(rules, ([name, rule]) => [matchName(CALLER, name, names), rule as CsvColumn["type"]]),
    );
    this.columns = names.map((name) => {
      const tally = this.#tallies.get(name)!;
      const type = declared.get(name) ?? this.#judge(name, tally);
      if (type === "text") this.notes.push(...tally.labels.notes(name, voice));
      else if (tally.marker && !this.#settings.missing)
        this.notes.push(`Read ${show(tally.marker)} in ${show(name)} as missing.`);
      this.#readers.set(name, this.#reader(name, type, tally, declared.has(name)));
      return { name, type };
    });
  }

  /** Changes the row in place. */
  convert(row: Row, line: number): Row {
    visitFields(row, line, (name, owner, key) => {
      const value = getOwn(owner, key);
      if (typeof value === "string" || typeof value === "number")
        setOwn(owner, key, this.#readers.get(name)?.(value, line) ?? null);
    });
    return row;
  }

  /** Gives a function that writes dates as the field's own are written. */
  dateSpeller(name: string): (value: Date) => string {
    const tally = this.#tallies.get(name)!;
    return dateSpeller(tally.dates, this.#orderOf(tally));
  }

  #newTally(name: string): Tally {
    const counts = { number: 0, boolean: 0, date: 0, numeral: 0, word: 0 };
    const tally = { counts, labels: new Labels(this.#settings.mergeCase), dates: new DateTally() };
    this.#tallies.set(name, tally);
    return tally;
  }

  #addText(tally: Tally, text: string, line: number): void {
    const { counts } = tally;
    if (this.#isGap(text)) tally.marker ||= text;
    else if (!Number.isNaN(readNumeral(text))) counts.numeral++;
    else if (counts.word === 0 && tally.dates.add(text, line)) counts.date++;
    else {
      counts.word++;
      tally.firstWord ??= { cell: text, line };
      tally.labels.add(text);
    }
  }

  #orderOf({ dates }: Tally): CsvDateOrder {
    return this.#settings.dateOrder ?? dates.ownOrder() ?? "dmy";
  }

  #isGap(text: string): boolean {
    return text === "" || (this.#settings.missing?.has(text) ?? isGapMarker(text));
  }

  #judge(name: string, tally: Tally): CsvColumn["type"] {
    const { counts, firstWord, dates } = tally;
    const { number, boolean, date, numeral, word } = counts;
    if (number > word && firstWord) {
      const isSlip = word <= Math.max(1, number / 20);
      this.strays.set(name, { ...firstWord, type: "number", count: word, isSlip });
      const remedy = `Correct the file, or use ${this.#settings.voice.option("missing", firstWord.cell)} if that means a gap.`;
      this.notes.push(
        `Field ${show(name)} holds numbers, but the row on line ${firstWord.line} has ${show(firstWord.cell)}. ${remedy}`,
      );
    }
    if (word > 0) return "text";
    if (number > 0) return boolean + date === 0 ? "number" : "text";
    if (numeral > 0) {
      const remedy = `For numbers, use ${this.#settings.voice.rule(name, "number")}.`;
      this.notes.push(`Field ${show(name)} has its digits in quotes, so it was read as text. ${remedy}`);
      return "text";
    }
    if (date === 0 || boolean > 0) return date === 0 && boolean > 0 ? "boolean" : "text";
    const isOrderKnown = this.#settings.dateOrder ?? dates.ownOrder();
    const doubt = dates.misfits[this.#orderOf(tally)].first ?? (isOrderKnown ? undefined : dates.doubtful.first);
    if (!doubt) return "date";
    const remedy = `For dates, give their order, as in ${this.#settings.voice.option("dateOrder", "dmy")}.`;
    this.notes.push(
      `Field ${show(name)} was read as text, since the order of ${show(doubt.cell)} is unclear. ${remedy}`,
    );
    return "text";
  }

  #reader(
    name: string,
    type: CsvColumn["type"],
    tally: Tally,
    isDeclared: boolean,
  ): (value: string | number, line: number) => unknown {
    const { missing } = this.#settings;
    const dateOrder = this.#orderOf(tally);
    const replacements = tally.labels.replacements();
    return (value, line) => {
      if (missing?.has(String(value).trim())) return null;
      if (typeof value === "number" && (type === "number" || !isDeclared)) return value;
      const text = String(value).trim();
      if (type === "text") return replacements.get(text) ?? text;
      if (this.#isGap(text)) return null;
      const read =
        type === "date" ? readDate(text, dateOrder) : type === "boolean" ? readBoolean(text, true) : readNumeral(text);
      if (read !== undefined && !Number.isNaN(read)) return read;
      throw dataError(`Field ${show(name)} is to hold ${type}s, but the row on line ${line} has ${show(value)}.`);
    };
  }
}
