import { plot, type PlotOptions } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { writeWhole } from "../output/file.js";
import { status } from "../output/messages.js";
import { displayWidth, shorten } from "../output/text.js";
import { escapeXml, serialize, tag } from "./svg.js";

export interface Panel {
  title?: string;
  /** For `Plot.plot`, less `title`, `caption` and `legend`, which would make HTML. The default size is 480 by 320. */
  options: PlotOptions;
}

export interface LegendEntry {
  label: string;
  color: string;
  /** The default is a dot. */
  shape?: "dot" | "line" | "square";
}

export interface Figure {
  title: string;
  subtitle?: string;
  legend?: readonly LegendEntry[];
  panels: readonly Panel[];
  /** Panels in a row. The default is 1 for one panel, 2 for up to four, and otherwise 3. */
  columns?: number;
}

export const INK = "#1f2733";
export const MUTED = "#667085";
const PALETTE = "#3b6fd4 #e8833a #2a9d78 #d1495b #8e62c9 #3fb1d0 #c9a400 #e377b5 #8c6248 #7b8794".split(" ");

/** The colour of the series with this index. They repeat after ten. */
export const seriesColor = (index: number): string => PALETTE[index % PALETTE.length];

const MARGIN = 24;
const GAP = 20;
const FONT_SIZE = 11;
const PANEL_TITLE_HEIGHT = 24;

/** Nothing here can measure text, so this allows for a wide sans-serif font. */
const textWidth = (text: string, size: number): number => Math.ceil(displayWidth(text) * size * 0.62);

/** A user's name or label, short enough for an axis. Use it as `tickFormat`, so that long names stay distinct. */
export const axisLabel = (text: unknown): string => shorten(String(text), 28);

/** The margin that an axis needs for these labels, once they have been through `axisLabel`. */
export function marginFor(labels: readonly unknown[]): number {
  return labels.reduce<number>((most, label) => Math.max(most, textWidth(axisLabel(label), FONT_SIZE)), 0) + 14;
}

function drawText(text: string, x: number, y: number, size: number, room: number, style = {}): string {
  return tag("text", { x, y, "font-size": size, ...style }, escapeXml(shorten(text, room / (size * 0.55))));
}

function drawSwatch({ color, shape = "dot" }: LegendEntry, x: number, y: number): string {
  if (shape === "dot") return tag("circle", { cx: x + 7, cy: y, r: 4.5, fill: color });
  if (shape === "line") return tag("rect", { x, y: y - 1.25, width: 14, height: 2.5, fill: color });
  return tag("rect", { x: x + 2, y: y - 5, width: 10, height: 10, rx: 2, fill: color });
}

function drawLegend(entries: readonly LegendEntry[], top: number, room: number): { markup: string; bottom: number } {
  let [markup, x, y] = ["", 0, top + 16];
  for (const entry of entries) {
    const label = shorten(entry.label, 48);
    const width = 19 + textWidth(label, 12);
    if (x > 0 && x + width > room) [x, y] = [0, y + 20];
    markup += drawSwatch(entry, MARGIN + x, y) + drawText(label, MARGIN + x + 19, y + 4, 12, room);
    x += width + 14;
  }
  return { markup: tag("g", { "aria-label": "legend" }, markup), bottom: y + 8 };
}

/** A standalone SVG file: title, legend and a grid of panels on white. */
export function renderFigure({ title, subtitle, legend = [], panels, columns }: Figure): string {
  const { document } = parseHTML("<html></html>");
  const charts = panels.map(({ options }) => plot({ width: 480, height: 320, ...options, document, figure: false }));
  const sizeOf = (chart: Element, side: string): number => Number(chart.getAttribute(side));
  const perRow = Math.min(panels.length, columns ?? (panels.length <= 4 ? 2 : 3));
  const cellWidth = Math.max(0, ...charts.map((chart) => sizeOf(chart, "width")));
  const room = Math.max(480, perRow * (cellWidth + GAP) - GAP);

  let y = MARGIN + 16;
  const parts = [drawText(title, MARGIN, y, 18, room, { "font-weight": 600 })];
  if (subtitle) parts.push(drawText(subtitle, MARGIN, (y += 20), 12, room, { fill: MUTED }));
  if (legend.length > 0) {
    const { markup, bottom } = drawLegend(legend, y + 4, room);
    parts.push(markup);
    y = bottom;
  }
  for (let start = 0; start < panels.length; start += perRow) {
    const row = charts.slice(start, start + perRow);
    y += GAP + (panels.slice(start, start + perRow).some((panel) => panel.title) ? PANEL_TITLE_HEIGHT : 0);
    row.forEach((chart, i) => {
      const x = MARGIN + i * (cellWidth + GAP);
      const name = panels[start + i].title;
      if (name) parts.push(drawText(name, x, y - 10, 13, cellWidth, { "font-weight": 600 }));
      for (const [key, value] of Object.entries({ x, y, overflow: "visible", "font-size": FONT_SIZE })) {
        chart.setAttribute(key, String(value));
      }
      chart.removeAttribute("font-family");
      parts.push(serialize(chart));
    });
    y += Math.max(...row.map((chart) => sizeOf(chart, "height")));
  }

  const [width, height] = [room + 2 * MARGIN, y + MARGIN];
  const head = [tag("title", {}, escapeXml(title)), tag("rect", { width, height, fill: "white" })];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    role: "img",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": "system-ui, Helvetica, Arial, sans-serif",
    color: INK,
    fill: INK,
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("svg", attributes, `\n${[...head, ...parts].join("\n")}\n`)}\n`;
}

/** Writes the figure for `--plot`, and says so. */
export async function saveFigure(path: string, figure: Figure): Promise<void> {
  await writeWhole(path, renderFigure(figure));
  status(`Drew ${path}.`);
}
