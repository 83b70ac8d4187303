// JSON has types of its own, but no dates, and exports often put a marker such as "NA" among numbers.
import type { CsvColumn, CsvDateOrder } from "@ogive/csv";
import {
  dateSpeller,
  DateTally,
  extraGapTests,
  isGapMarker,
  Labels,
  looseName,
  matchName,
  readBoolean,
  readDate,
  readPlainNumber,
  type Settings,
  type Stray,
} from "@ogive/csv/internal";
import { getOwn, isMissing, setOwn, show } from "@ogive/kernel/internal/base";
import { isRecord, MAX_DEPTH } from "@ogive/kernel/internal/table";
import { dataError } from "../frame/errors.js";
import { isDouble, LONG_INTEGER } from "./json-row.js";
import { CALLER } from "./settings.js";

type Row = Record<string, unknown>;

interface Tally {
  counts: { number: number; boolean: number; date: number; numeral: number; word: number };
  firstWord?: { cell: string; line: number };
  /** The first gap marker. */
  marker?: string;
  /** How many integers are past 2^53, and whether any has digits that a double would lose. */
  longs: number;
  hasInexact: boolean;
  /** Whether any row has a value here, be it a list or a gap marker. */
  hasValues: boolean;
  /** Whether --also-missing names a value. */
  isExtraGap?: (cell: string) => boolean;
  labels: Labels;
  dates: DateTally;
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

  readonly #unread: ReadonlySet<string>;
  readonly #objectNames = new Set<string>();

  /** A field named in `unread` is listed, but whatever it holds is not looked at. */
  constructor(settings: Settings, unread: readonly string[] = []) {
    this.#settings = settings;
    this.#unread = new Set(unread);
  }

  add(row: Row, line: number): void {
    this.#visit(row, line, (name, owner, key) => {
      const tally = this.#tallies.get(name) ?? this.#newTally(name);
      if (this.#unread.has(name)) return;
      const { counts } = tally;
      const value = getOwn(owner, key);
      if (typeof value !== "object" && tally.isExtraGap?.(String(value))) return;
      tally.hasValues ||= !isMissing(value);
      if (typeof value === "number") counts.number++;
      else if (typeof value === "boolean") counts.boolean++;
      else if (typeof value === "string" && value[0] === LONG_INTEGER) {
        counts.number++;
        tally.longs++;
        tally.hasInexact ||= !isDouble(value.slice(1));
      } else if (typeof value === "string") this.#addText(tally, value.trim(), line);
    });
  }

  /** The names that hold an object in some rows, and a value of another kind in others. */
  namesOfBothShapes(): string[] {
    return [...this.#objectNames].filter((name) => this.#tallies.get(name)?.hasValues);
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
    const extraGaps = extraGapTests(this.#settings, names);
    this.columns = names.map((name, index) => {
      const tally = this.#tallies.get(name)!;
      tally.isExtraGap = extraGaps[index];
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
    this.#visit(row, line, (name, owner, key) => {
      const value = getOwn(owner, key);
      if (typeof value === "string" || typeof value === "number")
        setOwn(owner, key, this.#readers.get(name)?.(value, line) ?? null);
    });
    return row;
  }

  /** Gives a function that writes a value as JSON, with dates and long integers as the field's own are written. */
  speller(name: string): (value: unknown) => string {
    const tally = this.#tallies.get(name)!;
    const spellDate = dateSpeller(tally.dates, this.#orderOf(tally));
    return (value) => {
      if (tally.longs > 0 && typeof value === "string" && /^-?[1-9]\d{15,}$/.test(value)) return value;
      return JSON.stringify(value instanceof Date ? spellDate(value) : value);
    };
  }

  #visit(row: Row, line: number, visit: (name: string, owner: Row, key: string) => void, prefix = "", depth = 1): void {
    if (depth > MAX_DEPTH) throw dataError(`The row on line ${line} is nested over ${MAX_DEPTH} deep. Flatten it.`);
    for (const key of Object.keys(row)) {
      const name = prefix + key;
      const value = getOwn(row, key);
      if (!isRecord(value) || this.#unread.has(name)) visit(name, row, key);
      else {
        this.#objectNames.add(name);
        this.#visit(value, line, visit, `${name}.`, depth + 1);
      }
    }
  }

  #newTally(name: string): Tally {
    const counts = { number: 0, boolean: 0, date: 0, numeral: 0, word: 0 };
    const labels = new Labels(this.#settings.mergeCase);
    // The other fields are not known yet, so the markers' names are checked on settling.
    const alsoMissing = this.#settings.alsoMissing.filter(([given = name]) => looseName(given) === looseName(name));
    const [isExtraGap] = extraGapTests({ ...this.#settings, alsoMissing }, [name]);
    const tally = { counts, longs: 0, hasInexact: false, hasValues: false, labels, dates: new DateTally(), isExtraGap };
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
    // Integers that no double holds, and that are the rule in their field, are identifiers or codes.
    if (tally.hasInexact && 2 * tally.longs > number) return "text";
    if (number > word && firstWord) {
      const isSlip = word <= Math.max(1, number / 20);
      this.strays.set(name, {
        ...firstWord,
        cells: [...tally.labels.entries.keys()],
        type: "number",
        count: word,
        isSlip,
      });
      const remedy = `Correct the file, or use ${this.#settings.voice.option("alsoMissing", firstWord.cell)} if that means a gap.`;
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
    return (given, line) => {
      const isLong = typeof given === "string" && given[0] === LONG_INTEGER;
      const value = isLong ? given.slice(1) : given;
      if (missing?.has(String(value).trim()) || tally.isExtraGap?.(String(value))) return null;
      if (typeof value === "number" && (type === "number" || !isDeclared)) return value;
      if (isLong && (type === "number" || !(isDeclared || tally.hasInexact))) return Number(value);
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
