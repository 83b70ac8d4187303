/** False and true, as Excel saves them in its larger languages. */
const PAIRS = [
  ["false", "true"],
  ["falsch", "wahr"],
  ["faux", "vrai"],
  ["falso", "verdadero"],
  ["falso", "verdadeiro"],
  ["falso", "vero"],
  ["onwaar", "waar"],
];

/** Pairs that are booleans only in a column declared so. */
const DECLARED_PAIRS = [
  ["no", "yes"],
  ["n", "y"],
  ["f", "t"],
  ["0", "1"],
];

function pairOf(word: string, isDeclared: boolean): string[] | undefined {
  const holds = (pair: string[]): boolean => pair[0] === word || pair[1] === word;
  return PAIRS.find(holds) ?? (isDeclared ? DECLARED_PAIRS.find(holds) : undefined);
}

export function readBoolean(cell: string, isDeclared = false): boolean | undefined {
  if (cell === "true" || cell === "TRUE") return true;
  if (cell === "false" || cell === "FALSE") return false;
  if (cell.length > 10) return undefined;
  const word = cell.toLowerCase();
  const pair = pairOf(word, isDeclared);
  return pair && pair[1] === word;
}

/** A lower-case word in the letter case of another. */
export function inCaseOf(example: string, word: string): string {
  if (example === example.toLowerCase()) return word;
  return example === example.toUpperCase() ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1);
}

/** Spells a value as the first of the examples that has it, or else in the language and case of the first. */
export function spellBoolean(value: boolean, examples: readonly string[]): string {
  const [first = "true"] = examples;
  const word = (pairOf(first.toLowerCase(), true) ?? PAIRS[0])[Number(value)];
  return examples.find((example) => readBoolean(example, true) === value) ?? inCaseOf(first, word);
}
