import { type Attributes, type Content, html } from "./dom.js";
import { formatPercent, formatWhole } from "./format.js";

/** A picker of more fields than this starts folded. */
const MAX_OPEN_FIELDS = 24;

export interface Labelled<Control> {
  element: HTMLLabelElement;
  control: Control;
}

type Listener = () => unknown;

export function button(text: Content, onclick: Listener, attributes: Attributes = {}): HTMLButtonElement {
  return html("button", { type: "button", onclick, ...attributes }, text);
}

/** `name` is the command's flag for the same setting, by which a note's advice finds the control. */
export function menu(
  label: string,
  choices: readonly string[],
  chosen: string | undefined,
  onchange: Listener,
  name?: string,
): Labelled<HTMLSelectElement> {
  const options = choices.map((value) => html("option", { value, selected: value === chosen }, value));
  const control = html("select", { "aria-label": label, name, onchange }, options);
  return { control, element: html("label", {}, label, control) };
}

export function textBox(label: string, attributes: Attributes, onchange: Listener): Labelled<HTMLInputElement> {
  const control = html("input", { ...attributes, onchange });
  return { control, element: html("label", {}, label, control) };
}

export function checkBox(label: string, checked: boolean, onchange: Listener): Labelled<HTMLInputElement> {
  const control = html("input", { type: "checkbox", checked, onchange });
  return { control, element: html("label", { class: "check" }, control, label) };
}

export interface FieldPicker {
  element: HTMLElement;
  /** Undefined until the user has changed a tick, so that the command's defaults apply. */
  chosen(): string[] | undefined;
  /** Shows which fields the defaults came to. */
  tick(names: readonly string[]): void;
  /** Hides one field, and goes back to the defaults. */
  withhold(name: string): void;
}

export function fieldPicker(legend: string, names: readonly string[], onchange: Listener): FieldPicker {
  let isTouched = false;
  const boxes = names.map((name) =>
    checkBox(name, true, () => {
      isTouched = true;
      onchange();
    }),
  );
  const labels = boxes.map(({ element }) => element);
  const set = html("fieldset", {}, html("legend", {}, legend), labels);
  const summary = html("summary", {}, `Choose among ${formatWhole(names.length)} fields`);
  return {
    element: names.length > MAX_OPEN_FIELDS ? html("details", { class: "picker" }, summary, set) : set,
    chosen: () => (isTouched ? names.filter((_, i) => boxes[i].control.checked && !labels[i].hidden) : undefined),
    tick(used) {
      if (!isTouched) names.forEach((name, i) => (boxes[i].control.checked = used.includes(name)));
    },
    withhold(withheld) {
      isTouched = false;
      names.forEach((name, i) => (labels[i].hidden = name === withheld));
    },
  };
}

/** Large figures, each over its caption. */
export function figures(...pairs: [value: string, caption: string][]): HTMLElement {
  const items = pairs.map(([value, caption]) => html("p", {}, html("strong", {}, value), " ", caption));
  return html("div", { class: "figures" }, items);
}

/** A list of labelled shares as bars, with `whole` as the share that fills one. */
export function bars(pairs: readonly (readonly [label: Content, share: number])[], whole = 1): HTMLElement {
  const items = pairs.map(([label, share]) =>
    html(
      "li",
      {},
      html("span", {}, label),
      html("span", { class: "bar", style: { "--share": share / whole } }),
      html("span", {}, formatPercent(share)),
    ),
  );
  return html("ul", { class: "bars" }, items);
}

/** A small table whose first cell in each row is that row's header. It scrolls by keyboard when it is too wide. */
export function dataTable(label: string, titles: readonly Content[], rows: readonly Content[][]): HTMLElement {
  const head = titles.map((title) => html("th", { scope: "col" }, title));
  const body = rows.map(([first, ...rest]) => {
    const cells = rest.map((cell) => html("td", {}, cell));
    return html("tr", {}, html("th", { scope: "row" }, first), cells);
  });
  const table = html("table", {}, html("thead", {}, html("tr", {}, head)), html("tbody", {}, body));
  return html("div", { class: "data", role: "region", tabindex: 0, "aria-label": label }, table);
}

export function card(title: string, ...content: Content[]): HTMLElement {
  return html("section", { class: "card" }, html("h2", {}, title), content);
}

export const controls = (...content: Content[]): HTMLElement => html("div", { class: "controls" }, content);

export const hint = (...content: Content[]): HTMLElement => html("p", { class: "muted" }, content);

export const emptyState = (text: string): HTMLElement => html("p", { class: "card empty muted" }, text);
