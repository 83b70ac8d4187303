/** A binary heap of the items 0 to n - 1 by keys that can change. Of equal keys, the lowest item comes first. */
export class IndexedHeap {
  readonly keys: Float64Array;
  readonly #items: Int32Array;
  readonly #places: Int32Array;
  #size = 0;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.#items = new Int32Array(capacity);
    this.#places = new Int32Array(capacity).fill(-1);
  }

  get top(): number {
    return this.#items[0];
  }

  /** Adds an item, or changes its key. */
  set(item: number, key: number): void {
    this.keys[item] = key;
    this.#settle(item, this.#places[item] < 0 ? this.#size++ : this.#places[item]);
  }

  delete(item: number): void {
    const place = this.#places[item];
    if (place < 0) return;
    this.#places[item] = -1;
    if (place < --this.#size) this.#settle(this.#items[this.#size], place);
  }

  #precedes(a: number, b: number): boolean {
    return this.keys[a] < this.keys[b] || (this.keys[a] === this.keys[b] && a < b);
  }

  #put(item: number, place: number): void {
    this.#items[place] = item;
    this.#places[item] = place;
  }

  /** Puts an item where it belongs, starting from a vacant place. */
  #settle(item: number, place: number): void {
    const items = this.#items;
    while (place > 0 && this.#precedes(item, items[(place - 1) >> 1])) {
      this.#put(items[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < this.#size; child = 2 * place + 1) {
      if (child + 1 < this.#size && this.#precedes(items[child + 1], items[child])) child++;
      if (!this.#precedes(items[child], item)) break;
      this.#put(items[child], place);
      place = child;
    }
    this.#put(item, place);
  }
}
