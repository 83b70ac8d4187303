// Tasks that fit a model, with the command's default fields and notes. Each returns plain data for one view to draw.
import {
  type CurveFlags,
  fitClusters,
  fitEnergyCurve,
  formatLabelled,
  type ModelFlags,
  parametersOf,
  planRegression,
  programOutputReader,
  regressOn,
  toEnergyCurve,
} from "@ogive/cli/internal";
import { readField } from "@ogive/kernel/internal/table";
import { fitPca, type RegressionTerm } from "@ogive/learn";
import { sample } from "@ogive/stats";
import type { Point } from "../protocol.js";
import type { Job } from "./job.js";

const MAX_POINTS = 2000;
const CURVE_POINTS = 300;

const fewOf = <Item>(items: Item[]): Item[] => (items.length > MAX_POINTS ? sample(items, MAX_POINTS) : items);

export interface RegressionResult {
  kind: string;
  features: string[];
  notes: string[];
  terms: (RegressionTerm & { class?: unknown })[];
  reference: [field: string, level: unknown][];
  rowsUsed: number;
  aic: number | null;
  /** For a linear fit. */
  quality?: { rSquared: number | null; residualStandardError: number | null };
  /** For numbers: each row's fitted value and its true one. */
  points?: Point[];
  /** For classes: how many rows of each true class are put in each. */
  confusion?: { classes: unknown[]; counts: number[][] };
}

export async function regress(job: Job, flags: Omit<ModelFlags, "intercept" | "level">): Promise<RegressionResult> {
  const notes: string[] = [];
  const given = { ...flags, ignore: job.source.ignore, intercept: true, level: 0.95 };
  const note = (text: string): number => notes.push(text);
  const input = await job.input();
  const { kind, options } = planRegression(input, given, note);
  const { model, used } = regressOn(input, kind, options, note);
  const { terms, rowsUsed, aic, target } = model;
  const reference = Object.entries(model.reference);
  const result = { kind, features: [...model.features], notes, terms: [...terms], reference, rowsUsed, aic };
  if ("classes" in model) {
    const classes: unknown[] = [...model.classes];
    const counts = classes.map(() => classes.map(() => 0));
    for (const row of used) counts[classes.indexOf(readField(row, target))][classes.indexOf(model.predict(row))]++;
    return { ...result, confusion: { classes, counts } };
  }
  const points = fewOf(used).map((row) => ({ x: Number(model.predict(row)), y: Number(readField(row, target)) }));
  if (!("rSquared" in model)) return { ...result, points };
  const { rSquared, residualStandardError } = model;
  return { ...result, points, quality: { rSquared, residualStandardError } };
}

export interface ClusterResult {
  features: string[];
  notes: string[];
  /** By cluster, and then by feature. */
  centers: number[][];
  sizes: number[];
  points: (Point & { label: number })[];
  /** The share of the variance along each axis, if the axes are principal components. */
  spread?: number[];
  /** The table with each row's cluster, as `ogive kmeans -o` writes it. */
  labelled: Blob;
}

export async function cluster(job: Job, flags: { k: number | "auto"; feature?: string[] }): Promise<ClusterResult> {
  const notes: string[] = [];
  const input = await job.input();
  const given = { ...flags, ignore: job.source.ignore, scale: true };
  const { model, features } = fitClusters(input, given, (text) => notes.push(text));
  const { rows } = input;
  const { labels } = model;
  const pca = features.length > 2 ? fitPca(rows, { features, components: 2 }) : undefined;
  const points = fewOf([...rows.keys()].filter((i) => labels[i] !== null)).map((i) => {
    const label = labels[i]!;
    const [x, y = label] = pca ? pca.transform(rows[i]) : features.map((name) => Number(readField(rows[i], name)));
    return { x, y, label };
  });
  return {
    ...{ features, notes, points, sizes: [...model.sizes], spread: pca && [...pca.explainedVarianceRatio] },
    centers: model.centers.map((center) => features.map((name) => center[name])),
    labelled: new Blob([formatLabelled(input, labels).text]),
  };
}

export interface PotentialResult {
  distance: string;
  energy: string;
  notes: string[];
  /** Best first. */
  fits: {
    type: string;
    converged: boolean;
    aicc: number | null;
    rSquared: number | null;
    parameters: ReturnType<typeof parametersOf>;
    path: Point[];
  }[];
  asymptote: number;
  points: Point[];
  /** How many points were fitted, but lie too high on the wall to draw. */
  tooHighCount: number;
}

export async function fitPotentials(job: Job, flags: CurveFlags): Promise<PotentialResult> {
  const notes: string[] = [];
  const note = (text: string): number => notes.push(text);
  const curve = toEnergyCurve(await job.input(programOutputReader(job.source.flags)), flags, note);
  const { fits, used } = fitEnergyCurve(curve, flags, note);
  const { asymptote } = fits[0];
  // The top of the wall can be so high that the well would look flat beside it. The lowest point comes first.
  const shown = used.filter(({ e }) => e - asymptote <= 1.5 * (asymptote - used[0].e));
  const [near, far] = used.reduce(([a, b], { r }) => [Math.min(a, r), Math.max(b, r)], [Infinity, 0]);
  const distances = Array.from({ length: CURVE_POINTS + 1 }, (_, i) => near * (far / near) ** (i / CURVE_POINTS));
  return {
    ...{ distance: curve.distance, energy: curve.energy, notes, asymptote, tooHighCount: used.length - shown.length },
    points: fewOf(shown).map(({ r, e }) => ({ x: r, y: e })),
    fits: fits.map((fit) => ({
      ...{ type: fit.type, converged: fit.converged, aicc: fit.aicc, rSquared: fit.rSquared },
      parameters: parametersOf(fit),
      path: distances.map((x) => ({ x, y: fit.predict(x) })),
    })),
  };
}
