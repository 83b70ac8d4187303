import { html, show, svg } from "./dom.js";

const MARGIN = { top: 26, right: 16, bottom: 42, left: 56 };

export const seriesColor = (index) => `var(--series-${index % 10})`;

export const swatch = (index) => html("i", { class: "swatch", style: { background: seriesColor(index) } });

/** Maps the range of some values, a little widened, to pixels, and picks round ticks within it. */
function scale(values, from, to, tickCount) {
  let [low, high] = values.reduce(([a, b], v) => [Math.min(a, v), Math.max(b, v)], [Infinity, -Infinity]);
  const padding = (high - low) * 0.05 || Math.abs(low) * 0.1 || 1;
  [low, high] = [low - padding, high + padding];
  const rough = (high - low) / tickCount;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power * 1.4 >= rough);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  return { ticks, at: (value) => from + ((value - low) / (high - low)) * (to - from) };
}

function tickText(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded);
}

function draw({ label, xLabel, yLabel, points, lines = [] }, width) {
  const height = Math.round(Math.min(420, Math.max(260, width * 0.66)));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scale(
    points.map((point) => point.x),
    MARGIN.left,
    right,
    width / 100,
  );
  const y = scale(
    points.map((point) => point.y),
    bottom,
    MARGIN.top,
    height / 65,
  );
  const area = { x: MARGIN.left, y: MARGIN.top, width: right - MARGIN.left, height: bottom - MARGIN.top };
  // Far-off ends of a line are pulled in, since browsers drop paths with huge coordinates.
  const place = (point) => `${x.at(point.x)},${Math.max(-1e4, Math.min(1e4, y.at(point.y)))}`;
  const radius = points.length > 1000 ? 2.2 : 3.6;
  return svg(
    "svg",
    { width, height, role: "img", "aria-label": label },
    x.ticks.map((tick) => [
      svg("line", { class: "rule", x1: x.at(tick), x2: x.at(tick), y1: MARGIN.top, y2: bottom }),
      svg("text", { x: x.at(tick), y: bottom + 16, "text-anchor": "middle" }, tickText(tick)),
    ]),
    y.ticks.map((tick) => [
      svg("line", { class: "rule", x1: MARGIN.left, x2: right, y1: y.at(tick), y2: y.at(tick) }),
      svg("text", { x: MARGIN.left - 8, y: y.at(tick) + 4, "text-anchor": "end" }, tickText(tick)),
    ]),
    svg("text", { class: "axis", x: right, y: height - 6, "text-anchor": "end" }, `${xLabel} →`),
    svg("text", { class: "axis", x: 0, y: 12 }, `↑ ${yLabel}`),
    svg(
      "svg",
      { ...area, viewBox: Object.values(area).join(" ") },
      lines.map(({ path, color, width = 2 }) =>
        svg("polyline", { points: path.map(place).join(" "), "stroke-width": width, style: { stroke: color } }),
      ),
      points.map(({ color = seriesColor(0), ...point }) =>
        svg("circle", { cx: x.at(point.x), cy: y.at(point.y), r: radius, style: { fill: color } }),
      ),
    ),
  );
}

/** A scatter plot that fits its box. The `points` ({ x, y, color }) set the ranges; `lines` ({ path, color }) are cut to them. */
export function chart(content) {
  const box = html("div", { class: "chart" });
  let drawnWidth = 0;
  const observer = new ResizeObserver(() => {
    if (!box.isConnected) return observer.disconnect();
    if (box.clientWidth === 0 || box.clientWidth === drawnWidth) return;
    drawnWidth = box.clientWidth;
    requestAnimationFrame(() => show(box, draw(content, drawnWidth)));
  });
  observer.observe(box);
  return box;
}
