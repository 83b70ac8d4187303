import { hash } from "./tokens.js";

/** Distinct tokens, and how much each counts. It is filled again for each cell. */
export class Bag {
  readonly tokens: number[] = [];
  readonly weights: number[] = [];
  count = 0;
  total = 0;

  add(token: number, weight: number): void {
    this.tokens[this.count] = token;
    this.weights[this.count++] = weight;
    this.total += weight;
  }
}

let times = new Float64Array(0);

/**
 * Weighted MinHash. Each token throws seeded darts at the slots, at a pace set by its weight, and a slot goes to the
 * first to hit it. Two bags then agree in a slot about as often as they overlap, so the scan that counts mismatched
 * categories measures that too. It takes O(tokens + slots · log slots), as in Dahlgaard, Knudsen and Thorup (2017).
 */
export function minHash({ tokens, weights, count, total }: Bag, slots: number): number[] {
  // An empty list matches other empty lists.
  const winners = new Array<number>(slots).fill(count > 0 ? tokens[0] : 2 ** 24 - 1);
  if (times.length < slots) times = new Float64Array(slots);
  // By the first limit, every slot has been hit seven times in eight.
  for (let limit = (slots * (Math.log(slots) + 2)) / total, open = slots; open > 0 && count > 1; limit *= 2) {
    times.fill(limit, 0, (open = slots));
    for (let i = 0; i < count; i++) {
      const pace = 1 / weights[i];
      for (let dart = 0; dart * pace < limit; dart++) {
        const bits = hash(tokens[i], dart);
        const slot = ((bits & 0x7fff) * slots) >> 15;
        const time = (dart + bits / 2 ** 30) * pace;
        if (time >= times[slot]) continue;
        if (times[slot] === limit) open--;
        times[slot] = time;
        winners[slot] = tokens[i];
      }
    }
  }
  return winners;
}
