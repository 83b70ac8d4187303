import * as Plot from "@observablehq/plot";
import type { GuessEvaluation, GuesserField } from "@ogive/infer";
import { note } from "../output/messages.js";
import { formatFixed, formatPercent } from "../output/numbers.js";
import { axisLabel, marginFor, MUTED, type Panel, saveFigure, seriesColor } from "./figure.js";

export interface FieldEvaluation extends GuessEvaluation {
  field: string;
  type: GuesserField["type"];
  /** The other fields with their shares, largest first. */
  importance: { field: string; share: number }[];
}

const MAX_PANELS = 60;
const MAX_BARS = 12;
const BAR_HEIGHT = 22;

/** One panel of bars for each evaluated field, all on one scale. */
export async function drawImportance(path: string, fields: readonly FieldEvaluation[], method: string): Promise<void> {
  if (fields.length > MAX_PANELS) note(`Only the first ${MAX_PANELS} fields are drawn. Choose others with --field.`);
  const shown = fields
    .slice(0, MAX_PANELS)
    .map((result) => ({ ...result, bars: result.importance.slice(0, MAX_BARS) }));
  const allBars = shown.flatMap(({ bars }) => bars);
  const marginLeft = marginFor(allBars.map(({ field }) => field));
  const longest = Math.max(0.01, ...allBars.map(({ share }) => share));

  const panels = shown.map(({ field, metric, score, baseline, bars }): Panel => {
    const place = { x: "share", y: "field" };
    const result = metric === "accuracy" ? `accuracy ${formatPercent(score)}` : `R² ${formatFixed(score, 3)}`;
    return {
      title: `${axisLabel(field)}: ${result}`,
      options: {
        width: marginLeft + (shown.length === 1 ? 420 : 260),
        height: Math.max(1, bars.length) * BAR_HEIGHT,
        margin: 0,
        marginLeft,
        marginRight: 44,
        x: { axis: null, domain: [0, longest] },
        y: {
          label: null,
          type: "band",
          domain: bars.map((bar) => bar.field),
          tickFormat: axisLabel,
          tickSize: 0,
          padding: 0.25,
        },
        marks: [
          Plot.barX(bars, { ...place, fill: score > baseline ? seriesColor(0) : MUTED }),
          Plot.text(bars, {
            ...place,
            text: ({ share }) => formatPercent(share, 0),
            textAnchor: "start",
            dx: 5,
            fill: MUTED,
          }),
        ],
      },
    };
  });
  const isAnyUseless = shown.some(({ score, baseline }) => score <= baseline);
  await saveFigure(path, {
    title: shown.length === 1 ? `What ${shown[0].field} is guessed from` : "What each field is guessed from",
    subtitle: method,
    legend: [
      { label: "share in finding similar rows", color: seriesColor(0), shape: "square" },
      ...(isAnyUseless ? [{ label: "no better than the baseline", color: MUTED, shape: "square" as const }] : []),
    ],
    panels,
  });
}
