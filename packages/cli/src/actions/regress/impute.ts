import { Guesser, imputeMultiple } from "@ogive/infer";
import { poolEstimates } from "@ogive/learn";
import { pooledTable } from "@ogive/learn/internal";
import type { Input } from "../../input/index.js";
import { noteDoubts } from "../../judgement/regression-notes.js";
import { fitRegression, type Kind, type Options } from "../../judgement/regression.js";
import { note } from "../../output/messages.js";
import { formatCount } from "../../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../../output/print.js";
import { formatTable } from "../../output/table.js";
import { noteFields } from "../model-report.js";

const TITLES = { linear: "Linear", logistic: "Logistic", poisson: "Poisson" };

/** The model's fields that have gaps. Weights, exposures and clusters describe the study's design, and are never made up. */
export function fieldsToImpute({ rows }: Input, options: Options): { name: string; gaps: number }[] {
  const { target, features, ignore, weights, exposure, standardErrors } = options;
  const design = [weights, exposure, typeof standardErrors === "object" && standardErrors.cluster];
  return new Guesser(rows, { ignore }).fields
    .filter(({ name, type, count }) => {
      const isFeature =
        features?.includes(name) ?? !(design.includes(name) || type === "identifier" || type === "list");
      return count > 0 && count < rows.length && (name === target || isFeature);
    })
    .map(({ name, count }) => ({ name, gaps: rows.length - count }));
}

/** Fits the model to each of several imputed tables, and prints the pooled coefficients. */
export async function reportPooled(
  kind: Kind,
  input: Input,
  options: Options,
  imputed: ReturnType<typeof fieldsToImpute>,
  flags: { imputations?: number; seed?: number; json?: boolean },
): Promise<void> {
  const { target, ignore, categories = [], level } = options;
  const fields = imputed.map(({ name }) => name);
  const tables = imputeMultiple(input.rows, {
    ...{ fields, ignore, count: flags.imputations, seed: flags.seed },
    types: Object.fromEntries(categories.map((name) => [name, "category"])),
  });
  // Imputed labels may change which level comes first, and with it what each term means.
  const first = fitRegression(kind, tables[0], options);
  const fixed = { ...options, reference: { ...first.reference, ...options.reference } };
  const fits = [first, ...tables.slice(1).map((rows) => fitRegression(kind, rows, fixed))];
  noteDoubts(first, options, note);
  const gaps = imputed.reduce((sum, field) => sum + field.gaps, 0);
  noteFields(`Imputed ${formatCount(gaps, "gap")}, ${tables.length} times, in`, fields);
  const pooled = poolEstimates(fits, { level });
  const { terms, count, level: pooledLevel } = pooled;
  // A standard error from m imputations is off by about the missing information over the root of 2(m - 1). This keeps that to a tenth.
  const wanted = Math.ceil(1 + 50 * Math.max(...terms.map((term) => term.missingInformation ?? 0)) ** 2);
  if (wanted > count) note(`So much is missing that the errors would be steadier with --imputations ${2 * wanted}.`);
  if (flags.json) return printJson({ model: kind, target, imputations: count, imputed, level: pooledLevel, terms });

  const references = Object.entries(first.reference).map(([name, label]) => `${name} = ${String(label)}`);
  await printBlocks(
    heading(`${TITLES[kind]} regression of ${target}, pooled over ${count} imputations`),
    formatTable(...pooledTable(pooled)),
    remark(
      ...("classes" in first ? [`Estimates are log-odds against ${target} = ${String(first.classes[0])}.`] : []),
      ...(kind === "poisson" ? ["Estimates are logarithms of rate ratios."] : []),
      ...(references.length > 0 ? [`Compared with ${references.join(", ")}.`] : []),
      "The errors allow for the gaps, if the other fields account for why values are missing.",
    ),
  );
}
