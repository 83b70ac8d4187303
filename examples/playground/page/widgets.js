import { html } from "./dom.js";
import { formatPercent } from "./format.js";

/** A labelled menu. Its `control` is the select element. */
export function menu(label, choices, chosen, onchange) {
  const options = choices.map((value) => html("option", { value, selected: value === chosen }, value));
  return html("label", {}, label, html("select", { "aria-label": label, onchange }, options));
}

/** A labelled check box. Its `control` is the input element. */
export function checkBox(label, checked, onchange) {
  return html("label", { class: "check" }, html("input", { type: "checkbox", checked, onchange }), label);
}

/** Check boxes for fields, at first all ticked. `chosen()` gives the ticked names, less the one that is `withheld`. */
export function fieldPicker(legend, names, onchange) {
  const boxes = names.map((name) => checkBox(name, true, onchange));
  return {
    element: html("fieldset", {}, html("legend", {}, legend), boxes),
    withhold: (withheld) => names.forEach((name, i) => (boxes[i].hidden = name === withheld)),
    chosen: () => names.filter((_, i) => boxes[i].control.checked && !boxes[i].hidden),
  };
}

/** Large figures, each over its caption. */
export function figures(...pairs) {
  const items = pairs.map(([value, caption]) => html("p", {}, html("strong", {}, value), " ", caption));
  return html("div", { class: "figures" }, items);
}

/** A list of labelled shares as bars, with `whole` as the share that fills one. */
export function bars(pairs, whole = 1) {
  const items = pairs.map(([label, share]) =>
    html(
      "li",
      {},
      html("span", { title: label }, label),
      html("span", { class: "bar", style: { "--share": share / whole } }),
      html("span", {}, formatPercent(share)),
    ),
  );
  return html("ul", { class: "bars" }, items);
}

/** A small table whose first cell in each row is that row's header. It scrolls by keyboard when it is too wide. */
export function dataTable(label, titles, rows) {
  const head = html(
    "tr",
    {},
    titles.map((title) => html("th", { scope: "col" }, title)),
  );
  const body = rows.map(([first, ...rest]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, first),
      rest.map((cell) => html("td", {}, cell)),
    ),
  );
  const table = html("table", {}, html("thead", {}, head), html("tbody", {}, body));
  return html("div", { class: "data", role: "region", tabindex: 0, "aria-label": label }, table);
}

export const card = (title, ...content) => html("section", { class: "card" }, html("h2", {}, title), content);

export const hint = (...content) => html("p", { class: "muted" }, content);

export const emptyState = (text) => html("p", { class: "card empty muted" }, text);
