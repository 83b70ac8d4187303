import { type Content, html } from "../page/dom.js";
import { formatPercent, formatValue } from "../page/format.js";
import { type CellLook, plainLook } from "../page/grid.js";
import { message } from "../page/messages.js";
import { hint } from "../page/widgets.js";
import type { Cell } from "../protocol.js";
import type { Filling } from "../worker/guesses.js";
import { describeCertainty, placeHeading } from "./explanation.js";
import type { Outcomes } from "./outcomes.js";

export function lookOf(outcomes: Outcomes, row: number, column: number): CellLook {
  const outcome = outcomes.at(row, column);
  if (!outcome) return plainLook(outcomes.table, row, column);
  const { state, value } = outcome;
  const guess = outcomes.guessAt(row, column);
  const text = formatValue(value ?? guess?.value);
  if (state !== "guessed") return { text, mark: value === null ? "refused" : "decided", label: `${text}, ${state}` };
  if (guess?.doubt) return { text, mark: "filled unsure", label: `${text}, an unsure guess` };
  return { text, mark: "filled", label: `${text}, guessed` };
}

function whyStillGap(outcomes: Outcomes, { row, column }: Cell, filling: Filling | undefined): Content {
  if (outcomes.table.isLeftAlone(column)) return "It stays a gap, because this column is left alone.";
  if (!filling) return "It has not been guessed yet.";
  if (filling.longGaps[column].includes(row)) {
    return `It stays a gap, because its run of gaps is longer than your limit of ${outcomes.workbench.series.maxGap}.`;
  }
  const reason = filling.reasons[column];
  if (reason === undefined) return "It stays a gap, because it belongs to a formula, a merged cell or a remark.";
  return message(
    `It stays a gap, because this column is not filled: ${reason} A type set in its header asks for guesses.`,
  );
}

/** What a cell holds and why, in a few lines. There is a `filling` once the guesser has finished. */
export function summariseCell(outcomes: Outcomes, cell: Cell, filling: Filling | undefined): Content {
  const { table, workbench } = outcomes;
  const { row, column } = cell;
  const [known, outcome, guess] = [table.get(row, column), outcomes.at(row, column), outcomes.guessAt(row, column)];
  const heading = placeHeading(table, cell);
  if (!outcome && known === null) {
    return [heading, html("p", { class: "value" }, "A gap"), html("p", {}, whyStillGap(outcomes, cell, filling))];
  }
  if (!outcome) {
    const advice = "This value is from the file. Select a marked cell to see its guess, or a header to set its type.";
    return [heading, html("p", { class: "value" }, formatValue(known)), hint(advice)];
  }
  const { state } = outcome;
  const { text, mark } = lookOf(outcomes, row, column);
  const threshold = `it is less sure than your threshold of ${formatPercent(workbench.minConfidence)}`;
  const heldFor = guess && outcomes.isBelowThreshold(guess) ? threshold : "unsure guesses are held back";
  return [
    heading,
    html("p", { class: "value" }, html("mark", { class: mark }, text), " ", html("small", {}, state)),
    state === "held back" && html("p", {}, `It stays a gap unless you accept it: ${heldFor}.`),
    state === "rejected" && html("p", {}, "It stays a gap, because you rejected the guess."),
    guess && state === "changed" && html("p", {}, "The guess was ", html("b", {}, formatValue(guess.value)), "."),
    guess && state !== "changed" && describeCertainty(guess, table.columns[column]),
    guess?.doubt !== undefined && state !== "changed" && html("p", { class: "doubt" }, guess.doubt),
    known !== null && html("p", {}, "The hidden value is ", html("strong", {}, formatValue(known)), "."),
  ];
}
