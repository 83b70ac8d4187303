import { html, show } from "../page/dom.js";
import { formatPercent } from "../page/format.js";
import { JobBar } from "../page/job.js";
import { bars, card, figures, hint, menu } from "../page/widgets.js";

const MAX_BARS = 25;

function describeScore({ metric, score, baseline }) {
  if (metric === "accuracy") {
    return figures(
      [formatPercent(score), "guessed right"],
      [formatPercent(baseline), "by always giving the commonest value"],
    );
  }
  return [figures([score.toFixed(3), "R²"]), hint("1 is perfect, and 0 is no better than always giving the mean.")];
}

export function importanceView(table) {
  const job = new JobBar();
  const output = html("div", { class: "split" });
  const names = table.columns.map(({ name }) => name);
  const gappiest = table.columns.reduce((most, column) => (column.gapCount > most.gapCount ? column : most));
  const first = gappiest.gapCount > 0 ? gappiest.name : (table.categoryFields[0] ?? names.at(-1));
  const target = menu("Field to guess", names, first, weigh);

  function weigh() {
    const field = target.control.value;
    job.run({
      label: "Weighing the fields",
      task: "weigh",
      input: { source: table.source, field },
      onStart: () => show(output),
      onDone({ shares, evaluation }) {
        const rest = shares.length > MAX_BARS && ` The first ${MAX_BARS} of ${shares.length} are shown.`;
        show(
          output,
          card(
            `What ${field} is guessed from`,
            shares.length > 0 && bars(shares.slice(0, MAX_BARS), shares[0][1] || 1),
            hint("Each field's share in deciding which rows are similar. It says nothing of cause.", rest),
          ),
          card(
            "How well it can be guessed",
            describeScore(evaluation),
            hint("Known values were hidden, a part at a time, and guessed from the other rows."),
          ),
        );
      },
    });
  }

  weigh();
  return { content: [html("div", { class: "controls" }, target), job.element, output], stop: () => job.stop() };
}
