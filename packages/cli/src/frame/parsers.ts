import { InvalidArgumentError } from "commander";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberThat(rule: string, holds: (value: number) => boolean): (text: string) => number {
  return (text) => {
    // Number() alone would take "" for 0 and "0x10" for 16.
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`It must be ${rule}.`);
  };
}

export function wholeNumber(min: number, max = Infinity): (text: string) => number {
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  return numberThat(`a whole number ${range}`, (value) => Number.isSafeInteger(value) && value >= min && value <= max);
}

export function finiteNumber(min = -Infinity): (text: string) => number {
  return numberThat(min === -Infinity ? "a number" : `a number of at least ${min}`, (value) => value >= min);
}

export function fraction(): (text: string) => number {
  return numberThat("a number from 0 to 1", (value) => value >= 0 && value <= 1);
}

export function positiveNumber(): (text: string) => number {
  return numberThat("a number above 0", (value) => value > 0);
}

/** Lets a flag take one word besides what `parse` takes, as in `orWord("auto", wholeNumber(1))`. */
export function orWord<Word extends string, Value>(
  word: Word,
  parse: (text: string) => Value,
): (text: string) => Word | Value {
  return (text) => {
    if (text.toLowerCase() === word) return word;
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message.replace(/\.$/, `, or "${word}".`));
    }
  };
}

/** One of some words, in any letter case and with or without hyphens: "lennard-jones" gives "LennardJones". */
export function oneOf<Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  return (text) => {
    const choice = choices.find((candidate) => fold(candidate) === fold(text));
    if (choice === undefined) throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
    return choice;
  };
}

/** Gathers a flag that may be given several times. Commas do not split, since column names may hold them. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function svgPath(text: string): string {
  if (text === "" || text.startsWith("-") || /\.(png|jpe?g|gif|webp|pdf|eps|csv|tsv|jsonl?)$/i.test(text)) {
    throw new InvalidArgumentError("Plots are SVG files: give a name such as plot.svg.");
  }
  return text;
}
