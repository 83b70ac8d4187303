/** Deals items out in turn, so that the folds differ in size by at most one, and share any run of like items evenly. */
export function dealFolds<Item>(items: readonly Item[], count: number): Item[][] {
  const folds = Array.from({ length: count }, (): Item[] => []);
  items.forEach((item, at) => folds[at % count].push(item));
  return folds;
}
