import type { UsedSeries } from "@ogive/infer/internal";
import { html } from "../page/dom.js";
import type { Table } from "../page/table.js";
import { button, fieldPicker, menu, textBox } from "../page/widgets.js";
import type { Workbench } from "../page/workbench.js";

const GENERAL_TIMES = [
  ["detect", undefined],
  ["the order of the rows", true],
  ["none: it is no series", false],
] as const;

export interface SeriesForm {
  element: HTMLElement;
  /** Ticks the groups that a fill went by. */
  showUsed(series: UsedSeries | undefined): void;
  /** Opens it, with the focus on its button. */
  resume(): void;
}

/** The settings of a time series or a panel: its time, its groups, and the longest run of gaps to fill. */
export function seriesForm(table: Table, workbench: Workbench): SeriesForm {
  const names = table.fields();
  const { source } = table;
  // By place, since a column may be called "detect".
  const times = [...GENERAL_TIMES.map(([, value]) => value), ...names];
  const time = menu("Time", [...GENERAL_TIMES.map(([text]) => text), ...names], undefined, () => {}, "time");
  time.control.selectedIndex = Math.max(0, times.indexOf(source.time));
  const groups = fieldPicker("One series for each", names, () => {});
  groups.tick(source.by ?? []);
  const limits = { type: "number", min: 0, step: 1, placeholder: "any", value: workbench.series.maxGap };
  const maxGap = textBox("Longest gap", { ...limits, title: "In rows. Longer runs of gaps are left." }, () => {});

  function apply(series: Workbench["series"]): void {
    workbench.series = series;
    workbench.resumeAt = "series";
    workbench.reread();
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    const chosen = times[time.control.selectedIndex];
    apply({
      time: chosen,
      by: (groups.chosen() ?? source.by)?.filter((name) => name !== chosen),
      maxGap: maxGap.control.value === "" ? undefined : maxGap.control.valueAsNumber,
    });
  }

  const submit = html("button", {}, "Fill again");
  const buttons = html(
    "span",
    { class: "pair" },
    submit,
    button("Reset", () => apply({})),
  );
  const form = html("form", { class: "controls", onsubmit }, time.element, groups.element, maxGap.element, buttons);
  const open = Object.values(workbench.series).some((setting) => setting !== undefined);
  const element = html("details", { class: "series", open }, html("summary", {}, "Time series"), form);
  return {
    element,
    showUsed: (series) => groups.tick(source.by ?? series?.by ?? []),
    resume() {
      element.open = true;
      submit.focus();
    },
  };
}
