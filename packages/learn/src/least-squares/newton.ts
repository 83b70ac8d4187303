import { dotProduct, euclideanNorm, inverseRows } from "@ogive/kernel/internal/qr";
import type { Matrix } from "./design.js";
import { type Likelihood, likelihood, marginRange, type Problem } from "./likelihood.js";
import { type PartialCholesky, partialCholesky, solveNormal } from "./triangle.js";

/** How well some coefficients are known. */
export interface Uncertainty {
  /** Rows whose dot products are the covariances of the coefficients. */
  spread: Float64Array[];
  /** Directions along which the data sets no bound. `spread` holds only for what does not change along them. */
  unbounded: Float64Array[];
}

export interface GlmSolution {
  /** One run of coefficients for each of a row's scores. */
  coefficients: Float64Array;
  /** Null if the fit reached neither a maximum nor a limit. */
  uncertainty: Uncertainty | null;
  deviance: number;
  iterations: number;
  converged: boolean;
  /** Whether the likelihood has no maximum, because some direction helps certain rows and harms none. */
  separated: boolean;
}

const MAX_HALVINGS = 40;
/** Below this share of its diagonal entry, a pivot of the Hessian is rounding. */
const LOST_PIVOT = 1e-13;
/** A step that promises less than this, in rows of typical weight, gains nothing. */
const NO_GAIN = 1e-10;
/** Up to this many entries in the design, one more pass costs nothing worth saving. */
const FEW_ENTRIES = 200_000;

function typicalWeight({ weights, rowCount }: Matrix): number {
  return weights ? weights.reduce((sum, weight) => sum + weight) / rowCount : 1;
}

/** Rows that are heading for certainty hold less than this when the search stops, since they are all of its gain. */
export function certaintyFloor(matrix: Matrix): number {
  return 10 * NO_GAIN * typicalWeight(matrix);
}

/**
 * Adds the ridge penalty and returns it. With over two classes it falls on each class's distance from the mean of all
 * of them, so that no answer depends on which class comes first.
 */
function addPenalty(state: Likelihood, coefficients: Float64Array, penalties: Float64Array): number {
  const [total, size] = [coefficients.length, penalties.length];
  const overlap = total === size ? 0 : 1 / (total / size + 1);
  let penalty = 0;
  for (let a = 0; a < total; a++) {
    for (let b = a % size; b < total; b += size) {
      const entry = penalties[a % size] * (Number(a === b) - overlap);
      penalty += (entry * coefficients[a] * coefficients[b]) / 2;
      state.gradient[a] -= entry * coefficients[b];
      if (b <= a) state.hessian[a * total + b] += entry;
    }
  }
  return penalty;
}

/** Newton's step, in the coefficients that the Hessian determines. */
function newtonStep({ triangle, kept }: PartialCholesky, gradient: Float64Array): Float64Array {
  const step = new Float64Array(gradient.length);
  const keptGradient = Float64Array.from(kept, (j) => gradient[j]);
  solveNormal(triangle, keptGradient).forEach((change, k) => (step[kept[k]] = change));
  return step;
}

function uncertaintyOf({ triangle, kept, passedOver }: PartialCholesky): Uncertainty {
  const spread: Float64Array[] = Array.from({ length: triangle.rows }, () => new Float64Array(kept.length));
  inverseRows(triangle).forEach((row, k) => (spread[kept[k]] = row));
  return { spread, unbounded: passedOver.map(({ combination }) => combination) };
}

/**
 * What a separated fit still determines. In the limit, rows whose outcome is certain say nothing, so the Hessian of
 * the others gives the covariances, and its null space holds the directions that diverge.
 */
export function uncertaintyInLimit(problem: Problem, coefficients: Float64Array): Uncertainty | null {
  const { gradient, hessian } = likelihood(problem, coefficients, certaintyFloor(problem.matrix));
  const factors = partialCholesky(hessian, gradient.length, gradient.length, 1000 * LOST_PIVOT);
  const gain = dotProduct(newtonStep(factors, gradient), gradient) / typicalWeight(problem.matrix);
  return factors.passedOver.length > 0 && gain < NO_GAIN ? uncertaintyOf(factors) : null;
}

/** Maximum likelihood by Newton's method with step halving. */
export function newton(
  problem: Problem,
  penalties: Float64Array,
  start: Float64Array,
  maxIterations: number,
): GlmSolution {
  const { matrix } = problem;
  const unit = typicalWeight(matrix);
  const isPenalized = penalties.some((penalty) => penalty > 0);
  const evaluate = (coefficients: Float64Array): Likelihood & { coefficients: Float64Array; objective: number } => {
    const state = likelihood(problem, coefficients);
    return { ...state, coefficients, objective: state.loss + addPenalty(state, coefficients, penalties) };
  };
  const factor = ({ hessian }: Likelihood): PartialCholesky =>
    partialCholesky(hessian, start.length, start.length, LOST_PIVOT);

  let state = evaluate(start);
  for (let iterations = 1; ; iterations++) {
    const { coefficients, gradient, objective } = state;
    const stopped = { coefficients, uncertainty: null, deviance: 2 * state.loss, iterations, converged: false };
    const factors = factor(state);
    const hasLostRank = factors.passedOver.length > 0;
    const step = newtonStep(factors, gradient);
    const gain = dotProduct(step, gradient) / unit;
    const move = (share: number): Float64Array => coefficients.map((value, j) => value + share * step[j]);
    const stride = euclideanNorm(step) / Math.max(1, euclideanNorm(coefficients));

    if (gain < NO_GAIN) {
      // The design has full rank, so the Hessian loses rank only where outcomes have become certain.
      if (hasLostRank) return { ...stopped, converged: isPenalized, separated: !isPenalized };
      if (stride < 1e-8 || (gain < 1e-20 && stride < 1e-4)) {
        // The Hessian at hand is one step short of the end, which costs the standard errors their ninth digit.
        const last = matrix.rowCount * start.length <= FEW_ENTRIES ? factor(evaluate(move(1))) : factors;
        return {
          ...stopped,
          coefficients: move(1),
          uncertainty: uncertaintyOf(last),
          converged: true,
          separated: false,
        };
      }
      // Steps that gain nothing and yet stay long are heading for infinity, provided that they harm no row.
      if (!isPenalized && stride >= 1e-4) {
        const [least, most] = marginRange(problem, step);
        if (least >= -1e-11 * most || gain < 1e-24) return { ...stopped, separated: true };
      }
    }
    if (iterations === maxIterations) return { ...stopped, separated: false };
    for (let halvings = 0; ; halvings++) {
      state = evaluate(move(2 ** -halvings));
      if (state.objective <= objective * (1 + 1e-12)) break;
      if (halvings === MAX_HALVINGS) return { ...stopped, separated: !isPenalized && hasLostRank };
    }
  }
}
