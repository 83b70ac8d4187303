import type { IgnoredField, LearnModels } from "@ogive/learn";
import { formatCount } from "../output/numbers.js";
import { type Note, noteNames } from "./notes.js";

const REASONS: Record<IgnoredField["reason"], string> = {
  identifier: "Left out as identifiers",
  "too many categories": "Left out for over 1,000 categories",
  list: "Left out as lists",
  empty: "Left out as empty",
};

/** Says what a fit left out, and what should not be trusted in it. */
export function noteDoubts(
  model: LearnModels["linear" | "logistic" | "poisson"],
  { weights, ridge }: { weights?: unknown; ridge?: number },
  note: Note,
): void {
  for (const [reason, what] of Object.entries(REASONS)) {
    noteNames(
      note,
      what,
      model.ignored.filter((entry) => entry.reason === reason).map(({ field }) => field),
    );
  }
  noteNames(note, "Set aside as constant, or determined by earlier terms", model.redundant);
  const cause = weights === undefined ? "a gap" : "a gap or a weight of zero";
  if (model.rowsDropped > 0) note(`Left out ${formatCount(model.rowsDropped, "row")} with ${cause}.`);
  if (ridge) note("A penalised fit has no standard errors.");
  if (!("separated" in model) || model.converged) return;
  if (!model.separated) {
    return note(`The fit had not converged after ${model.iterations} steps. Try --ridge 1, or fewer features.`);
  }
  const effect =
    "classes" in model ? "tell some rows' class with certainty" : "pick out rows whose counts are all zero";
  noteNames(note, `The features ${effect}, so these terms diverge`, model.diverging);
  const mayBeReference =
    Object.keys(model.reference).length > 0 && model.diverging.some((key) => key.endsWith("(Intercept)"));
  const remedy = mayBeReference
    ? "If a reference level is the cause, choose another with --reference. Or pass"
    : "Pass";
  note(`Their estimates are merely large, and have no standard errors. ${remedy} --ridge 1 for finite ones.`);
}
