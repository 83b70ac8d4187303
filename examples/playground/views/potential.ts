import { chart, seriesColor, swatch } from "../page/chart.js";
import { type Content, html, show } from "../page/dom.js";
import { formatCount, formatFixed, formatNumber } from "../page/format.js";
import { JobBar } from "../page/job-bar.js";
import { noteList } from "../page/messages.js";
import { card, controls, dataTable, emptyState, hint, menu, textBox } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { PotentialResult } from "../worker/models.js";

const DETECT = "(detect)";

function drawFits({ points, fits, asymptote, distance, energy, tooHighCount }: PotentialResult): HTMLElement {
  const [best] = fits;
  const curves = fits.flatMap(({ path, converged }, i) =>
    converged || i === 0 ? [{ path, color: seriesColor(i), width: i === 0 ? 3 : 1.3 }] : [],
  );
  const level = {
    path: best.path.map(({ x }) => ({ x, y: asymptote })),
    color: "var(--muted)",
    width: 1,
    isDashed: true,
  };
  return card(
    best.converged ? `${best.type} fits best` : "No form converged",
    chart({
      ...{ label: "The energies and the fitted potentials", xLabel: distance, yLabel: energy },
      points: points.map((point) => ({ ...point, color: "var(--ink)" })),
      lines: [level, ...curves.reverse()],
    }),
    hint(
      `The dashed line is the level at long range, ${formatNumber(asymptote, 7)}.`,
      tooHighCount > 0 && ` Fitted, but too high on the wall to draw: ${formatCount(tooHighCount, "point")}.`,
    ),
  );
}

function describeFits({ fits }: PotentialResult): Content {
  const [best] = fits;
  const ranking = fits.map(({ type, converged, aicc, rSquared, parameters }, i) => [
    [swatch(i), type],
    formatFixed(converged && aicc !== null && best.aicc !== null ? aicc - best.aicc : null, 1),
    formatFixed(converged ? rSquared : null, 6),
    html(
      "span",
      { class: "wrap" },
      converged
        ? parameters.map(({ name, value }) => `${name}\u00a0${formatNumber(value, 5)}`).join(", ")
        : "did not converge",
    ),
  ]);
  const estimates = best.parameters.map(({ name, estimate, standardError, meaning }) => [
    [name, " ", html("span", { class: "muted" }, meaning)],
    estimate,
    standardError,
  ]);
  return [
    card(`${best.type} potential`, dataTable("Its parameters", ["Parameter", "Estimate", "Std. error"], estimates)),
    card(
      "All forms, best first",
      dataTable("The fitted potentials", ["Form", "ΔAICc", "R²", "Parameters"], ranking),
      hint("A ΔAICc under 2 is about as good as the best; over 10 is clearly worse."),
    ),
  ];
}

export const potentialView: View = (table) => {
  const names = table.numberFields;
  if (names.length < 2) {
    return { content: emptyState("A potential needs distances and energies. Try the sample “Hydrogen ion”.") };
  }
  const job = new JobBar();
  const output = html("div", { class: "split" });
  const [distance, energy] = ["Distance", "Energy"].map((label) => menu(label, [DETECT, ...names], DETECT, fit));
  const level = textBox("Level at long range", { name: "asymptote", placeholder: "0, or fit", size: 8 }, fit);
  const highest = textBox(
    "Highest energy",
    { name: "max-energy", type: "number", step: "any", placeholder: "any" },
    fit,
  );

  function fit(): void {
    const chosen = ({ value }: HTMLSelectElement): string | undefined => (value === DETECT ? undefined : value);
    const text = level.control.value.trim().toLowerCase();
    if (text !== "fit" && !Number.isFinite(Number(text))) {
      job.stop();
      show(output);
      return job.showError(new Error("The level at long range must be a number, or the word “fit”."));
    }
    job.run({
      ...{ label: "Fitting five potentials", source: table.source, task: "fitPotentials" },
      input: {
        distance: chosen(distance.control),
        energy: chosen(energy.control),
        asymptote: text === "fit" ? text : text === "" ? undefined : Number(text),
        maxEnergy: highest.control.value === "" ? undefined : highest.control.valueAsNumber,
      },
      onStart: () => show(output),
      onDone(result) {
        distance.control.value = result.distance;
        energy.control.value = result.energy;
        const tables = html("div", { class: "stack" }, describeFits(result));
        show(output, noteList(result.notes, "notes warnings"), drawFits(result), tables);
      },
    });
  }

  fit();
  const settings = controls([distance, energy, level, highest].map(({ element }) => element));
  return { content: [settings, job.element, output], stop: () => job.stop() };
};
