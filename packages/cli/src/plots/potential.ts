import { dot, line, ruleY } from "@observablehq/plot";
import type { EnergyPoint, PotentialFit } from "@ogive/potentials";
import { formatCount, formatNumber } from "../output/numbers.js";
import { axisLabel, INK, marginFor, MUTED, saveFigure, seriesColor } from "./figure.js";

const SAMPLES = 300;
const MAX_DOTS = 1000;

const tickFormat = (value: number): string => formatNumber(value, 10);

/** The points with each fitted curve, and what each curve misses by. The first fit is the best. */
export function drawPotential(
  path: string,
  fits: readonly PotentialFit[],
  curve: { points: readonly EnergyPoint[]; distance: string; energy: string },
): Promise<void> {
  const [best] = fits;
  const all = curve.points.toSorted((a, b) => a.r - b.r);
  const floor = all.reduce((least, { e }) => Math.min(least, e), Infinity);
  const depth = best.asymptote - floor;
  // The wall can be thousands of times as high as the well is deep, which would flatten the well to a line.
  const ceiling = best.asymptote + 1.5 * depth;
  const inView = all.filter(({ e }) => e <= ceiling);
  const points = inView.filter((_, i) => i % Math.ceil(inView.length / MAX_DOTS) === 0);
  const top = points.reduce((most, { e }) => Math.max(most, e), best.asymptote);
  const [start, end] = [all[0].r, all[all.length - 1].r];
  const margin = (end - start) / 30;
  const x = {
    label: axisLabel(curve.distance),
    domain: [Math.max(0, start - margin), end + margin],
    tickFormat,
    ticks: 6,
  };
  const domain = [floor - depth / 5, top + depth / 5];

  const series = fits.map((fit, k) => ({ fit, color: seriesColor(k), strokeWidth: k === 0 ? 2.25 : 1.25 }));
  const shown = series.filter(({ fit }) => fit === best || fit.converged);
  const curves = shown.toReversed().map(({ fit, color, strokeWidth }) => {
    // Spaced by ratio, so that most fall on the wall and in the well.
    const distances = Array.from({ length: SAMPLES + 1 }, (_, i) => start * (end / start) ** (i / SAMPLES));
    const energy = (r: number): number => Math.max(floor - 9 * depth, Math.min(top + 9 * depth, fit.predict(r)));
    return line(
      distances.map((r) => [r, energy(r)]),
      { stroke: color, strokeWidth, clip: true },
    );
  });

  // A form that misses by far more than the best would flatten the others, so it runs off the panel.
  const misses = shown.map(({ fit }) => points.map(({ r, e }) => [r, e - fit.predict(r)]));
  const worst = misses.map((pairs) => pairs.reduce((most, [, miss]) => Math.max(most, Math.abs(miss)), 0));
  const reach = 1.1 * Math.min(Math.max(...worst), 4 * worst[0]) || depth;
  const residuals = shown.map(({ color, strokeWidth }, k) =>
    line(
      misses[k].map(([r, miss]) => [r, Math.max(-99 * reach, Math.min(99 * reach, miss))]),
      { stroke: color, strokeWidth, clip: true },
    ),
  );

  const marginLeft = marginFor([
    formatNumber(floor, 4 + Math.max(0, Math.round(Math.log10(Math.abs(floor) / depth)))),
    formatNumber(-reach, 2),
  ]);
  const hidden = all.length - inView.length;
  return saveFigure(path, {
    title: fits.length > 1 ? `${best.type} fits best` : `${best.type} potential`,
    subtitle: `Fitted to ${formatCount(best.rowsUsed, "point")}${hidden ? `, of which ${hidden} on the wall lie above the picture` : ""}`,
    legend: [
      { label: "data", color: INK },
      ...shown.map(({ fit, color }) => ({ label: fit.type, color, shape: "line" as const })),
    ],
    panels: [
      {
        title: "Energy",
        options: {
          marginLeft,
          marginBottom: 36,
          x,
          y: { label: axisLabel(curve.energy), domain, tickFormat, grid: true, ticks: 6 },
          marks: [
            ruleY([best.asymptote], { stroke: MUTED, strokeDasharray: "4 3" }),
            ...curves,
            dot(points, { x: "r", y: "e", r: 2.25, fill: INK }),
          ],
        },
      },
      {
        title: "Data minus fit",
        options: {
          marginLeft,
          marginBottom: 36,
          x,
          y: { label: axisLabel(curve.energy), domain: [-reach, reach], tickFormat, grid: true, ticks: 6 },
          marks: [
            ruleY([0], { stroke: MUTED }),
            ...residuals.toReversed(),
            dot(misses[0], { r: 2.25, fill: shown[0].color }),
          ],
        },
      },
    ],
  });
}
