import type { Point } from "../protocol.js";
import { html, show, svg } from "./dom.js";

const MARGIN = { top: 8, right: 16, bottom: 24 };
/** How wide a character of a tick's label is, in pixels. */
const CHARACTER_WIDTH = 6.5;

export interface Chart {
  label: string;
  xLabel: string;
  yLabel: string;
  /** They set the ranges, and so do their intervals. */
  points: readonly (Point & { color?: string; radius?: number; interval?: readonly [number, number] })[];
  /** They are cut to the ranges. */
  lines?: readonly { path: readonly Point[]; color: string; width?: number; isDashed?: boolean }[];
  /** In place of round numbers along the bottom. */
  xTicks?: readonly Tick[];
  height?: number;
}

interface Tick {
  value: number;
  text: string;
}

export const seriesColor = (index: number): string => `var(--series-${index % 10})`;

export function swatch(index: number): HTMLElement {
  return html("i", { class: "swatch", style: { background: seriesColor(index) } });
}

function tickText(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  return size >= 1e7 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

/** The range of some values, a little widened: round ticks within it, and how far along it a value lies. */
function scale(values: readonly number[], tickCount: number): { ticks: Tick[]; share(value: number): number } {
  let [low, high] = values.reduce(([a, b], v) => [Math.min(a, v), Math.max(b, v)], [Infinity, -Infinity]);
  const padding = (high - low) * 0.05 || Math.abs(low) * 0.1 || 1;
  [low, high] = [low - padding, high + padding];
  const rough = (high - low) / tickCount;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power * 1.4 >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const rounds = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  return {
    ticks: rounds.map((value) => ({ value, text: tickText(value) })),
    share: (value) => (value - low) / (high - low),
  };
}

function draw({ label, points, lines = [], xTicks, height: given }: Chart, width: number): SVGElement {
  const height = given ?? Math.round(Math.min(400, Math.max(240, width * 0.6)));
  const [xs, ys] = [points.map(({ x }) => x), points.flatMap(({ y, interval = [] }) => [y, ...interval])];
  const [across, up] = [scale(xs, width / 110), scale(ys, Math.max(5, height / 65))];
  const left = 12 + CHARACTER_WIDTH * Math.max(2, ...up.ticks.map(({ text }) => text.length));
  const [top, right, bottom] = [MARGIN.top, width - MARGIN.right, height - MARGIN.bottom];
  const x = (value: number): number => left + across.share(value) * (right - left);
  const y = (value: number): number => bottom - up.share(value) * (bottom - top);
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  // Far-off ends of a line are pulled in, since browsers drop paths with huge coordinates.
  const place = (point: Point): string => `${x(point.x)},${Math.max(-1e4, Math.min(1e4, y(point.y)))}`;
  const usualRadius = points.length > 1000 ? 2.2 : 3.6;
  return svg(
    "svg",
    { width, height, role: "img", "aria-label": label },
    (xTicks ?? across.ticks).map(({ value, text }) => [
      svg("line", { class: "rule", x1: x(value), x2: x(value), y1: top, y2: bottom }),
      svg("text", { x: x(value), y: bottom + 16, "text-anchor": "middle" }, text),
    ]),
    up.ticks.map(({ value, text }) => [
      svg("line", { class: "rule", x1: left, x2: right, y1: y(value), y2: y(value) }),
      svg("text", { x: left - 8, y: y(value) + 4, "text-anchor": "end" }, text),
    ]),
    svg(
      "svg",
      { ...area, viewBox: Object.values(area).join(" ") },
      lines.map(({ path, color, width: thickness = 2, isDashed }) => {
        const stroke = { "stroke-width": thickness, "stroke-dasharray": isDashed && "5 4" };
        return svg("polyline", { points: path.map(place).join(" "), ...stroke, style: { stroke: color } });
      }),
      points.map(({ color = seriesColor(0), radius = usualRadius, interval, ...point }) => [
        interval &&
          svg("line", { class: "interval", x1: x(point.x), x2: x(point.x), y1: y(interval[0]), y2: y(interval[1]) }),
        svg("circle", { cx: x(point.x), cy: y(point.y), r: radius, style: { fill: color } }),
      ]),
    ),
  );
}

/** A scatter plot that fits its box. The axes' names are ordinary text, so that long ones wrap. */
export function chart(content: Chart): HTMLElement {
  const box = html("div", { class: "plot", style: { "min-height": `${content.height ?? 240}px` } });
  let drawnWidth = 0;
  const observer = new ResizeObserver(() => {
    if (!box.isConnected) return observer.disconnect();
    if (box.clientWidth === 0 || box.clientWidth === drawnWidth) return;
    drawnWidth = box.clientWidth;
    requestAnimationFrame(() => show(box, draw(content, drawnWidth)));
  });
  observer.observe(box);
  const axis = (side: string, text: string): HTMLElement => html("p", { class: `axis ${side}` }, text);
  return html("div", { class: "chart" }, axis("up", `↑ ${content.yLabel}`), box, axis("across", `${content.xLabel} →`));
}
