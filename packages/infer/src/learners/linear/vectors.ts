import type { Table } from "@ogive/kernel/internal/table";
import type { Feature } from "../../encoding/feature.js";
import type { Corpus, Document } from "../../encoding/text/corpus.js";
import { hash } from "../../encoding/text/tokens.js";

/** How a feature is read: as one value, by its words and their pairs, or by their runs of letters too. */
export type Depth = "value" | "words" | "letters";

export interface Reading {
  depth: Depth;
  /** The length of its part of a vector. With letters, there are two such parts. */
  length: number;
}

/** The value 1 in a vector's entries. */
export const UNIT = 255;
/** A row's tokens beyond this many are not read. */
export const MAX_ENTRIES = 32_768;

// These were chosen on rows held out from three tables of labelled text, where accuracy is flat around them.
/** Added to each inverse document frequency, since common words tell more than it supposes. */
const RARITY_FLOOR = 3;
const PAIR_VALUE = 0.8;
/** A run counts by its word's length to this power, so that long words do not drown short ones. */
const LENGTH_POWER = -0.3;
const BIAS = 0.15;
/** Knots, in deviations, between which a number's effect is straight. */
const KNOT_SPACING = 1.5;

/** A sparse row. An entry has a token's hash above its lowest eight bits, and the token's value in them. */
export interface Vector {
  entries: Int32Array;
  /** The squared length. */
  square: number;
}

// Scratch: the vector being made, and the runs of one text.
let scratch: Int32Array | undefined;
let entryCount = 0;
let entrySquare = 0;
const runIds: number[] = [];
const runValues: number[] = [];

function add(sort: number, id: number, value: number): void {
  const size = (UNIT * value + 0.5) | 0;
  scratch![entryCount++] = (hash(sort, id) << 8) | size;
  entrySquare += size * size;
}

function addWords(
  sort: number,
  length: number,
  { words: known, pairs: knownPairs }: Corpus,
  { words, pairs, unseen }: Document,
): void {
  // An unseen word takes its share of the length, so that a text made mostly of such words scores low for everything.
  let square = unseen.length * (1 + PAIR_VALUE ** 2) * (RARITY_FLOOR + known.rarity(-1)) ** 2;
  for (let i = 0; i < words.length; i++) square += (RARITY_FLOOR + known.rarity(words[i])) ** 2;
  for (let i = 0; i < pairs.length; i++) square += (PAIR_VALUE * (RARITY_FLOOR + knownPairs.rarity(pairs[i]))) ** 2;
  const scale = length / Math.sqrt(square);
  for (let i = 0; i < words.length; i++) add(sort, words[i], scale * (RARITY_FLOOR + known.rarity(words[i])));
  for (const id of pairs) add(sort + 1, id, scale * PAIR_VALUE * (RARITY_FLOOR + knownPairs.rarity(id)));
}

function addLetters(sort: number, length: number, { runs }: Corpus, { words, unseen }: Document): void {
  let count = 0;
  let square = 0;
  runs.nextCell();
  for (let i = 0; i < words.length + unseen.length; i++) {
    const isKnown = i < words.length;
    const word = isKnown ? runs.words.keys[words[i]] : unseen[i - words.length];
    const share = word.length ** LENGTH_POWER;
    const ids = runs.of(isKnown ? words[i] : word);
    for (let j = 0; j < ids.length; j++) {
      const id = ids[j];
      if (!runs.isFirst(id)) continue;
      runIds[count] = id;
      runValues[count] = share * (RARITY_FLOOR + runs.rarity(id));
      square += runValues[count++] ** 2;
    }
  }
  const scale = length / Math.sqrt(square);
  for (let i = 0; i < count; i++) add(sort, runIds[i], scale * runValues[i]);
}

/** A row as TF-IDF of its text and lists, indicators of its levels, and linear splines of its numbers. */
export function vectorize(
  features: Feature[],
  readings: Reading[],
  table: Table,
  row: number,
  cells: Float32Array,
): Vector {
  scratch ??= new Int32Array(MAX_ENTRIES);
  entryCount = entrySquare = 0;
  add(-2, 0, BIAS);
  for (let f = 0; f < features.length; f++) {
    const { field, corpus, warp } = features[f];
    const { depth, length } = readings[f];
    const cell = cells[f];
    if (cell !== cell || length === 0) continue;
    if (warp) {
      const place = cell / KNOT_SPACING;
      const knot = Math.floor(place);
      add(3 * f, knot, length * (knot + 1 - place));
      add(3 * f, knot + 1, length * (place - knot));
    } else if (corpus && depth !== "value") {
      const column = table.column(field.name);
      const document = column && corpus.documentAt(column, row);
      if (document) addWords(3 * f, length, corpus, document);
      if (document && depth === "letters") addLetters(3 * f + 2, length, corpus, document);
    } else if (cell >= 0) {
      add(3 * f, cell, length);
    }
  }
  return { entries: scratch.slice(0, entryCount), square: entrySquare / UNIT ** 2 };
}
