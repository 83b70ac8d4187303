import { completePairs, type NumberPairs, splitPoints } from "../input/pairs.js";
import { fitLine, type FittedLine, rSquared } from "../pairs/line.js";
import { orNull } from "./or-null.js";

/** A least-squares line, set up by chaining. Its numbers are null when the points settle no line. */
export interface LinearRegressionBuilder {
  /** The points that were set. */
  data(): number[][];
  /** Sets the `[x, y]` points. */
  data(points: readonly number[][]): LinearRegressionBuilder;
  /** The slope and the intercept. */
  mb(): { m: number | null; b: number | null };
  /** The slope. */
  m(): number | null;
  /** The intercept. */
  b(): number | null;
  /** The line as a function of x. */
  line(): (x: number) => number | null;
}

function fit(points: NumberPairs): Omit<FittedLine, "rSquared"> | null {
  return orNull(() => {
    const line = fitLine(points);
    if (line) return line;
    const [, [y]] = completePairs("linear_regression", splitPoints("linear_regression", points));
    return y === undefined ? null : { slope: 0, intercept: y, predict: () => y };
  });
}

/** Starts a least-squares line. A single point gives a level one. */
export function linear_regression(): LinearRegressionBuilder {
  let points: number[][] = [];
  function data(): number[][];
  function data(given: readonly number[][]): LinearRegressionBuilder;
  function data(...given: (readonly number[][])[]): number[][] | LinearRegressionBuilder {
    if (given.length === 0) return points;
    points = Array.isArray(given[0]) ? given[0].slice() : [];
    return builder;
  }
  const builder: LinearRegressionBuilder = {
    data,
    mb() {
      const line = fit(points);
      return { m: line?.slope ?? null, b: line?.intercept ?? null };
    },
    m: () => builder.mb().m,
    b: () => builder.mb().b,
    line() {
      const line = fit(points);
      return (x) => line && orNull(() => line.predict(x));
    },
  };
  return builder;
}

/** 1 - RSS / TSS of a function against `[x, y]` points; 1 for fewer than two points. */
export function r_squared(data: NumberPairs, predict: (x: number) => number | null): number | null {
  return orNull(() => rSquared(data, predict as (x: number) => number) ?? 1);
}
