import { chart } from "../page/chart.js";
import { html, show } from "../page/dom.js";
import { formatCount, formatNumber, formatPercent } from "../page/format.js";
import { JobBar } from "../page/job.js";
import { card, dataTable, emptyState, fieldPicker, figures, hint, menu } from "../page/widgets.js";

const formatPValue = (p) => (p == null || Number.isNaN(p) ? "–" : p < 0.0001 ? "<0.0001" : p.toFixed(4));

function describeLinear(target, { rSquared, residualStandardError, points }) {
  const diagonal = points.map(({ x }) => ({ x, y: x })).sort((a, b) => a.x - b.x);
  return card(
    `Linear fit of ${target}`,
    figures([formatNumber(rSquared), "R²"], [formatNumber(residualStandardError), "residual standard error"]),
    chart({
      label: `${target} against its fitted values`,
      xLabel: "fitted",
      yLabel: target,
      points,
      lines: [{ path: [diagonal[0], diagonal.at(-1)], color: "var(--series-1)" }],
    }),
  );
}

function describeLogistic(target, { classes, counts, rowsUsed, separated }) {
  const right = counts.reduce((sum, row, i) => sum + row[i], 0);
  const rows = counts.map((row, i) => [
    String(classes[i]),
    ...row.map((count, j) => html(i === j ? "b" : "span", {}, String(count))),
  ]);
  return card(
    `Logistic fit of ${target}`,
    figures([formatPercent(right / rowsUsed), "of the fitted rows are classed right"]),
    dataTable("True against fitted classes", ["True ↓  fitted →", ...classes.map(String)], rows),
    separated && hint("The fields tell some rows' class with certainty, so some terms have no standard error."),
  );
}

function describeTerms({ terms, rowsUsed, rowsDropped, redundant, classes }) {
  const rows = terms.map((term) => [
    classes?.length > 2 ? `${term.class}: ${term.name}` : term.name,
    formatNumber(term.estimate),
    formatNumber(term.standardError),
    formatPValue(term.pValue),
  ]);
  return card(
    "Terms",
    dataTable("Terms of the regression", ["Term", "Estimate", "Std. error", "p"], rows),
    hint(
      `Fitted to ${formatCount(rowsUsed, "row")}`,
      rowsDropped > 0 ? `, leaving out ${rowsDropped} with gaps.` : ".",
      classes && ` Estimates are log odds${classes.length === 2 ? ` of ${classes[1]}` : ""} against ${classes[0]}.`,
      redundant?.length > 0 && ` Redundant, and left out: ${redundant.join(", ")}.`,
    ),
  );
}

export function regressionView(table) {
  const { numberFields, categoryFields } = table;
  const names = [...numberFields, ...categoryFields];
  if (names.length < 2) return { content: emptyState("A regression needs two columns of numbers or categories.") };

  const job = new JobBar();
  const output = html("div", { class: "split" });
  const target = menu("Target", names, numberFields.at(-1) ?? names[0], fit);
  const features = fieldPicker("From", names, fit);

  function fit() {
    const name = target.control.value;
    const isLinear = numberFields.includes(name);
    features.withhold(name);
    job.run({
      label: "Fitting",
      task: isLinear ? "fitLinear" : "fitLogistic",
      input: { source: table.source, target: name, features: features.chosen() },
      onStart: () => show(output),
      onDone: (result) =>
        show(output, (isLinear ? describeLinear : describeLogistic)(name, result), describeTerms(result)),
    });
  }

  fit();
  return {
    content: [html("div", { class: "controls" }, target, features.element), job.element, output],
    stop: () => job.stop(),
  };
}
