import { html, show } from "./dom.js";

/** Tabs over views of one table. A view is `(table) => { content, stop }`, and is made when its tab is first shown. */
export function createTabs(list, container, views) {
  const made = new Map();
  let table;
  let current = 0;

  const panels = views.map((_, i) =>
    html("div", { id: `panel-${i}`, role: "tabpanel", tabindex: -1, "aria-labelledby": `tab-${i}` }),
  );
  const tabs = views.map(([title], i) =>
    html("button", { id: `tab-${i}`, role: "tab", "aria-controls": `panel-${i}`, onclick: () => open(i) }, title),
  );

  function open(index) {
    current = index;
    tabs.forEach((tab, i) => {
      tab.setAttribute("aria-selected", i === index);
      tab.tabIndex = i === index ? 0 : -1;
      panels[i].hidden = i !== index;
    });
    if (!table || made.has(index)) return;
    made.set(index, views[index][1](table));
    show(panels[index], made.get(index).content);
  }

  list.addEventListener("keydown", (event) => {
    const next = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    open((next + tabs.length) % tabs.length);
    tabs[current].focus();
  });
  show(list, tabs);
  show(container, panels);
  open(0);

  return {
    showTable(next) {
      for (const view of made.values()) view.stop?.();
      made.clear();
      for (const panel of panels) show(panel);
      table = next;
      open(current);
    },
  };
}
