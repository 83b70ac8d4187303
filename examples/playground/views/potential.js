import { chart, seriesColor, swatch } from "../page/chart.js";
import { html, show } from "../page/dom.js";
import { formatCount, formatNumber } from "../page/format.js";
import { JobBar } from "../page/job.js";
import { card, checkBox, dataTable, hint, menu } from "../page/widgets.js";

const [EXAMPLE, OWN] = ["An example", "From the table"];

function describeFits({ points, fits, tooHighCount }, [xLabel, yLabel], isExample) {
  const picture = chart({
    label: "The energies and the fitted potentials",
    xLabel,
    yLabel,
    points: points.map((point) => ({ ...point, color: "var(--ink)" })),
    lines: fits.map(({ path }, i) => ({ path, color: seriesColor(i), width: i === 0 ? 3 : 1.3 })).reverse(),
  });
  const rows = fits.map(({ type, rSquared, parameters }, i) => [
    [swatch(i), type],
    rSquared.toFixed(5),
    Object.entries(parameters)
      .map(([name, value]) => `${name} ${formatNumber(value)}`)
      .join(", "),
  ]);
  return [
    card(
      `${fits[0].type} fits best`,
      picture,
      tooHighCount > 0 && hint(`Fitted, but too high on the wall to draw: ${formatCount(tooHighCount, "point")}.`),
      isExample && hint("These points are made up: a Morse curve with d0 4.75, r0 0.741 and a 1.94, plus noise."),
    ),
    card(
      "Pair potentials, best first",
      dataTable("The fitted potentials", ["Potential", "R²", "Parameters"], rows),
      hint("Each is a least-squares fit that needs no starting guess. They are ranked by AICc."),
    ),
  ];
}

export function potentialView(table) {
  const names = table.numberFields;
  const job = new JobBar();
  const output = html("div", { class: "split" });
  const looksLikeCurve = names.length === 2 && table.columns.length === 2;
  const curve = menu("Curve", names.length >= 2 ? [EXAMPLE, OWN] : [EXAMPLE], looksLikeCurve ? OWN : EXAMPLE, fit);
  const distance = menu("Distance", names, names[0], fit);
  const energy = menu("Energy", names, names[1], fit);
  const total = checkBox("Total energies: fit the level at long range too", false, fit);

  function fit() {
    const isExample = curve.control.value === EXAMPLE;
    for (const control of [distance, energy, total]) control.hidden = isExample;
    const fields = isExample ? ["distance (Å)", "energy (eV)"] : [distance.control.value, energy.control.value];
    job.run({
      label: "Fitting five potentials",
      task: "fitPotentials",
      input: isExample ? {} : { source: table.source, fields, asymptote: total.control.checked ? "fit" : 0 },
      onStart: () => show(output),
      onDone: (result) => show(output, describeFits(result, fields, isExample)),
    });
  }

  fit();
  return {
    content: [html("div", { class: "controls" }, curve, distance, energy, total), job.element, output],
    stop: () => job.stop(),
  };
}
