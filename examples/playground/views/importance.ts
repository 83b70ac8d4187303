import { type Content, html, show } from "../page/dom.js";
import { formatFixed, formatPercent } from "../page/format.js";
import { JobBar } from "../page/job-bar.js";
import { bars, card, controls, emptyState, figures, hint, menu } from "../page/widgets.js";
import type { View } from "../page/workbench.js";
import type { Weighing } from "../worker/checks.js";

const MAX_BARS = 25;

function describeScore({ metric, score, baseline }: Weighing): Content {
  const [own, blind] = [score, baseline].map((x) => (metric === "accuracy" ? formatPercent(x) : formatFixed(x, 3)));
  if (metric === "accuracy") return figures([own, "guessed right"], [blind, "by always giving the commonest value"]);
  return figures([own, "R², where 1 is perfect"], [blind, "by always giving the mean"]);
}

function describeShares(field: string, { shares, isUseful }: Weighing): Content {
  if (!isUseful) {
    const warning = `The other fields guess ${field} little or no better than a blind guess does, so none is shown as mattering.`;
    return html("p", { class: "doubt" }, warning);
  }
  const rest = shares.length > MAX_BARS && ` The first ${MAX_BARS} of ${shares.length} are shown.`;
  return [
    shares.length > 0 && bars(shares.slice(0, MAX_BARS), shares[0][1] || 1),
    hint("Each field's share in the guesses. It says nothing of cause.", rest),
  ];
}

export const importanceView: View = (table) => {
  const names = table.fields();
  if (names.length < 2) return { content: emptyState("It takes two columns to guess one from another.") };
  const job = new JobBar();
  const output = html("div", { class: "split" });
  const usable = table.columns.filter(({ name }) => names.includes(name));
  const gappiest = usable.reduce((most, column) => (column.gapCount > most.gapCount ? column : most));
  const first = gappiest.gapCount > 0 ? gappiest.name : (table.categoryFields[0] ?? names.at(-1));
  const target = menu("Field to guess", names, first, weigh);

  function weigh(): void {
    const field = target.control.value;
    const method = hint("Known values were hidden, a part at a time, and guessed from the other rows.");
    job.run({
      ...{ label: "Weighing the fields", source: table.source, task: "weigh", input: { field } },
      onStart: () => show(output),
      onDone: (result) =>
        show(
          output,
          card(`What ${field} is guessed from`, describeShares(field, result)),
          card("How well it can be guessed", describeScore(result), method),
        ),
    });
  }

  weigh();
  return { content: [controls(target.element), job.element, output], stop: () => job.stop() };
};
