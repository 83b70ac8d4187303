// The base learner for series. It gives the straight line between the anchors, each channel's course, and those corrected by
// boosted trees.
import { createRandom } from "@ogive/kernel/internal/random";
import { finish } from "../../steps.js";
import type { Estimates, Learner, Query, TrainingSet } from "../learner.js";
import { binOf } from "../trees/bins.js";
import { type Channel, channelsOf } from "./channels.js";
import { dot } from "./regression.js";
import { curvesOf } from "./regressors.js";
import { fitSide, type OpenSide, openSide, type Side, spreadTerms, treeColumns } from "./side.js";
import { BETWEEN, BEYOND, distanceOf, OUTAGE, sideOf, type Window } from "./window.js";
import { isNeedless } from "./worth.js";

export interface SeriesState {
  seed: number;
  /** Each is learned when it is first needed. It is null if there was too little to learn from. */
  sides: (Side | null)[];
}

/** Makes the known points around a query its neighbours, and gives their weights: mostly those of the straight line. */
function anchorsOf(query: Query, { table, target }: TrainingSet): number[] {
  const { rows, line, offsets } = query.window!;
  const nearness = offsets.map((offset) => 1 / (1 + offset * offset));
  const total = nearness.reduce((sum, near) => sum + near);
  const weights = line.map((weight, i) => 0.8 * weight + (0.2 * nearness[i]) / total);
  const values = rows.map((row) => target.read(table, row));
  query.neighbors = { rows, values, smallNugget: weights, largeNugget: weights };
  return weights;
}

/** Gives each class its chance by the line, by its channel and by the trees. One with no channel has only the line's. */
function reportClasses(
  { target, table }: TrainingSet,
  { rows, line }: Window,
  chances: number[],
  scores: Float64Array | undefined,
  out: Estimates,
): void {
  const anchors = new Map<number, number>();
  rows.forEach((row, i) => {
    const level = target.read(table, row);
    if (line[i]) anchors.set(level, (anchors.get(level) ?? 0) + line[i]);
  });
  const odds = Array.from(scores ?? [], Math.exp);
  const total = odds.reduce((sum, odd) => sum + odd, 0);
  // A single class that is left over has what the others leave.
  const followed = target.levelOf.slice(0, chances.length + +(target.classCount === chances.length + 1));
  chances.push(1 - chances.reduce((sum, chance) => sum + chance));
  followed.forEach((level, c) => {
    out.chance(1, level, chances[c]);
    out.chance(2, level, scores ? odds[c] / total : chances[c]);
  });
  for (const [level, weight] of anchors) {
    for (let index = 0; index < (followed.includes(level) ? 1 : 3); index++) out.chance(index, level, weight);
  }
}

/** The channels that `fit` made, for `open` to take over. */
const prepared = new WeakMap<TrainingSet, Channel[]>();

export const series: Learner<SeriesState> = {
  name: "series",
  standsAlone: true,

  *fit(data, random) {
    if (!data.series || isNeedless(data)) return undefined;
    const channels = channelsOf(data);
    prepared.set(data, channels);
    return { sides: [yield* fitSide(data, channels, BETWEEN, random)], seed: Math.floor(random() * 2 ** 31) };
  },

  open(state, data) {
    const { target, features } = data;
    const channels = prepared.get(data) ?? channelsOf(data);
    const count = channels.length;
    const sides: (OpenSide | null)[] = [];
    const possible = [BETWEEN, BEYOND, ...(data.series!.hasCompany ? [OUTAGE] : [])];
    function sideAt(side: number): OpenSide | null {
      if (state.sides[side] === undefined)
        state.sides[side] = finish(fitSide(data, channels, side, createRandom(state.seed)));
      const own = state.sides[side];
      return (sides[side] ??= own && openSide(own, channels));
    }

    return {
      anchors: (query) => anchorsOf(query, data),
      priors: target.classCount ? [0.2, 0.2, 0.3] : [0.2, ...Array<number>(2 * count).fill(0.5 / count)],
      predict({ window, cells, fold }, out) {
        const { rows, line } = window!;
        const side = sideAt(sideOf(window!));
        const lines = channels.map(({ values }) =>
          dot(
            line,
            rows.map((row) => values[row]),
          ),
        );
        const terms = side?.courses.map(({ regressors }, c) =>
          side.termsOf[c](
            window!,
            regressors.map((regressor) => curvesOf(regressor, window!, cells, channels[c])),
          ),
        );
        // Where only every fifth row is known, say, no cut gap is as short as the real ones. The line then hedges the rest.
        const hedge = side && distanceOf(window!) < side.nearest ? 0.5 : 0;
        const estimates = lines.map((straight, c) =>
          side ? hedge * straight + (1 - hedge) * side.improvers[c](terms![c], fold) : straight,
        );
        const scores = new Float64Array(side?.trees?.base.length ?? count);
        side?.score?.(
          treeColumns(window!, cells, terms!, estimates).map((value, j) => binOf(side.cuts[j], value)),
          fold,
          scores,
        );

        if (!target.classCount) {
          out.number(0, lines[0]);
          for (let place = 0; place < count; place++) {
            // A point or two cannot show which other groups are of a like size, but ratios hold at any size.
            const c = rows.length < 3 ? count - 1 : place;
            out.number(1 + place, channels[c].restore(estimates[c]));
            out.number(1 + count + place, channels[c].restore(estimates[c] + scores[c]));
          }
          const variance = side
            ? Math.exp(side.spreadOf(spreadTerms(window!, channels[0], terms![0], estimates)))
            : distanceOf(window!);
          return out.scatter(estimates[0], Math.min(variance, 100));
        }
        const chances = channels.map(({ restore }, c) => restore(estimates[c]));
        reportClasses(data, window!, chances, side?.score && scores, out);
      },
      importance() {
        const amounts = Float64Array.from(
          features,
          ({ field, isDerived }) => +(!isDerived && data.series!.timeline.has(field)),
        );
        // A covariate counts by the share of the departures' variance that it alone would explain.
        const { regressors = [], products } = state.sides[BETWEEN]?.courses[0] ?? {};
        const width = Math.sqrt(products?.length ?? 0);
        let j = 3;
        for (const [kind, argument] of regressors) {
          const at = (a: number, b: number): number => products![a * width + b];
          if (kind !== "groups" && kind !== "cycle") {
            amounts[channels[0].covariates[argument].feature] +=
              (2 * at(j, width - 2) ** 2) / (at(j, j) * at(width - 2, width - 2)) || 0;
          }
          j += kind === "cycle" ? 10 : kind === "groups" ? 2 + 6 * argument : 2;
        }
        return amounts;
      },
      *prepare() {
        for (const side of possible) yield void sideAt(side);
      },
      absorb(end) {
        // What is learned keeps to the snapshot's rows, whenever it is needed.
        possible.forEach(sideAt);
        data.series!.absorb(end);
        for (const channel of channels) channel.absorb();
      },
    };
  },
};
