// Small pictures that stretch to their cell. They are SVG, which prints even when backgrounds do not.
import { type Content, markup, type Markup } from "./markup.js";

const round = (value: number): number => Number(value.toFixed(2));

function picture(kind: string, width: number, label: string, shapes: Content): Markup {
  const box = `0 0 ${width} 100`;
  return markup`<svg class="${kind}" viewBox="${box}" preserveAspectRatio="none" role="img" aria-label="${label}">${shapes}</svg>`;
}

const track = (width: number): Markup => markup`<rect class="track" width="${width}" height="100"/>`;

/** A share from 0 to 1. The part up to `base` is greyed. */
export function bar(share: number, tone: "value" | "gap" | "good" | "bad", base = 0): Markup {
  const width = (part: number): number => (part > 0 ? round(Math.max(0.7, 100 * Math.min(1, part))) : 0);
  return picture("bar", 100, `${Math.round(100 * share)}%`, [
    track(100),
    markup`<rect class="${tone}" width="${width(share)}" height="100"/>`,
    base > 0 && markup`<rect class="base" width="${width(Math.min(share, base))}" height="100"/>`,
  ]);
}

export function histogramChart(counts: readonly number[]): Markup {
  const tallest = Math.max(...counts);
  const bars = counts.map((count, i) => {
    const height = count && round(Math.max(3, (100 * count) / tallest));
    return markup`<rect class="value" x="${i + 0.06}" y="${round(100 - height)}" width="0.88" height="${height}"/>`;
  });
  return picture("histogram", counts.length, "Histogram", bars);
}

/** Shares of gaps, from the first rows to the last. Even one gap among thousands of rows leaves a mark. */
export function gapStrip(shares: readonly number[]): Markup {
  const mark = (share: number, i: number): Content =>
    share > 0 && markup`<rect class="gap" x="${i}" width="1" height="100" opacity="${round(0.35 + 0.65 * share)}"/>`;
  return picture("strip", shares.length, "Gaps by row", [track(shares.length), shares.map(mark)]);
}
