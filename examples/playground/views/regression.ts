import { chart } from "../page/chart.js";
import { type Content, html, show } from "../page/dom.js";
import { formatCount, formatFixed, formatNumber, formatPercent, formatPValue, formatValue } from "../page/format.js";
import { JobBar } from "../page/job-bar.js";
import { noteList } from "../page/messages.js";
import { card, controls, dataTable, emptyState, fieldPicker, figures, hint, menu, textBox } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { RegressionResult } from "../worker/models.js";

const KINDS = ["linear", "logistic", "poisson"] as const;
const MAX_LEVELS = 200;

function describeFit(
  target: string,
  { kind, quality, points = [], confusion, aic, rowsUsed }: RegressionResult,
): Content {
  const title = `${kind[0].toUpperCase()}${kind.slice(1)} fit of ${target}`;
  const criterion: [string, string] = [formatFixed(aic, 1), "AIC"];
  if (confusion) {
    const { classes, counts } = confusion;
    const right = counts.reduce((sum, row, i) => sum + row[i], 0);
    const rows = counts.map((row, i) => [
      formatValue(classes[i]),
      ...row.map((count, j) => html(i === j ? "b" : "span", {}, String(count))),
    ]);
    return card(
      title,
      figures([formatPercent(right / rowsUsed), "of the fitted rows are classed right"], criterion),
      dataTable("True against fitted classes", ["True ↓  fitted →", ...classes.map(formatValue)], rows),
    );
  }
  const diagonal = points.map(({ x }) => ({ x, y: x })).sort((a, b) => a.x - b.x);
  const scores: [string, string][] = quality
    ? [
        [formatNumber(quality.rSquared), "R²"],
        [formatNumber(quality.residualStandardError), "residual standard error"],
      ]
    : [];
  return card(
    title,
    figures(...scores, criterion),
    chart({
      ...{ label: `${target} against its fitted values`, xLabel: "fitted", yLabel: target, points },
      lines: [{ path: [diagonal[0], diagonal.at(-1)!], color: "var(--series-1)" }],
    }),
  );
}

/** A long name wraps between its parts, rather than in the middle of a word. */
const wrappable = (name: string): Content => name.split(/(?<=[=_:])/).map((part, i) => [i > 0 && html("wbr"), part]);

function describeTerms(result: RegressionResult, references: HTMLElement[], dates: readonly string[]): Content {
  const { kind, terms, features, rowsUsed, confusion } = result;
  const usedDates = dates.filter((name) => features.includes(name));
  const classes = confusion?.classes.map(formatValue) ?? [];
  const rows = terms.map((term) => [
    wrappable(classes.length > 2 ? `${formatValue(term.class)}: ${term.name}` : term.name),
    formatNumber(term.estimate),
    formatNumber(term.standardError),
    formatPValue(term.pValue),
  ]);
  return card(
    "Terms",
    dataTable("Terms of the regression", ["Term", "Estimate", "Std. error", "p"], rows),
    references.length > 0 && [hint("Each category is measured against its reference level:"), controls(references)],
    hint(
      `Fitted to ${formatCount(rowsUsed, "row")}.`,
      confusion && ` Estimates are log odds${classes.length === 2 ? ` of ${classes[1]}` : ""} against ${classes[0]}.`,
      usedDates.length > 0 && ` Dates count in days: ${usedDates.join(", ")}.`,
      kind === "poisson" && " Estimates are logarithms of rate ratios.",
    ),
  );
}

export const regressionView: View = (table) => {
  const { numberFields, categoryFields } = table;
  const targets = [...new Set([...numberFields, ...categoryFields])];
  const names = table.fields();
  if (targets.length === 0 || names.length < 2) {
    return { content: emptyState("A regression needs two columns of numbers or categories.") };
  }

  const dates = table.fields(({ type }) => type === "date");
  const job = new JobBar();
  const output = html("div", { class: "split" });
  const references = new Map<string, string>();
  const target = menu("Target", targets, numberFields.at(-1) ?? targets[0], retarget);
  const model = menu("Model", ["detect", ...KINDS], "detect", () => fit(), "model");
  const ridge = textBox("Penalty", { name: "ridge", type: "number", min: 0, step: "any", placeholder: "none" }, () =>
    fit(),
  );
  const picker = fieldPicker("From", names, () => fit());

  function referenceMenu([field, level]: RegressionResult["reference"][number]): HTMLElement {
    const { labels = [] } = table.columns.find(({ name }) => name === field) ?? {};
    const levels = [...new Set([level, ...labels.slice(0, MAX_LEVELS)].map(String))];
    const { element, control } = menu(field, levels, String(level), () => {
      references.set(field, control.value);
      fit(field);
    });
    return element;
  }

  /** `focused` is the field whose reference level was just chosen. */
  function fit(focused?: string): void {
    const [name, feature] = [target.control.value, picker.chosen()];
    const reference = [...references]
      .filter(([field]) => feature?.includes(field) ?? true)
      .map((pair) => pair.join("="));
    const kind = KINDS.find((candidate) => candidate === model.control.value);
    job.run({
      ...{ label: "Fitting", source: table.source, task: "regress" },
      input: { target: name, feature, reference, model: kind, ridge: ridge.control.valueAsNumber || undefined },
      onStart: () => show(output),
      onError: () => references.clear(),
      onDone(result) {
        picker.tick(result.features);
        const menus = result.reference.map(referenceMenu);
        show(output, noteList(result.notes), describeFit(name, result), describeTerms(result, menus, dates));
        menus[result.reference.findIndex(([field]) => field === focused)]?.focus();
      },
    });
  }

  function retarget(): void {
    picker.withhold(target.control.value);
    references.clear();
    model.control.value = "detect";
    fit();
  }

  retarget();
  const settings = [controls(target.element, model.element, ridge.element), controls(picker.element)];
  return { content: [settings, job.element, output], stop: () => job.stop() };
};
