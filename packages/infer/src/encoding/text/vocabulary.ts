/** Tokens first seen after this many are not compared. It keeps their numbers exact in a 32-bit float. */
const MAX_TOKENS = 4_000_000;

/** Tokens, numbered as they first appear. */
export class Vocabulary<Key> {
  readonly keys: Key[] = [];
  /** How many of the snapshot's rows have each token. Later rows add nothing, so what was weighed stays valid. */
  readonly counts: number[] = [];
  readonly #ids = new Map<Key, number>();
  readonly #rarities: number[] = [];
  readonly #lastCells: number[] = [];
  #cell = 0;

  constructor(readonly rowCount: number) {}

  /** A token's number, or -1 if it is unknown and not to be added. */
  idOf(key: Key, adds: boolean): number {
    let id = this.#ids.get(key);
    if (id !== undefined) return id;
    if (!adds || this.keys.length >= MAX_TOKENS) return -1;
    this.#ids.set(key, (id = this.keys.push(key) - 1));
    this.counts.push(0);
    this.#lastCells.push(-1);
    return id;
  }

  /** Starts a cell for `isFirst`. */
  nextCell(): void {
    this.#cell++;
  }

  /** Whether a token is known, and has not come up in this cell before. */
  isFirst(id: number): boolean {
    if (id < 0 || this.#lastCells[id] === this.#cell) return false;
    this.#lastCells[id] = this.#cell;
    return true;
  }

  /** Inverse document frequency. A token that is new or unknown counts as one seen once. */
  rarity(id: number): number {
    if (id < 0) return Math.log(1 + this.rowCount);
    const rarities = this.#rarities;
    while (rarities.length <= id) rarities.push(Math.log(1 + this.rowCount / (this.counts[rarities.length] || 1)));
    return rarities[id];
  }
}
