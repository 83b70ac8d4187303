// Settles the decimal mark and the date order of each column: by its own cells, else by the other columns, else by
// what the separator implies. Where nothing settles it, the reader stops rather than guess.
import { rangeError, show } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import type { CsvDateOrder } from "../types.js";
import { listed } from "../wording.js";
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
  readonly #notes: string[] = [];
  /** The columns whose own cells leave something open, by what was assumed and what would undo that. */
  readonly #inferred = new Map<string, string[]>();
  readonly #settings: Settings;
  readonly #delimiter: string;
  readonly #isMarkAssumed: boolean;
  readonly #hasDecimalCommas: boolean;
  /** Whether the only sign of decimal commas is quoted cells such as "1,2". */
  readonly #mayBeLists: boolean;
  #hasNotedMark = false;
  #hasNotedOddMark = false;

  constructor(profiles: readonly Profile[], settings: Settings, delimiter: string) {
    this.#settings = settings;
    this.#delimiter = delimiter;
    const numeric = profiles.filter((profile) => profile.numbers.all.count > 0.8 * profile.valueCount);
    const marks = numeric.map(({ numbers }) => numbers.ownMark());
    this.#hasDecimalCommas = delimiter !== "," && marks.includes(",");
    // Where commas separate cells, a quoted "1,2" among points is more likely a list than a number.
    const areAmounts = numeric.some(
      ({ numbers }) => numbers.ownMark() && (numbers.separator ?? numbers.units.size > 0),
    );
    this.#mayBeLists = delimiter === "," && !areAmounts && !marks.includes(".") && marks.includes(",");
    const shown = delimiter === "," && marks.includes(".") ? "." : onlyOne(marks);
    const byGrouping = delimiter === ";" ? onlyOne(numeric.map(({ numbers }) => markByGrouping(numbers))) : undefined;
    this.mark = settings.decimal ?? shown ?? byGrouping;
    this.#isMarkAssumed = (settings.decimal ?? shown) === undefined;
    const dated = profiles.filter((profile) => profile.dates.all.count > 0.8 * profile.valueCount);
    const orders = dated.map(({ dates }) => (dates.seriesOrder() === "ymd" ? "ymd" : dates.ownOrder()));
    this.order = settings.dateOrder ?? onlyOne(orders);
  }

  notes(): string[] {
    const inferred = Array.from(this.#inferred, ([sentence, names]) => sentence.replace("%", () => listed(names)));
    return [...this.#notes, ...inferred];
  }

  /** Notes a column in a sentence, where it takes the place of the per cent sign. */
  #infer(name: string, sentence: string): void {
    if (!this.#inferred.get(sentence)?.push(show(name))) this.#inferred.set(sentence, [show(name)]);
  }

  /** The mark that a column's cells must fit, as far as it is known without assuming anything. */
  knownMark(numbers: NumberTally): Mark | undefined {
    const isBinding = this.#settings.decimal !== undefined || (this.#delimiter === "," && this.mark === ".");
    const keepsPoints = this.#mayBeLists && numbers.doubtful["."].count > 0;
    return isBinding ? this.mark : (numbers.ownMark() ?? (keepsPoints ? "." : this.mark));
  }

  /** The mark of a column that is to be read as numbers. */
  markOf(name: string, numbers: NumberTally): Mark {
    const known = this.knownMark(numbers);
    if (known) this.#noteOddMark(name, numbers, known);
    const { doubtful } = numbers;
    const witness = earliest([doubtful["."].first, doubtful[","].first]);
    if (!witness || numbers.ownMark() || this.#settings.decimal) return known ?? ".";
    const { caller, option } = this.#settings.voice;
    const hasPoints = doubtful["."].count > 0;
    const sign = hasPoints ? "point" : "comma";
    const meaning = (mark: Mark): string => (hasPoints === (mark === ".") ? "a decimal mark" : "a thousands separator");
    const undo = (mark: Mark): string => `If that is wrong, use ${option("decimal", otherMark(mark))}.`;
    if (known && !this.#isMarkAssumed) {
      // A decimal point between commas or tabs is what the column would have had by itself.
      const isPlain = hasPoints && known === "." && this.mark === "." && this.#delimiter !== ";";
      const basis = known === this.mark ? "going by" : "in spite of";
      if (!isPlain)
        this.#infer(name, `The ${sign} in % was read as ${meaning(known)}, ${basis} the other columns. ${undo(known)}`);
      return known;
    }
    if (!known && hasPoints && this.#delimiter === ";") {
      const remedy = `Use ${option("decimal", ".")} if that is a decimal point, or ${option("decimal", ",")} if it groups thousands.`;
      throw rangeError("AMBIGUOUS_NUMBER", `${caller}: ${place(name, witness)} can be read in two ways. ${remedy}`);
    }
    const mark = known ?? (this.#delimiter === ";" ? "," : ".");
    if ((!hasPoints || markByGrouping(numbers) === ",") && !this.#hasNotedMark) {
      this.#notes.push(`The ${sign} of ${place(name, witness)} was read as ${meaning(mark)}. ${undo(mark)}`);
      this.#hasNotedMark = true;
    } else if (!hasPoints || mark === ",") this.#infer(name, `The ${sign} in % was read as ${meaning(mark)} too.`);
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
    this.#notes.push(`The ${sign} of ${place(name, witness)} was read as a decimal mark. ${remedy}`);
    this.#hasNotedOddMark = true;
  }

  /** The order that a column's cells must fit, as far as it is known without assuming anything. */
  knownOrder(dates: DateTally): CsvDateOrder | undefined {
    const series = dates.seriesOrder();
    const shared = this.order === "ymd" ? undefined : this.order;
    return this.#settings.dateOrder ?? (series === "ymd" ? series : (dates.ownOrder() ?? shared ?? series));
  }

  /** The order of a column that is to be read as dates. */
  orderOf(name: string, dates: DateTally): CsvDateOrder {
    const known = this.knownOrder(dates);
    const witness = dates.doubtful.first;
    const { caller, option } = this.#settings.voice;
    if (known && !this.#settings.dateOrder && known !== dates.ownOrder() && (witness || known === "ymd")) {
      const basis = known === this.order && known !== "ymd" ? "the other columns" : "the series that they form";
      const undo = `If that is wrong, use ${option("dateOrder", known === "dmy" ? "mdy" : "dmy")}.`;
      const lead = { dmy: "day", mdy: "month", ymd: "year" }[known];
      this.#infer(name, `Dates in % were read ${lead} first, going by ${basis}. ${undo}`);
    }
    if (known || !witness) return known ?? "dmy";
    // No country that writes dates with points, or numbers with a decimal comma, puts the month first.
    if (/^\d+\./.test(witness.cell) || this.mark === ",") {
      this.#notes.push(
        `Dates such as ${place(name, witness)} were read day first. If that is wrong, use ${option("dateOrder", "mdy")}.`,
      );
      return "dmy";
    }
    const cause = `${place(name, witness)} could be day first or month first, and no other date settles it`;
    const remedy = `Use ${option("dateOrder", "dmy")} or ${option("dateOrder", "mdy")}.`;
    throw rangeError("AMBIGUOUS_DATE", `${caller}: ${cause}. ${remedy}`);
  }
}
