// The twin of assembly/neighbors.ts. It rounds to f32 after every step, in the same order, so the answers match to the bit.
import { decay } from "../dense/decay-twin.js";
import type { NeighborFunctions } from "./functions.js";

const round = Math.fround;

export function neighborsTwin(buffer: ArrayBuffer): NeighborFunctions {
  const floats = new Float32Array(buffer);
  const doubles = new Float64Array(buffer);
  const integers = new Int32Array(buffer);
  const blockAt = (blocks: number, index: number, width: number): number => (blocks >>> 2) + index * (width + 1) * 16;

  // Unlike the exported functions, this takes indexes into `floats`.
  function measure(block: number, query: number, weights: number, numbers: number, width: number, out: number): void {
    for (let lane = 0; lane < 16; lane += 2) {
      let a = floats[block + lane];
      let b = floats[block + lane + 1];
      for (let slot = 0, cell = block + lane + 16; slot < width; slot++, cell += 16) {
        const value = floats[query + slot];
        const weight = floats[weights + slot];
        if (slot < numbers) {
          a = round(a + round(Math.abs(round(floats[cell] - value)) * weight));
          b = round(b + round(Math.abs(round(floats[cell + 1] - value)) * weight));
        } else {
          a = round(a + round(+(floats[cell] !== value) * weight));
          b = round(b + round(+(floats[cell + 1] !== value) * weight));
        }
      }
      floats[out + lane] = a;
      floats[out + lane + 1] = b;
    }
  }

  const twin: NeighborFunctions = {
    scan(blocks, first, end, query, weights, numbers, width, k, distances, positions, scratch) {
      const best = distances >>> 2;
      const found = positions >>> 2;
      for (let block = first; block < end; block++) {
        measure(blockAt(blocks, block, width), query >>> 2, weights >>> 2, numbers, width, scratch >>> 2);
        for (let lane = 0; lane < 16; lane++) {
          const distance = floats[(scratch >>> 2) + lane];
          let place = k - 1;
          if (!(distance < floats[best + place])) continue;
          for (; place > 0 && floats[best + place - 1] > distance; place--) {
            floats[best + place] = floats[best + place - 1];
            integers[found + place] = integers[found + place - 1];
          }
          floats[best + place] = distance;
          integers[found + place] = block * 16 + lane;
        }
      }
    },

    // prettier-ignore
    search(blocks, boxes, starts, leaves, budget, query, weights, caps, numbers, width, k, distances, positions, scratch) {
      const padded = (width + 3) & ~3;
      const lanes = new Float32Array(4);
      const boxDistance = (node: number): number => {
        lanes.fill(0);
        for (let slot = 0, low = (boxes >>> 2) + 2 * node * padded; slot < padded; slot++, low++) {
          const value = floats[(query >>> 2) + slot];
          const outside = round(Math.max(floats[low] - value, value - floats[low + padded], 0));
          lanes[slot & 3] += round(Math.min(outside, floats[(caps >>> 2) + slot]) * floats[(weights >>> 2) + slot]);
        }
        return round(round(lanes[0] + lanes[1]) + round(lanes[2] + lanes[3]));
      };
      // Sorted with the next node last. It stays short, so a heap would gain little here.
      const queue = [{ bound: 0, node: 1 }];
      const worst = (): number => floats[(distances >>> 2) + k - 1];
      for (let next = queue.pop(); next && budget > 0 && next.bound < worst(); next = queue.pop()) {
        let { node, bound } = next;
        while (node < leaves && bound < worst()) {
          const left = boxDistance(2 * node);
          const right = boxDistance(2 * node + 1);
          bound = Math.min(left, right);
          node = 2 * node + +(right < left);
          const far = { bound: Math.max(left, right), node: node ^ 1 };
          const place = queue.findLastIndex((other) => (other.bound - far.bound || other.node - far.node) > 0);
          if (far.bound < worst()) queue.splice(place + 1, 0, far);
        }
        if (!(bound < worst())) continue;
        const first = integers[(starts >>> 2) + node - leaves];
        const end = integers[(starts >>> 2) + node - leaves + 1];
        twin.scan(blocks, first, end, query, weights, numbers, width, k, distances, positions, scratch);
        budget -= end - first;
      }
    },

    // prettier-ignore
    krige(blocks, positions, distances, count, weights, numbers, width, rate, small, large, local, rows, pairs, system, out) {
      const stride = count + 2;
      const similar = system >>> 2;
      // The eliminated rows, and the same over their pivots. The two right-hand sides follow a row's entries.
      const [upper, scaled] = [similar + count * stride, similar + 2 * count * stride];
      for (let i = count - 1; i >= 0; i--) {
        const position = integers[(positions >>> 2) + i];
        const from = blockAt(blocks, position >> 4, width) + (position & 15);
        const to = blockAt(local, i >> 4, width) + (i & 15);
        const point = rows >>> 2;
        const apart = pairs >>> 2;
        for (let slot = 0; slot <= width; slot++) floats[point + slot] = floats[to + slot * 16] = floats[from + slot * 16];
        for (let j = i & ~15; j < count; j += 16) measure(blockAt(local, j >> 4, width), point + 1, weights >>> 2, numbers, width, apart + j);
        floats[apart + i] = floats[apart + count + 1] = -floats[point];
        floats[apart + count] = floats[(distances >>> 2) + i] - floats[point];
        for (let j = i; j < stride; j++) floats[similar + i * stride + j] = decay(round(round(floats[apart + j] + floats[point]) * round(rate)));
      }
      [small, large].forEach((nugget, turn) => {
        const shares = doubles.subarray((out >>> 3) + turn * count).subarray(0, count);
        let [total, unit, sum] = [0, 0, 0];
        for (let i = 0, row = 0; i < count; i++, row += stride) {
          for (let j = i; j < stride; j++) {
            let entry = floats[similar + row + j];
            for (let above = 0; above < row; above += stride) entry = round(entry - round(floats[scaled + above + i] * floats[upper + above + j]));
            floats[upper + row + j] = entry;
            floats[scaled + row + j] = entry * round(1 / round(floats[upper + row + i] + round(nugget)));
          }
          total += floats[upper + row + count + 1] * floats[scaled + row + count];
          unit += floats[upper + row + count + 1] * floats[scaled + row + count + 1];
        }
        for (let i = count - 1; i >= 0; i--) {
          const row = scaled + i * stride;
          shares[i] = floats[row + count] + ((1 - total) / unit) * floats[row + count + 1];
          for (let j = count - 1; j > i; j--) shares[i] -= floats[row + j] * shares[j];
          sum += shares[i];
        }
        for (let i = 0; i < count; i++) shares[i] /= sum;
      });
    },

    soften(blocks, first, end, query, weights, numbers, width, out) {
      const cells = out >>> 2;
      let least = Infinity;
      for (let block = first; block < end; block++) {
        measure(blockAt(blocks, block, width), query >>> 2, weights >>> 2, numbers, width, cells + block * 16);
      }
      for (let i = cells + first * 16; i < cells + end * 16; i++) least = Math.min(least, floats[i]);
      for (let i = cells + first * 16; i < cells + end * 16; i++) floats[i] = decay(round(floats[i] - least));
    },

    accumulate(blocks, first, end, query, numbers, width, factors, sums) {
      for (let block = first; block < end; block++) {
        const factor = (factors >>> 2) + block * 16;
        for (let slot = 0, cell = blockAt(blocks, block, width) + 16; slot < width; slot++, cell += 16) {
          const value = floats[(query >>> 2) + slot];
          const term = (lane: number): number => {
            const difference = slot < numbers ? round(floats[cell + lane] - value) : +(floats[cell + lane] !== value);
            return round(Math.abs(difference) * floats[factor + lane]);
          };
          for (let lane = 0; lane < 4; lane++) {
            const sum = round(term(lane) + term(lane + 4)) + round(term(lane + 8) + term(lane + 12));
            floats[(sums >>> 2) + slot * 4 + lane] += round(sum);
          }
        }
      }
    },
  };
  return twin;
}
