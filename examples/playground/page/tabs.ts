import { html, show } from "./dom.js";
import type { View } from "./workbench.js";

export interface Tabs {
  showTable(...subject: Parameters<View>): void;
  open(title: string): void;
}

/** Tabs over views of one table. */
export function createTabs(list: HTMLElement, container: HTMLElement, views: [title: string, view: View][]): Tabs {
  const made = new Map<number, ReturnType<View>>();
  let subject: Parameters<View> | undefined;
  let current = 0;

  const panels = views.map((_, i) =>
    html("div", { id: `panel-${i}`, role: "tabpanel", tabindex: -1, "aria-labelledby": `tab-${i}` }),
  );
  const tabs = views.map(([title], i) =>
    html("button", { id: `tab-${i}`, role: "tab", "aria-controls": `panel-${i}`, onclick: () => open(i) }, title),
  );

  function open(index: number): void {
    current = index;
    tabs.forEach((tab, i) => {
      tab.setAttribute("aria-selected", String(i === index));
      tab.tabIndex = i === index ? 0 : -1;
      panels[i].hidden = i !== index;
    });
    if (!subject || made.has(index)) return;
    made.set(index, views[index][1](...subject));
    show(panels[index], made.get(index)!.content);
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
    open: (title) => open(views.findIndex((view) => view[0] === title)),
    showTable(...next) {
      for (const view of made.values()) view.stop?.();
      made.clear();
      for (const panel of panels) show(panel);
      subject = next;
      open(current);
    },
  };
}
