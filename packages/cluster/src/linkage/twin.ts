import { BLOCK, slotStart } from "./blocks.js";
import { METRICS } from "./distances.js";
import type { LinkageFunctions } from "./functions.js";
import { MEASURES } from "./measures.js";

export function twin(buffer: ArrayBuffer): LinkageFunctions {
  const heap = new Float64Array(buffer);
  const floats = new Float32Array(buffer);
  const integers = new Int32Array(buffer);
  return {
    measure(metric, blocks, count, dimension, query, out) {
      const distance = MEASURES[METRICS[metric]];
      for (let slot = 0; slot < count; slot++) {
        const point = (blocks >>> 3) + slotStart(slot, dimension);
        heap[(out >>> 3) + slot] = distance(heap, point, BLOCK, query >>> 3, (query >>> 3) + dimension);
      }
    },
    relax(reach, distances, items, count) {
      let least = Infinity;
      let leastSlot = 0;
      for (let slot = 0, at = reach >>> 3; slot < count; slot++, at++) {
        const distance = heap[(distances >>> 3) + slot];
        if (distance < heap[at]) heap[at] = distance;
        if (heap[at] > least) continue;
        if (heap[at] === least && integers[(items >>> 2) + slot] > integers[(items >>> 2) + leastSlot]) continue;
        least = heap[at];
        leastSlot = slot;
      }
      return leastSlot;
    },
    within(reach, distances, count, radius, out) {
      let found = 0;
      for (let slot = 0; slot < count; slot++) {
        const distance = heap[(distances >>> 3) + slot];
        if (distance < radius || distance < heap[(reach >>> 3) + slot]) integers[(out >>> 2) + found++] = slot;
      }
      return found;
    },
    leastOpen(row, closed, count) {
      let least = Infinity;
      let leastColumn = -1;
      for (let column = 0; column < count; column++) {
        const value = heap[(row >>> 3) + column] + heap[(closed >>> 3) + column];
        if (value >= least) continue;
        least = value;
        leastColumn = column;
      }
      return leastColumn;
    },
    blendRows(target, source, count, targetWeight, sourceWeight) {
      for (let to = target >>> 3, from = source >>> 3, end = to + count; to < end; to++, from++) {
        heap[to] = (sourceWeight * heap[from] + targetWeight * heap[to]) / (targetWeight + sourceWeight);
      }
    },
    maxRows(target, source, count) {
      for (let to = target >>> 3, from = source >>> 3, end = to + count; to < end; to++, from++) {
        heap[to] = Math.max(heap[to], heap[from]);
      }
    },
    scatter(row, columns, items, count, values) {
      for (let i = 0; i < count; i++) {
        heap[(row >>> 3) + integers[(columns >>> 2) + integers[(items >>> 2) + i]]] = heap[(values >>> 3) + i];
      }
    },
    addShares(row, columns, items, count, values, shares, factor) {
      for (let i = 0; i < count; i++) {
        const item = integers[(items >>> 2) + i];
        heap[(row >>> 3) + integers[(columns >>> 2) + item]] +=
          factor * heap[(shares >>> 3) + item] * heap[(values >>> 3) + i];
      }
    },
    keepLargest(row, columns, items, count, values) {
      for (let i = 0; i < count; i++) {
        const at = (row >>> 3) + integers[(columns >>> 2) + integers[(items >>> 2) + i]];
        heap[at] = Math.max(heap[at], heap[(values >>> 3) + i]);
      }
    },
    gather(out, cells, indexes, count) {
      for (let i = 0; i < count; i++) heap[(out >>> 3) + i] = heap[(cells >>> 3) + integers[(indexes >>> 2) + i]];
    },
    // Sums in f64 round less than the module's, so the list may differ at its edge. The least cost is on both.
    shortlist(blocks, weights, count, dimension, query, weight, margin, slack, squares, out) {
      const divisorOf = (slot: number): number => floats[(weights >>> 2) + slot] + weight;
      let limit = Infinity;
      for (let slot = 0; slot < count; slot++) {
        let square = 0;
        let at = (blocks >>> 2) + slotStart(slot, dimension);
        for (let field = query >>> 2, end = field + dimension; field < end; field++, at += BLOCK) {
          const difference = floats[at] - floats[field];
          square += difference * difference;
        }
        floats[(squares >>> 2) + slot] = square;
        const bound = (margin * (square + slack)) / divisorOf(slot);
        if (bound < limit) limit = bound;
      }
      let found = 0;
      for (let slot = 0; slot < count; slot++) {
        if (floats[(squares >>> 2) + slot] <= divisorOf(slot) * limit + slack) integers[(out >>> 2) + found++] = slot;
      }
      return found;
    },
  };
}
