import { demand } from "./input.js";

/** The items in pieces of `chunkSize`, of which the last may be shorter. */
export function chunk<Item>(x: readonly Item[], chunkSize: number): Item[][] {
  demand(!(chunkSize < 1), "chunk size must be a positive number");
  demand(Math.floor(chunkSize) === chunkSize, "chunk size must be an integer");
  const size = Math.min(chunkSize, x.length) || 1;
  return Array.from({ length: Math.ceil(x.length / size) }, (_, i) => x.slice(i * size, (i + 1) * size));
}

/** Each choice of k items, in the order of their indexes, each of which is at least `step` past the one before. */
function choices<Item>(x: readonly Item[], k: number, step: 0 | 1): Item[][] {
  const found: Item[][] = [];
  const extend = (chosen: Item[], from: number): void => {
    if (chosen.length === k) found.push(chosen);
    else for (let i = from; i + step * (k - chosen.length - 1) < x.length; i++) extend([...chosen, x[i]], i + step);
  };
  if (Number.isInteger(k) && k >= 0) extend([], 0);
  return found;
}

/** Every choice of k different items. */
export const combinations = <Item>(x: readonly Item[], k: number): Item[][] => choices(x, k, 1);

/** Every choice of k items, where an item may repeat. */
export const combinationsReplacement = <Item>(x: readonly Item[], k: number): Item[][] => choices(x, k, 0);

/** Every order of the items, by Heap's method. The input is left as it was. */
export function permutationsHeap<Items extends unknown[]>(elements: Items): Items[] {
  const items = elements.slice();
  const found: Items[] = [];
  const permuteFirst = (count: number): void => {
    if (count <= 1) return void found.push(items.slice() as Items);
    for (let i = 0; i < count - 1; i++) {
      permuteFirst(count - 1);
      const other = count % 2 === 0 ? i : 0;
      [items[other], items[count - 1]] = [items[count - 1], items[other]];
    }
    permuteFirst(count - 1);
  };
  permuteFirst(items.length);
  return found;
}
