import { type Content, html } from "../page/dom.js";
import { formatCount, formatValue, formatWhole } from "../page/format.js";
import type { Outcomes } from "./outcomes.js";

/** How the guesses for cells hidden on purpose compare with what those cells hold. */
export function scoreTest(outcomes: Outcomes): Content {
  const [labels, numbers] = [
    { right: 0, count: 0, text: "labels are right" },
    { right: 0, count: 0, text: "numbers lie in their range" },
  ];
  for (const { row, column, value, interval } of outcomes.table.columns.flatMap((_, j) => outcomes.guesses(j))) {
    const truth = outcomes.table.get(row, column);
    if (truth === null || (interval && typeof truth === "string")) continue;
    const tally = interval ? numbers : labels;
    const isWithin = interval && Number(truth) >= interval[0] && Number(truth) <= interval[1];
    if (isWithin || formatValue(truth) === formatValue(value)) tally.right++;
    tally.count++;
  }
  const phrases = [labels, numbers]
    .filter(({ count }) => count > 0)
    .map(({ right, count, text }) => ` ${formatWhole(right)} of ${formatWhole(count)} ${text}.`);
  return [html("strong", {}, "Test result."), phrases];
}

/** What a download would hold. */
export function summariseFill(outcomes: Outcomes): { content: Content; filledCount: number } {
  const { guessed, ...decided } = outcomes.count();
  const filledCount = guessed + decided.accepted + decided.changed;
  const left = outcomes.table.gapCount - filledCount - decided.rejected - decided["held back"];
  const parts = Object.entries({ ...decided, "not guessed": left })
    .filter(([, count]) => count > 0)
    .map(([state, count]) => `${formatWhole(count)} ${state}`);
  const rest = parts.length > 0 && html("span", { class: "muted" }, ` ${parts.join(" · ")}`);
  return { filledCount, content: [html("strong", {}, `Filled ${formatCount(filledCount, "gap")}.`), rest] };
}

export function legend(): HTMLElement {
  const key = (mark: string, text: string): HTMLElement => html("span", {}, html("i", { class: `key ${mark}` }), text);
  const shortcuts = Object.entries({ N: "next", P: "previous", A: "accept", R: "reject", Enter: "change", Z: "undo" });
  const keys = shortcuts.map(([name, effect]) => html("span", {}, html("kbd", {}, name), ` ${effect}`));
  return html(
    "p",
    { class: "legend muted" },
    [key("filled", "guessed"), key("filled unsure", "unsure"), key("decided", "yours"), key("refused", "stays a gap")],
    html("span", { class: "keys" }, keys),
  );
}
