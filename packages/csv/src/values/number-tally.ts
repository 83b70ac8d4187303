import { fitsMark, isCode, type Mark, readPlainNumber, splitNumber, valueOf, type WrittenNumber } from "./numbers.js";
import { Count } from "./witness.js";

/** What the numbers of one column say about how they are written. */
export class NumberTally {
  readonly all = new Count();
  /** Cells that only make sense with that decimal mark. */
  readonly needs = { ".": new Count(), ",": new Count() };
  /** Cells such as 1.234 and 1,234, by the sign in them, which may be a decimal mark or a thousands separator. */
  readonly doubtful = { ".": new Count(), ",": new Count() };
  /** Cells that only look like numbers. They are not among `all`. */
  readonly codes = new Count();
  /** By currency or per cent sign. */
  readonly units = new Map<string, Count>();
  /** Cells with no unit, but for zero, which is the same in any. */
  readonly unitless = new Count();
  /** Cells such as 12-. */
  readonly trailingMinus = new Count();
  /** Cells such as 101,102,103, in which every group could be a number of its own. */
  readonly listLike = new Count();
  /** The range of decimal places, leaving out doubtful cells. */
  leastPlaces = Infinity;
  mostPlaces = 0;
  /** Whether some number has four digits or more in a row before any mark. */
  hasUngrouped = false;
  separator: string | undefined;
  exponents = 0;
  /** Examples of what stands around the digits. */
  positive: WrittenNumber | undefined;
  negative: WrittenNumber | undefined;
  #doubtfulEndsInZero = false;

  /** Counts a cell such as `-12.5` or `12,5`, and says whether it was one. This is the reader's hottest path. */
  addPlain(cell: string, line: number): boolean {
    const { length } = cell;
    const start = cell.charCodeAt(0) === 45 ? 1 : 0;
    let markAt = length;
    for (let i = start; i < length; i++) {
      const code = cell.charCodeAt(i);
      if (code >= 48 && code <= 57) continue;
      if ((code !== 46 && code !== 44) || markAt < length) return false;
      markAt = i;
    }
    const wholeDigits = markAt - start;
    const startsWithZero = cell.charCodeAt(start) === 48;
    if (wholeDigits === 0 || wholeDigits > 15 || markAt === length - 1 || (startsWithZero && wholeDigits > 1))
      return false;
    this.all.add(cell, line);
    if (!startsWithZero || this.unitless.count > 0 || /[1-9]/.test(cell)) this.unitless.add(cell, line);
    if (wholeDigits > 3) this.hasUngrouped = true;
    if (markAt === length) {
      this.leastPlaces = 0;
      return true;
    }
    const places = length - markAt - 1;
    const isPoint = cell.charCodeAt(markAt) === 46;
    if (places === 3 && wholeDigits <= 3 && !startsWithZero) this.#addDoubtful(isPoint ? "." : ",", cell, cell, line);
    else {
      (isPoint ? this.needs["."] : this.needs[","]).add(cell, line);
      this.#addPlaces(places);
    }
    return true;
  }

  /** Counts a trimmed cell that is a number, or looks like one, and says whether it was. */
  add(cell: string, line: number): boolean {
    const written = splitNumber(cell);
    if (!written) return false;
    const point = fitsMark(written, ".");
    const comma = fitsMark(written, ",");
    if (!point && !comma) return false;
    const mark = point ? "." : ",";
    const value = valueOf(written, mark);
    if (isCode(written) || !Number.isFinite(value)) {
      this.codes.add(cell, line);
      return true;
    }
    const { digits, unit } = written;
    this.all.add(cell, line);
    if (unit !== "") (this.units.get(unit) ?? this.#newUnit(unit)).add(cell, line);
    else if (value !== 0) this.unitless.add(cell, line);
    // The dash of the accounting format is a zero that says nothing of how other numbers are written.
    if (value === 0 && !/\d/.test(cell)) return true;
    if (written.exponent !== "") this.exponents++;
    if (written.after.includes("-")) this.trailingMinus.add(cell, line);
    if (written.negative) this.negative ??= written;
    else if (!this.positive || (unit !== "" && this.positive.unit === "")) this.positive = written;
    const sign = digits.includes(".") ? "." : digits.includes(",") ? "," : undefined;
    if (sign && point && comma && written.exponent === "") {
      this.#addDoubtful(sign, digits, cell, line);
      return true;
    }
    const decimal = point && comma ? (sign ?? mark) : mark;
    const markAt = digits.indexOf(decimal);
    const whole = markAt < 0 ? digits : digits.slice(0, markAt);
    if (sign) this.needs[decimal].add(cell, line);
    if (digits.length > 10 && /^[1-9]\d\d(?:,[1-9]\d\d)+$/.test(cell)) this.listLike.add(cell, line);
    if (whole.length > 3) {
      this.separator ??= /\D/.exec(whole)?.[0];
      this.hasUngrouped ||= !/\D/.test(whole);
    }
    this.#addPlaces(markAt < 0 ? 0 : digits.length - 1 - markAt);
    return true;
  }

  /** Whether no cell has a mark, a separator or a unit. */
  isUngroupedWhole(): boolean {
    return (
      this.mostPlaces + this.units.size + this.doubtful["."].count + this.doubtful[","].count === 0 && !this.separator
    );
  }

  /** The decimal mark that most of the telling cells have, if any tell. */
  ownMark(): Mark | undefined {
    const [points, commas] = [this.needs["."].count, this.needs[","].count];
    return points + commas === 0 ? undefined : points >= commas ? "." : ",";
  }

  /**
   * Whether the doubtful cells group thousands. In 379 beside 2.590 they do: fixed places would have made the first
   * 379.000, and the shortest form would have made the second 2.59.
   */
  showsGrouping(): boolean {
    return this.leastPlaces === 0 && !this.hasUngrouped && this.#doubtfulEndsInZero;
  }

  /** Reads cells with the mark, in the unit, and gives undefined for any other. A declared column takes codes too. */
  reader(mark: Mark, isDeclared: boolean): (cell: string) => number | undefined {
    const [unit = ""] = this.units.keys();
    const markCode = mark.charCodeAt(0);
    return (cell) => {
      const plain = readPlainNumber(cell, markCode);
      if (plain === plain) return unit !== "%" || plain === 0 || isDeclared ? plain : undefined;
      const written = splitNumber(cell);
      if (!written || !fitsMark(written, mark)) return undefined;
      const value = valueOf(written, mark);
      const hasUnit = written.unit === unit || (written.unit === "" && (unit !== "%" || value === 0));
      return Number.isFinite(value) && (isDeclared || (hasUnit && !isCode(written))) ? value : undefined;
    };
  }

  #newUnit(unit: string): Count {
    const count = new Count();
    this.units.set(unit, count);
    return count;
  }

  #addDoubtful(sign: Mark, digits: string, cell: string, line: number): void {
    (sign === "." ? this.doubtful["."] : this.doubtful[","]).add(cell, line);
    if (digits.charCodeAt(digits.length - 1) === 48) this.#doubtfulEndsInZero = true;
  }

  #addPlaces(places: number): void {
    if (places < this.leastPlaces) this.leastPlaces = places;
    if (places > this.mostPlaces) this.mostPlaces = places;
  }
}
