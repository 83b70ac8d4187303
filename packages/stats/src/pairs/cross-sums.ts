import { toNumber } from "../input/numbers.js";
import { completePairs, type PairedLists } from "../input/pairs.js";
import { BLOCK, isOrdinary, isRoundingNoise, unitFor } from "../summaries/central-sums.js";
import { findExtent } from "../summaries/extent.js";

/** Sums of the deviations of complete pairs from a center near their mean, and of the deviations' products. */
export class CrossSums {
  count = 0;
  /** Powers of two in which all the other fields are measured. */
  unitX = 1;
  unitY = 1;
  centerX = 0;
  centerY = 0;
  x = 0;
  y = 0;
  xx = 0;
  yy = 0;
  xy = 0;
}

/** The side whose values are all the same but for rounding, if either's are. */
export function flatSide({ count, centerX, centerY, xx, yy }: CrossSums): "x" | "y" | undefined {
  return isRoundingNoise(xx, count, centerX) ? "x" : isRoundingNoise(yy, count, centerY) ? "y" : undefined;
}

/** Adds pairs for as long as both items are finite numbers, and gives the index at which it stopped. */
function addRun(sums: CrossSums, xs: ArrayLike<unknown>, ys: ArrayLike<unknown>, start: number, end: number): number {
  const { centerX, centerY } = sums;
  let x = 0;
  let y = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  let i = start;
  for (; i < end; i++) {
    const a = xs[i];
    const b = ys[i];
    if (typeof a !== "number" || typeof b !== "number" || a * 0 !== b * 0) break;
    const dx = a - centerX;
    const dy = b - centerY;
    x += dx;
    y += dy;
    xx += dx * dx;
    yy += dy * dy;
    xy += dx * dy;
  }
  sums.count += i - start;
  sums.x += x;
  sums.y += y;
  sums.xx += xx;
  sums.yy += yy;
  sums.xy += xy;
  return i;
}

/** Moves the center to the double nearest the mean. */
function recenter(sums: CrossSums): void {
  const { count, x, y } = sums;
  const stepX = sums.centerX + x / count - sums.centerX;
  const stepY = sums.centerY + y / count - sums.centerY;
  sums.centerX += stepX;
  sums.centerY += stepY;
  sums.x -= count * stepX;
  sums.y -= count * stepY;
  sums.xx -= stepX * (x + sums.x);
  sums.yy -= stepY * (y + sums.y);
  sums.xy -= stepX * y + stepY * sums.x;
}

/** As in `centralSums`, the first block is centered on its own mean, and each later one on the mean so far. */
function scan(caller: string, [xs, ys]: PairedLists): CrossSums {
  const sums = new CrossSums();
  const rough = new CrossSums();
  const start = addRun(rough, xs, ys, 0, Math.min(xs.length, BLOCK));
  if (start > 0) {
    [sums.centerX, sums.centerY] = [rough.x / start, rough.y / start];
    addRun(sums, xs, ys, 0, start);
    recenter(sums);
  }
  for (let i = start; i < xs.length;) {
    const end = Math.min(xs.length, i + Math.min(BLOCK, sums.count * 4));
    i = addRun(sums, xs, ys, i, end);
    if (i < end || sums.count === 0) {
      const a = toNumber(caller, xs[i], i, "x");
      const b = toNumber(caller, ys[i], i++, "y");
      if (a === a && b === b) {
        if (sums.count === 0) [sums.centerX, sums.centerY] = [a, b];
        addRun(sums, [a], [b], 0, 1);
      }
    }
    if (sums.count > 0) recenter(sums);
  }
  if (sums.count === 0) return sums;
  sums.xx -= (sums.x * sums.x) / sums.count;
  sums.yy -= (sums.y * sums.y) / sums.count;
  sums.xy -= (sums.x * sums.y) / sums.count;
  return sums;
}

/** The sums about the means. Nothing is copied, unless the values are so large or small that they must be scaled. */
export function crossSums(caller: string, lists: PairedLists): CrossSums {
  const sums = scan(caller, lists);
  const inRange = (center: number, squares: number): boolean => isOrdinary(Math.abs(center) + Math.sqrt(squares));
  if (sums.count === 0 || (inRange(sums.centerX, sums.xx) && inRange(sums.centerY, sums.yy))) return sums;
  const [x, y] = completePairs(caller, lists);
  const [unitX, unitY] = [x, y].map((side) => unitFor(Math.max(...findExtent(caller, side)!.map(Math.abs))));
  return Object.assign(scan(caller, [x.map((a) => a / unitX), y.map((b) => b / unitY)]), { unitX, unitY });
}
