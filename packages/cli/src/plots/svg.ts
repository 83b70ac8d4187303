import { printable } from "../output/text.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write most control characters, so they are spelled out as in tables. */
export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element around content that is already markup. */
export function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${pairs.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}

/** Hundredths of a pixel are enough, and halve the size of a scatter plot. */
const GEOMETRY = new Set(["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "r", "width", "height"]);
const roundPixels = (text: string): string => text.replace(/(\.\d\d)\d+(?![\de])/g, "$1");

/** A node as strict XML, which an HTML serialiser does not give. Style sheets are left out: some editors ignore them. */
export function serialize(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escapeXml(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  if (localName === "style") return "";
  const pairs = Array.from(attributes, ({ name, value }) => [name, GEOMETRY.has(name) ? roundPixels(value) : value]);
  return tag(localName, Object.fromEntries(pairs), Array.from(childNodes, serialize).join(""));
}
