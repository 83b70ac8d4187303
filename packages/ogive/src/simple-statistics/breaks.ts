import * as stats from "@ogive/stats";
import { coerced, demand, type List } from "./input.js";
import { max, min } from "./order.js";

/** Exactly `count` classes, as the original gives. Where distinct values run out, the highest repeats stand alone. */
function classesOf(x: List, count: number): number[][] {
  const values = coerced(x);
  demand(!values.some(Number.isNaN), "cannot make classes of values that are not numbers");
  const classes = stats.ckmeans(values, Math.ceil(count)) as number[][];
  let lacking = Math.ceil(count) - classes.length;
  return classes
    .reverse()
    .flatMap((members) => {
      const alone = members.splice(0, Math.min(lacking, members.length - 1));
      lacking -= alone.length;
      return [...alone.map((value) => [value]), members];
    })
    .reverse();
}

const edgesOf = (classes: number[][]): number[] => [...classes.map(([least]) => least), classes.at(-1)!.at(-1)!];

/** The classes with the least squared deviation within them. Values that are all the same make one class. */
export function ckmeans(x: List, nClusters: number): number[][] {
  demand(!(nClusters > x.length), "cannot generate more classes than there are data values");
  return classesOf(x, x.every((value) => value === x[0]) ? 1 : nClusters);
}

/** The least member of each class of `ckmeans`, then the greatest value. */
export const ckmeansBreaks = (x: List, nClasses: number): number[] => edgesOf(ckmeans(x, nClasses));

/** The same breaks, always `nClasses + 1` of them; null for more classes than values. */
export function jenks(data: List, nClasses: number): number[] | null {
  return nClasses > data.length ? null : edgesOf(classesOf(data, nClasses));
}

/** The edges of equally wide classes. Fewer than two values come back as they are. */
export function equalIntervalBreaks(x: List, nClasses: number): number[] {
  if (x.length < 2) return x as number[];
  const [low, high] = [min(x), max(x)];
  const width = (high - low) / nClasses;
  return [low, ...Array.from({ length: Math.ceil(nClasses) - 1 }, (_, i) => low + width * (i + 1)), high];
}
