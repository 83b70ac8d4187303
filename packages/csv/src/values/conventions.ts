// Settles the decimal mark and the date order of each column: by its own cells, else by the other columns, else by
// what the separator implies. Where nothing settles it, the reader stops rather than guess.
import { rangeError, show } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import type { CsvDateOrder } from "../types.js";
import type { DateTally } from "./date-tally.js";
import type { NumberTally } from "./number-tally.js";
import type { Mark } from "./numbers.js";
import type { Profile } from "./profile.js";
import { earliest, type Witness } from "./witness.js";

export const otherMark = (mark: Mark): Mark => (mark === "." ? "," : ".");

const place = (name: string, { cell, line }: Witness): string => `${show(cell)} in column ${show(name)} (line ${line})`;

function onlyOne<Item>(items: (Item | undefined)[]): Item | undefined {
  const distinct = new Set(items.filter((item) => item !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

function markByGrouping(numbers: NumberTally): Mark | undefined {
  return numbers.showsGrouping() ? (numbers.doubtful["."].count > numbers.doubtful[","].count ? "," : ".") : undefined;
}

export class Conventions {
  /** What the file's columns agree on, if anything. */
  readonly mark: Mark | undefined;
  readonly order: CsvDateOrder | undefined;
  readonly notes: string[] = [];
  readonly #settings: Settings;
  readonly #delimiter: string;
  readonly #isMarkAssumed: boolean;
  readonly #hasDecimalCommas: boolean;
  #hasNotedMark = false;
  #hasNotedOddMark = false;

  constructor(profiles: readonly Profile[], settings: Settings, delimiter: string) {
    this.#settings = settings;
    this.#delimiter = delimiter;
    const numeric = profiles.filter((profile) => profile.numbers.all.count > 0.8 * profile.valueCount);
    const marks = numeric.map(({ numbers }) => numbers.ownMark());
    this.#hasDecimalCommas = delimiter !== "," && marks.includes(",");
    // Where commas separate cells, a quoted "1,2" among points is more likely a list than a number.
    const shown = delimiter === "," && marks.includes(".") ? "." : onlyOne(marks);
    const byGrouping = delimiter === ";" ? onlyOne(numeric.map(({ numbers }) => markByGrouping(numbers))) : undefined;
    this.mark = settings.decimal ?? shown ?? byGrouping;
    this.#isMarkAssumed = (settings.decimal ?? shown) === undefined;
    const dated = profiles.filter((profile) => profile.dates.all.count > 0.8 * profile.valueCount);
    this.order = settings.dateOrder ?? onlyOne(dated.map(({ dates }) => dates.ownOrder()));
  }

  /** The mark that a column's cells must fit, as far as it is known without assuming anything. */
  knownMark(numbers: NumberTally): Mark | undefined {
    const isBinding = this.#settings.decimal !== undefined || (this.#delimiter === "," && this.mark === ".");
    return isBinding ? this.mark : (numbers.ownMark() ?? this.mark);
  }

  /** The mark of a column that is to be read as numbers. */
  markOf(name: string, numbers: NumberTally): Mark {
    const known = this.knownMark(numbers);
    if (known) this.#noteOddMark(name, numbers, known);
    const { doubtful } = numbers;
    const witness = earliest([doubtful["."].first, doubtful[","].first]);
    if (!witness || numbers.ownMark() || !this.#isMarkAssumed) return known ?? ".";
    const { caller, option } = this.#settings.voice;
    const hasPoints = doubtful["."].count > 0;
    if (!known && hasPoints && this.#delimiter === ";") {
      const remedy = `Use ${option("decimal", ".")} if that is a decimal point, or ${option("decimal", ",")} if it groups thousands.`;
      throw rangeError("AMBIGUOUS_NUMBER", `${caller}: ${place(name, witness)} can be read in two ways. ${remedy}`);
    }
    const mark = known ?? (this.#delimiter === ";" ? "," : ".");
    if ((!hasPoints || markByGrouping(numbers) === ",") && !this.#hasNotedMark) {
      const meaning = hasPoints === (mark === ".") ? "a decimal mark" : "a thousands separator";
      const remedy = `If that is wrong, use ${option("decimal", otherMark(mark))}.`;
      this.notes.push(
        `The ${hasPoints ? "point" : "comma"} of ${place(name, witness)} was read as ${meaning}. ${remedy}`,
      );
      this.#hasNotedMark = true;
    }
    return mark;
  }

  /** Cells such as "1,2" between commas may be lists, and 10.2024 among decimal commas may be months. */
  #noteOddMark(name: string, numbers: NumberTally, mark: Mark): void {
    const { decimal, rules, voice } = this.#settings;
    const witness = numbers.needs[mark].first;
    const isOdd = mark === "," ? this.#delimiter === "," && !numbers.separator : this.#hasDecimalCommas;
    if (!isOdd || !witness || decimal || rules.has(name) || numbers.units.size > 0 || this.#hasNotedOddMark) return;
    const sign = mark === "," ? "comma" : "point";
    const remedy = `If the column does not hold numbers, use ${voice.rule(name, "text")}.`;
    this.notes.push(`The ${sign} of ${place(name, witness)} was read as a decimal mark. ${remedy}`);
    this.#hasNotedOddMark = true;
  }

  /** The order that a column's cells must fit, as far as it is known without assuming anything. */
  knownOrder(dates: DateTally): CsvDateOrder | undefined {
    return this.#settings.dateOrder ?? dates.ownOrder() ?? (this.order === "ymd" ? undefined : this.order);
  }

  /** The order of a column that is to be read as dates. */
  orderOf(name: string, dates: DateTally): CsvDateOrder {
    const known = this.knownOrder(dates);
    const witness = dates.doubtful.first;
    if (known || !witness) return known ?? "dmy";
    const { caller, option } = this.#settings.voice;
    // No country that writes dates with points, or numbers with a decimal comma, puts the month first.
    if (/^\d+\./.test(witness.cell) || this.mark === ",") {
      this.notes.push(
        `Dates such as ${place(name, witness)} were read day first. If that is wrong, use ${option("dateOrder", "mdy")}.`,
      );
      return "dmy";
    }
    const cause = `${place(name, witness)} could be day first or month first, and no other date settles it`;
    const remedy = `Use ${option("dateOrder", "dmy")} or ${option("dateOrder", "mdy")}.`;
    throw rangeError("AMBIGUOUS_DATE", `${caller}: ${cause}. ${remedy}`);
  }
}
