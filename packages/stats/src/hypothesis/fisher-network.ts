// Mehta and Patel's network algorithm. Given the margins, a table's probability falls as its cost, Σ log(count!),
// rises, and the p-value is the chance of a cost at least the one observed. Tables are built a column at a time.
// Partial tables that leave the same row totals share a node, and one is settled as soon as bounds on the cost of the
// remaining columns show that all of its completions count, or that none does.
import { rangeError } from "@ogive/kernel/internal/base";
import { type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import { logGamma } from "@ogive/kernel/internal/special";
import { countAtMost } from "../summaries/sorted.js";
import { sum } from "../summaries/total.js";
import type { CountTable } from "./count-table.js";
import type { ExactTestResult } from "./result.js";

/** Costs this close are equal but for rounding. */
const TIE = 1e-7;
/** Costs are stored on a grid this fine, so that equal ones merge. */
const GRID = 2 ** 32;
/** Steps of work, each about one visit to a cell. The limit is reached in a few seconds. */
const MAX_STEPS = 4e8;
const MAX_STORED = 3e6;

interface Node {
  /** The row totals still to be placed, in falling order. */
  rows: number[];
  /** Bounds on the cost of placing them. */
  least: number;
  most: number;
  /** The probability of the unsettled partial tables that lead here, by their cost on the grid. */
  pasts: Map<number, number>;
}

class Network {
  #steps = 0;
  #stored = 0;
  #pValue = 0;

  constructor(
    readonly logFactorials: Float64Array,
    readonly threshold: number,
  ) {}

  /** Both margins are in falling order. The smallest columns go first, since they branch least. */
  solve(rows: number[], columns: number[]): number {
    let nodes: Iterable<Node> = [{ rows, least: 0, most: Infinity, pasts: new Map([[0, 1]]) }];
    for (let left = columns.length - 1; left > 0; left--) {
      const next = new Map<number | string, Node>();
      this.#stored = 0;
      for (const node of nodes)
        if (node.pasts.size > 0) this.#expand(node, columns[left], columns.slice(0, left), next);
      nodes = next.values();
    }
    return Math.min(1, this.#pValue);
  }

  #spend(steps: number): void {
    if ((this.#steps += steps) < MAX_STEPS && this.#stored < MAX_STORED) return;
    const remedy = "Pass { simulations: 100000 } for an estimate, or use chiSquaredTest.";
    throw rangeError("TOO_LARGE", `fisherExactTest: too many tables share these totals to count them all. ${remedy}`);
  }

  /** No table costs more than if each line of one margin were packed into the largest lines of the other. */
  #packedCost(lines: number[], others: number[]): number {
    let cost = 0;
    for (let left of lines)
      for (let i = 0; left > 0; left -= others[i++]) cost += this.logFactorials[Math.min(left, others[i])];
    return cost;
  }

  /** No table costs less than this Lagrangian bound, in which each column takes the mode of a multinomial. */
  #spreadCost(rows: number[], columns: number[]): number {
    const total = rows.reduce((a, b) => a + b);
    const logs = rows.map((row) => (row > 0 ? Math.log(row) : 0));
    let cost = rows.reduce((partial, row, i) => partial + row * logs[i], 0);
    for (const column of columns) {
      const cells = rows.map((row) => Math.floor((row * column) / total));
      for (let left = cells.reduce((a, b) => a - b, column); left > 0; left--) {
        let best = 0;
        for (let i = 1; i < rows.length; i++) if (rows[i] * (cells[best] + 1) > rows[best] * (cells[i] + 1)) best = i;
        cells[best]++;
      }
      for (let i = 0; i < rows.length; i++) cost += this.logFactorials[cells[i]] - cells[i] * logs[i];
    }
    return cost;
  }

  #nodeFor(remaining: number[], columns: number[], nodes: Map<number | string, Node>, sorted: number[]): Node {
    for (let i = 0; i < remaining.length; i++) {
      let j = i;
      for (; j > 0 && sorted[j - 1] < remaining[i]; j--) sorted[j] = sorted[j - 1];
      sorted[j] = remaining[i];
    }
    // The totals add up to the same at every node of a stage, so the largest can be left out of the key.
    let code = 0;
    for (let i = 1; i < sorted.length; i++) code = code * Math.ceil(this.logFactorials.length / (i + 1)) + sorted[i];
    const key = code <= Number.MAX_SAFE_INTEGER ? code : sorted.join();
    this.#spend(sorted.length * (key === code ? 2 : 10));
    let node = nodes.get(key);
    if (node) return node;
    const rows = sorted.slice();
    const most = Math.min(this.#packedCost(rows, columns), this.#packedCost(columns, rows));
    nodes.set(key, (node = { rows, least: this.#spreadCost(rows, columns), most, pasts: new Map() }));
    this.#stored += 8;
    this.#spend(8 * rows.length * columns.length);
    return node;
  }

  /** Tries every way to fill one more column. */
  #expand({ rows, pasts }: Node, column: number, later: number[], next: Map<number | string, Node>): void {
    const { logFactorials, threshold } = this;
    const keys = Float64Array.from(pasts.keys()).sort();
    const costs = keys.map((key) => key / GRID);
    const chances = keys.map((key) => pasts.get(key) as number);
    const chanceFrom = new Float64Array(keys.length + 1);
    for (let i = keys.length - 1; i >= 0; i--) chanceFrom[i] = chanceFrom[i + 1] + chances[i];
    const total = rows.reduce((a, b) => a + b);
    const logWays = logFactorials[total] - logFactorials[column] - logFactorials[total - column];
    const logScale = rows.reduce((partial, row) => partial + logFactorials[row], -logWays);
    const [remaining, sorted] = [rows.slice(), rows.slice()];
    let settled = 0;

    const arrive = (cost: number, restCost: number, copies: number): void => {
      const node = later.length > 1 ? this.#nodeFor(remaining, later, next, sorted) : undefined;
      const end = countAtMost(costs, threshold - cost - (node ? node.least : restCost));
      const start = node ? countAtMost(costs, threshold - cost - node.most) : end;
      this.#spend(4 + 80 * (end - start));
      if (start === costs.length) return;
      const chance = copies * Math.exp(logScale - cost - restCost);
      settled += chance * chanceFrom[end];
      if (!node) return;
      this.#stored -= node.pasts.size;
      for (let i = start; i < end; i++) {
        const key = Math.round((costs[i] + cost) * GRID);
        node.pasts.set(key, (node.pasts.get(key) ?? 0) + chance * chances[i]);
      }
      this.#stored += node.pasts.size;
    };

    // `left` of the column is still to be placed, in rows that have `room` between them.
    // Rows with equal totals are interchangeable, so they are filled in falling order only, and `copies` counts the
    // orders. `run` is how many rows so far have this total, and `repeats` how many of those end with the same count.
    const fill = (
      i: number,
      left: number,
      room: number,
      cost: number,
      restCost: number,
      copies: number,
      run: number,
      repeats: number,
    ): void => {
      if (i === rows.length) return arrive(cost, restCost, copies);
      const row = rows[i];
      const isTwin = i > 0 && row === rows[i - 1];
      const cap = isTwin ? row - remaining[i - 1] : row;
      const place = isTwin ? run + 1 : 1;
      for (let count = Math.min(cap, left); count >= 0 && count >= left - (room - row); count--) {
        const same = isTwin && count === cap ? repeats + 1 : 1;
        remaining[i] = row - count;
        this.#steps++;
        fill(
          i + 1,
          left - count,
          room - row,
          cost + logFactorials[count],
          restCost + logFactorials[row - count],
          (copies * place) / same,
          place,
          same,
        );
      }
    };
    fill(0, column, total, 0, 0, 1, 0, 0);
    this.#pValue += settled;
  }
}

/** How many of `count` random tables with these margins cost more than the threshold. */
function simulate({ rowTotals, columnTotals }: CountTable, count: number, random: Random, network: Network): number {
  const rowOfItem = Int32Array.from(rowTotals.flatMap((total, row) => new Array<number>(total).fill(row)));
  const cells = new Int32Array(rowTotals.length);
  let hits = 0;
  for (let round = 0; round < count; round++) {
    shuffleInPlace(rowOfItem, random);
    let [cost, item] = [0, 0];
    for (const total of columnTotals) {
      cells.fill(0);
      for (const end = item + total; item < end; item++) cells[rowOfItem[item]]++;
      for (const cell of cells) cost += network.logFactorials[cell];
    }
    if (cost > network.threshold) hits++;
  }
  return hits;
}

export function fisherLargeTable(table: CountTable, simulations: number | undefined, random: Random): ExactTestResult {
  const logFactorials = new Float64Array(table.total + 1).map((_, n) => logGamma(n + 1));
  const costOf = (counts: number[]): number => sum(counts.map((count) => logFactorials[count]));
  const observed = costOf(table.cells.flat());
  const statistic = Math.exp(
    costOf(table.rowTotals) + costOf(table.columnTotals) - logFactorials[table.total] - observed,
  );
  const network = new Network(logFactorials, observed - TIE);
  if (simulations) {
    return { statistic, pValue: (simulate(table, simulations, random, network) + 1) / (simulations + 1), exact: false };
  }
  const [rows, columns] = [table.rowTotals, table.columnTotals]
    .map((totals) => totals.filter((total) => total > 0).sort((a, b) => b - a))
    .sort((a, b) => a.length - b.length);
  return { statistic, pValue: rows.length > 1 ? network.solve(rows, columns) : 1, exact: true };
}
