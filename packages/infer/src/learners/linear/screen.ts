import type { TrainingSet } from "../learner.js";
import type { LinearState } from "./state.js";
import type { Depth, Reading } from "./vectors.js";

/** The screen reads no more of a feature's tokens than this. */
const MAX_TOKENS = 20_000;
/** A token counts in full once well over this many rows have it. Rarer ones, as in a film's sequel, the neighbours find. */
const DAMPING = 4;

/** Over this many labels, categories alone are worth a linear model. */
const MANY_CLASSES = 40;
/** Up to this many features, text is most of what there is to go by, and a third of the strength is enough. */
const FEW_FEATURES = 3;
/** Films' titles reach 0.08 for their takings and genre, and beers' names 0.3 for their style. Only those help. */
const MIN_STRENGTH = 0.1;
/** Letters cost eight times what words do. They are for strong, short texts of which most are new. */
const SPELLED = { strength: 0.15, novelty: 0.5, length: 40 };
/** The length of a text's part of a vector, and of the strongest other feature's. */
const LENGTH = 0.7;
/** Weaker features are shorter, by this power. Equal lengths found a product's code 67 times in 100, and this 92. */
const STRENGTH_POWER = 0.25;

/** What a feature's tokens say about the target. */
interface Evidence {
  /** The shares of the target's variance that each token explains, summed. Words overlap, so it can pass 1. */
  strength: number;
  /** The mean number of tokens in a cell. */
  length: number;
  /** The share of examples that were read. */
  novelty: number;
}

/**
 * Measures, in one pass, how far each example agrees with the earlier ones that share a token with it. The tokens are
 * levels or bins of half a deviation, or with `byWords` a text's words. A text that repeats then counts once, since
 * other learners find what it says as a whole.
 */
function weigh(data: TrainingSet, f: number, byWords: boolean): Evidence {
  const { features, rows, cells, count, units, target } = data;
  const { corpus, field, warp } = features[f];
  const { classCount } = target;
  // A class is a vector of indicators, less the classes' shares.
  const shares = new Float64Array(classCount);
  if (classCount) for (let i = 0; i < count; i++) shares[target.classes[i]] += 1 / count;
  const chance = shares.reduce((sum, share) => sum + share * share, 0);
  const seen = new Set<number>();
  const counts = new Int32Array(byWords ? corpus!.words.keys.length : warp ? 16 : features[f].counts.length);
  const sums = new Float64Array(counts.length);
  const matches = new Map<number, number>();
  const single = new Int32Array(1);
  let agreement = 0;
  let variance = 0;
  let tokenCount = 0;
  let known = 0;
  for (let i = 0; i < count && tokenCount < MAX_TOKENS; i++) {
    const cell = cells[i * features.length + f];
    if (cell !== cell) continue;
    known++;
    const key = byWords ? cell : units[i];
    if (seen.size === seen.add(key).size) continue;
    single[0] = warp ? Math.max(0, Math.min(15, 2 * cell + 8)) : cell;
    const tokens = (byWords && corpus!.documentAt(field.column, rows[i])?.words) || single;
    const label = classCount ? target.classes[i] : -1;
    const value = classCount ? shares[label] : target.forms[target.forms.length - 1][i];
    variance += classCount ? 1 - 2 * value + chance : value * value;
    for (let j = 0; j < tokens.length; j++, tokenCount++) {
      const token = tokens[j];
      let product = value * sums[token];
      if (classCount) {
        const same = matches.get(token * classCount + label) ?? 0;
        matches.set(token * classCount + label, same + 1);
        product = same - sums[token] + counts[token] * (chance - value);
      }
      agreement += product / (counts[token]++ + DAMPING);
      sums[token] += value;
    }
  }
  return { strength: agreement / variance || 0, length: tokenCount / seen.size || 0, novelty: seen.size / known || 0 };
}

function depthOf({ strength, novelty, length }: Evidence, hasFewFeatures: boolean, isList: boolean): Depth {
  // Words add little to a phrase that has been seen whole.
  if (strength * (hasFewFeatures ? 3 : Math.sqrt(novelty)) < MIN_STRENGTH) return "value";
  const isChief = hasFewFeatures || (strength > SPELLED.strength && novelty > SPELLED.novelty);
  return isChief && length <= SPELLED.length && !isList ? "letters" : "words";
}

/** Decides how to read each feature. It is undefined if a linear model would add nothing to the other learners. */
export function screen(
  data: TrainingSet,
): { readings: Reading[]; strengths: number[]; tokenCount: number } | undefined {
  const { features, target } = data;
  const byWords = features.map(({ corpus }, f) => corpus && weigh(data, f, true));
  const depths = features.map(({ corpus }, f) =>
    corpus ? depthOf(byWords[f]!, features.length <= FEW_FEATURES, corpus.isList) : "value",
  );
  const hasManyClasses = target.classCount > MANY_CLASSES && features.some(({ levels }) => levels);
  if (!hasManyClasses && depths.every((depth) => depth === "value")) return undefined;
  const evidence = depths.map((depth, f) => (depth === "value" ? weigh(data, f, false) : byWords[f]!));
  const strengths = evidence.map(({ strength }) => Math.max(0, strength));
  const best = Math.max(...strengths);
  if (best === 0) return undefined;
  const readings = depths.map((depth, f) => ({
    depth,
    length: depth === "value" ? LENGTH * (strengths[f] / best) ** STRENGTH_POWER : LENGTH,
  }));
  return { readings, strengths, tokenCount: evidence.reduce((sum, { length }) => sum + length, 0) };
}

/** Whether text that is read letter by letter has four fifths of all the strength. */
export function isMostlyText({ readings, strengths }: Pick<LinearState, "readings" | "strengths">): boolean {
  return strengths.reduce((sum, strength, f) => sum + strength * (readings[f].depth === "letters" ? 1 : -4), 0) > 0;
}
