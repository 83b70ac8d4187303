// Labels that are another way of writing a commoner one.
import { editDistance } from "@ogive/kernel/internal/base";

/** Comparing every two labels costs their square, so only the commonest are taken as right spellings. */
const MAX_STANDARDS = 300;
const MIN_STANDARD_ROWS = 5;
/** A misspelling is rarer than this, against its right spelling. A variant, which a whole source may use, only has to be rarer. */
const MAX_TYPO_SHARE = 0.1;
const SYNONYMS = [
  ["yes", "y", "true", "t", "1"],
  ["no", "n", "false", "f", "0"],
];

export interface Variant {
  /** The place of the label that was meant. */
  standard: number;
  score: number;
}

/** A label without its letter case, its accents, and the spaces and marks that only part words. "A+" and "A-" stay apart. */
const fold = (label: string): string =>
  label
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=[a-z])[\u0300-\u036f]+|(?<=\p{L})[-_.](?=\p{L})|(?<=\p{L})\.(?=\s|$)/gu, "")
    .replace(/\s+/g, "");

function isTypo(rare: string, common: string): boolean {
  const allowed = common.length < 4 ? 0 : common.length < 9 ? 1 : 2;
  if (Math.abs(rare.length - common.length) > allowed || common.length > 60) return false;
  if (rare.replace(/\D/g, "") !== common.replace(/\D/g, "")) return false;
  const distance = editDistance(rare, common);
  // Two letters that changed places are one slip.
  const isSwap = distance === 2 && [...rare].sort().join("") === [...common].sort().join("");
  return distance - +isSwap <= allowed;
}

const isShortFor = (rare: string, common: string): boolean =>
  SYNONYMS.some((words) => words.includes(rare) && words.includes(common)) ||
  (/^\p{L}{1,3}$/u.test(rare) && /^\p{L}+$/u.test(common) && common.startsWith(rare));

/** The variants among a field's labels, by their places. `counts` has how many rows hold each. */
export function findVariants(labels: readonly string[], counts: readonly number[]): Map<number, Variant> {
  const folded = labels.map(fold);
  const order = [...labels.keys()].filter((i) => counts[i] > 0).sort((a, b) => counts[b] - counts[a]);
  const variants = new Map<number, Variant>();
  const standards: number[] = [];
  const byFold = new Map<string, number>();
  const doubtful: Variant[] = [];
  let unexplained = 0;
  for (const i of order) {
    const same = byFold.get(folded[i]);
    // One letter's case may be all of its meaning, as in the codes "a" and "A".
    if (same !== undefined && counts[same] > (folded[i].length > 1 ? 1 : 1 / MAX_TYPO_SHARE) * counts[i]) {
      variants.set(i, { standard: same, score: 0.95 });
      continue;
    }
    const meant = standards.filter(
      (s) =>
        (counts[i] <= Math.max(1, MAX_TYPO_SHARE * counts[s]) && isTypo(folded[i], folded[s])) ||
        (counts[i] <= counts[s] / 3 && isShortFor(folded[i], folded[s])),
    );
    if (meant.length === 1) {
      variants.set(i, { standard: meant[0], score: 0.9 });
      doubtful.push(variants.get(i)!);
      continue;
    }
    if (same === undefined) byFold.set(folded[i], i);
    if (counts[i] < MIN_STANDARD_ROWS) unexplained++;
    else if (standards.length < MAX_STANDARDS) standards.push(i);
  }
  // Where rare labels are usual, or common ones lie as close together as codes do, a near match may well be chance.
  const isClose = (a: number, b: number): boolean => isTypo(folded[a], folded[b]) || isShortFor(folded[a], folded[b]);
  const crowded = standards.filter((a, k) => standards.slice(0, k).some((b) => isClose(a, b))).length;
  const chance = unexplained / 20 + (10 * doubtful.length * crowded) / (standards.length + 10);
  for (const variant of doubtful) variant.score *= doubtful.length / (doubtful.length + chance);
  return variants;
}
