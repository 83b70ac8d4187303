// The twin of assembly/trees.ts. It rounds to f32 after every step, in the same order, so the answers match to the bit.
import { decay } from "../dense/decay-twin.js";
import type { TreeFunctions } from "./functions.js";

const round = Math.fround;
const EMPTY = round(0.004);

export function treesTwin(buffer: ArrayBuffer): TreeFunctions {
  const floats = new Float32Array(buffer);
  const integers = new Int32Array(buffer);
  const shorts = new Uint16Array(buffer);
  const bytes = new Uint8Array(buffer);
  const lanes = new Float32Array(20);
  const sumLanes = (at: number): number =>
    round(round(lanes[at] + lanes[at + 1]) + round(lanes[at + 2] + lanes[at + 3]));
  const energy = (at: number): number =>
    round(round(round(lanes[at + 1] ** 2) + round(lanes[at + 2] ** 2)) + round(lanes[at + 3] ** 2));

  return {
    histogram(bins, width, rows, count, gradients, out, size) {
      floats.fill(0, (out >>>= 2), out + 4 * size);
      for (let i = 0; i < count; i++) {
        const row = integers[(rows >>> 2) + i];
        const from = (gradients >>> 2) + 4 * row;
        for (let column = 0; column < width; column++) {
          const to = out + 4 * shorts[(bins >>> 1) + row * width + column];
          for (let lane = 0; lane < 4; lane++) floats[to + lane] += floats[from + lane];
        }
      }
    },

    addScaled(target, rows, count, size, amounts, factor) {
      for (let i = 0; i < count; i++) {
        const to = (target >>> 2) + 4 * size * integers[(rows >>> 2) + i];
        for (let j = 0; j < 4 * size; j++) floats[to + j] += round(floats[(amounts >>> 2) + j] * round(factor));
      }
    },

    sumRows(matrix, rows, count, size, out) {
      floats.fill(0, (out >>>= 2), out + 4 * size);
      for (let i = 0; i < count; i++) {
        const from = (matrix >>> 2) + 4 * size * integers[(rows >>> 2) + i];
        for (let j = 0; j < 4 * size; j++) floats[out + j] += floats[from + j];
      }
    },

    // The lanes hold the node's total, then the left side's, then the right side's.
    findSplit(sums, starts, width, numbers, used, seed, share, penalty, least, order, out) {
      [sums, starts, order, out] = [sums >>> 2, starts >>> 2, order >>> 2, out >>> 2];
      [penalty, least] = [round(penalty), round(least)];
      lanes.fill(0);
      for (let j = 0; j < 4 * integers[starts + 1]; j++) floats[out + 4 + (j & 3)] = lanes[j & 3] += floats[sums + j];
      const weight = lanes[0];
      const score = (at: number): number => round(energy(at) / round(lanes[at] + penalty));
      const uncut = score(0);
      let best = uncut;
      for (let column = 0; column < width; column++) {
        seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
        if (seed >>> 8 >= round(share) * 16777216) continue;
        const start = integers[starts + column];
        const own = sums + 4 * start;
        const isNumber = column < numbers;
        const bins: number[] = [];
        for (let bin = +isNumber; bin < integers[starts + column + 1] - start; bin++) {
          if (floats[own + 4 * bin] > EMPTY) bins.push(bin);
        }
        if (!isNumber) {
          const lane = 1 + (((seed >>> 4) & 255) % used);
          const mean = round(lanes[lane] / weight);
          for (const bin of bins) {
            const mass = floats[own + 4 * bin];
            floats[order + bin] = round(floats[own + 4 * bin + lane] - round(mean * mass)) / round(mass + penalty);
          }
          bins.sort((a, b) => floats[order + a] - floats[order + b]);
        }
        const hasGaps = isNumber && floats[own] > EMPTY;
        for (let gapsLeft = 0; gapsLeft <= +hasGaps; gapsLeft++) {
          for (let j = 0; j < 4; j++) lanes[4 + j] = gapsLeft && floats[own + j];
          let found = -1;
          let isRightHeavier = false;
          for (let i = 0; i < bins.length; i++) {
            for (let j = 0; j < 4; j++) lanes[8 + j] = lanes[j] - lanes[4 + j];
            if (lanes[8] < least) break;
            const both = lanes[4] >= least ? round(score(4) + score(8)) : 0;
            if (both > round(best * round(1.00001))) [best, found, isRightHeavier] = [both, i, lanes[8] > lanes[4]];
            for (let j = 0; j < 4; j++) lanes[4 + j] += floats[own + 4 * bins[i] + j];
          }
          if (found < 0) continue;
          integers[out] = 2 * column + +(hasGaps ? !gapsLeft : isRightHeavier);
          integers[out + 1] = isNumber
            ? found && (bins[found - 1] + bins[found] - 1) >> 1
            : bins.reduce(
                (test, bin, i) => test ^ (+(i < found === isRightHeavier) << bin),
                +isRightHeavier * 0x7fffffff,
              );
        }
      }
      return round(best - uncut);
    },

    partition(column, isNumber, gapsRight, test, rows, count, spare) {
      let [left, right] = [rows >>> 2, spare >>> 2];
      for (let i = 0; i < count; i++) {
        const row = integers[(rows >>> 2) + i];
        const bin = bytes[column + row];
        if (isNumber ? bin > test || (gapsRight && !bin) : (test >> bin) & 1) integers[right++] = row;
        else integers[left++] = row;
      }
      integers.copyWithin(left, spare >>> 2, right);
      return left - (rows >>> 2);
    },

    // The lanes hold the hessian's sum, the three products, and the sum of the powers.
    softmax(scores, classes, rows, count, size, sketch, moments, gradients) {
      size *= 4;
      for (let i = 0; i < count; i++) {
        const row = integers[(rows >>> 2) + i];
        const [own, out] = [(scores >>> 2) + row * size, (moments >>> 2) + 2 * row * size];
        let top = -Infinity;
        for (let j = 0; j < size; j++) top = Math.max(top, floats[own + j]);
        lanes.fill(0);
        for (let j = 0; j < size; j++) {
          lanes[16 + (j & 3)] += floats[out + j] = decay(Math.min(round(top - floats[own + j]), 20));
        }
        const scale = round(1 / sumLanes(16));
        for (let j = 0; j < size; j++) {
          const chance = round(floats[out + j] * scale);
          floats[out + j] = +(j === integers[(classes >>> 2) + row]) - chance;
          lanes[j & 3] += floats[out + size + j] = round(chance * round(1 - chance));
          for (let k = 0; k < 3; k++) {
            lanes[4 * k + 4 + (j & 3)] += round(floats[out + j] * floats[(sketch >>> 2) + k * size + j]);
          }
        }
        for (let k = 0; k < 4; k++) floats[(gradients >>> 2) + 4 * row + k] = sumLanes(4 * k) + (k ? 0 : round(0.02));
      }
    },
  };
}
