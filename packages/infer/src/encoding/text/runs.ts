import { forEachRun } from "./tokens.js";
import { Vocabulary } from "./vocabulary.js";

/** The runs of letters in a vocabulary's words, worked out once for each word. */
export class Runs extends Vocabulary<number> {
  readonly #byWord: number[][] = [];

  constructor(
    readonly words: Vocabulary<string>,
    readonly shortest: number,
    readonly longest: number,
  ) {
    super(words.rowCount);
  }

  /** The runs of a stored word, by its number; or those runs of another word that stored words have. */
  of(word: number | string): number[] {
    this.catchUp();
    return typeof word === "number" ? this.#byWord[word] : this.#spell(word, false, 0);
  }

  /** Takes in the words below `end`. */
  catchUp(end = this.words.keys.length): void {
    const { keys, counts } = this.words;
    for (let id = this.#byWord.length; id < end; id++) this.#byWord.push(this.#spell(keys[id], true, counts[id]));
  }

  #spell(word: string, adds: boolean, count: number): number[] {
    const ids: number[] = [];
    forEachRun(word, this.shortest, this.longest, (key) => {
      const id = this.idOf(key, adds);
      if (id < 0) return;
      ids.push(id);
      this.counts[id] += count;
    });
    return ids;
  }
}
