import { barX } from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { axisLabel, renderFigure } from "../src/plots/figure.js";

const panel = (name: string) => ({
  title: name,
  options: {
    x: { label: name },
    y: { tickFormat: axisLabel },
    marks: [barX([{ name, share: 1 }], { x: "share", y: "name", ariaLabel: "name", title: "name" })],
  },
});

test("markup and control characters in names stay text, wherever they stand", () => {
  const name = '<script>"&\x1b</script>';
  const svg = renderFigure({
    title: name,
    subtitle: name,
    legend: [{ label: name, color: "red" }],
    panels: [panel(name)],
  });
  expect(svg).not.toMatch(/<script|&(?!amp;|lt;|gt;|quot;)|[^\P{Cc}\n]/u);
  const texts = [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")];
  // The title, the subtitle, the legend, the panel's title, a tick and an axis label.
  expect(texts.filter((text) => text.textContent.includes('<script>"&\\u001b</script>'))).toHaveLength(6);
});

test("panels lie apart in a grid, inside a white page", () => {
  const svg = renderFigure({ title: "Five", panels: [..."abcde"].map(panel) });
  const page = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const box = (node) => ["x", "y", "width", "height"].map((name) => Number(node.getAttribute(name)));
  const boxes = [...page.querySelectorAll("svg")].map(box);
  expect(page.getAttribute("xmlns")).toBe("http://www.w3.org/2000/svg");
  expect([page.querySelector("rect").getAttribute("fill"), box(page.querySelector("rect"))]).toEqual([
    "white",
    box(page),
  ]);
  expect(boxes).toHaveLength(5);
  boxes.forEach(([x, y, width, height], i) => {
    expect(x + width <= box(page)[2] && y + height <= box(page)[3]).toBe(true);
    for (const [laterX, laterY] of boxes.slice(i + 1)) expect(laterX >= x + width || laterY >= y + height).toBe(true);
  });
});
