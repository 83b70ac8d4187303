export type Content = Node | string | false | null | undefined | readonly Content[];

/** `style` is an object of properties, and a name that starts with "on" adds a listener. */
export type Attributes = Record<string, unknown>;

function build<Made extends HTMLElement | SVGElement>(node: Made, attributes: Attributes, children: Content): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "style") {
      for (const [property, setting] of Object.entries(value as object)) node.style.setProperty(property, setting);
    } else if (name.startsWith("on")) node.addEventListener(name.slice(2), value as EventListener);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? "" : String(value));
  }
  show(node, children);
  return node;
}

function flatten(content: Content): (Node | string)[] {
  if (Array.isArray(content)) return content.flatMap(flatten);
  return content == null || content === false ? [] : [content as Node | string];
}

/** Replaces a node's children. Strings become text nodes, so markup in a user's table stays text. */
export function show(node: Element, ...children: Content[]): void {
  node.replaceChildren(...flatten(children));
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Content[]
): HTMLElementTagNameMap[Name] {
  return build(document.createElement(name), attributes, children);
}

export function svg(name: string, attributes: Attributes = {}, ...children: Content[]): SVGElement {
  return build(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

/** Hands a file to the browser as a download. */
export function save(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
