import { type FisherTestResult, missRate, type Side } from "./result.js";

/** Chances of the first cell, given the margins and an odds ratio. */
interface FirstCell {
  atMost: number;
  atLeast: number;
  /** The chance of a table no likelier than the one observed. */
  asRare: number;
  /** The expected count less the observed one. */
  excess: number;
}

/** The observed table's weight. Starting low leaves room for tables 1e350 times likelier, past which p is 0. */
const START = 1e-100;
const OVERWHELMING = 1e250;

/** Walks outward from the observed table by the ratio of neighbouring terms, until they no longer count. */
function firstCell([[a, b], [c, d]]: number[][], odds: number): FirstCell {
  let rare = START;
  let moment = 0;
  const walk = (direction: number, up1: number, up2: number, down1: number, down2: number, factor: number): number => {
    let total = 0;
    for (let k = 1, weight = START; weight > START * 1e-22 && weight < OVERWHELMING; k++) {
      weight *= (factor * (down1 - k + 1) * (down2 - k + 1)) / ((up1 + k) * (up2 + k));
      total += weight;
      moment += direction * k * weight;
      // Tables of equal probability must count, whatever the rounding. The allowance is R's.
      if (weight <= START * (1 + 1e-7)) rare += weight;
    }
    return total;
  };
  const above = walk(1, a, d, b, c, odds);
  const below = walk(-1, b, c, a, d, 1 / odds);
  const total = below + START + above;
  return {
    atMost: (below + START) / total,
    atLeast: (START + above) / total,
    asRare: Math.min(1, rare / total),
    excess: moment / total,
  };
}

/** The odds ratio at which a condition turns true, by bisection on its logarithm. */
function solveOdds(isPast: (odds: number) => boolean): number {
  let [low, high] = [-96, 96];
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (isPast(Math.exp(middle))) high = middle;
    else low = middle;
  }
  return Math.exp(high);
}

export function fisherTwoByTwo(cells: number[][], side: Side, level: number): FisherTestResult {
  const [[a, b], [c, d]] = cells;
  const [isLeast, isGreatest] = [a === 0 || d === 0, b === 0 || c === 0];
  const { atMost, atLeast, asRare } = firstCell(cells, 1);
  const alpha = missRate(side, level);
  const estimate = isLeast ? 0 : isGreatest ? Infinity : solveOdds((odds) => firstCell(cells, odds).excess >= 0);
  const low = isLeast || side === "less" ? 0 : solveOdds((odds) => firstCell(cells, odds).atLeast >= alpha);
  const high =
    isGreatest || side === "greater" ? Infinity : solveOdds((odds) => firstCell(cells, odds).atMost <= alpha);
  const pValue = side === "less" ? atMost : side === "greater" ? atLeast : asRare;
  return { statistic: estimate, pValue, estimate, interval: [low, high], exact: true };
}
