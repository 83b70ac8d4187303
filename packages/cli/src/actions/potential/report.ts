import type { PotentialFit } from "@ogive/potentials";
import { parametersOf } from "../../judgement/potential.js";
import { formatCount, formatFixed, formatNumber } from "../../output/numbers.js";
import { heading, remark } from "../../output/print.js";
import { formatFacts, formatTable } from "../../output/table.js";

export function formatRanking(fits: readonly PotentialFit[]): string[] {
  const least = fits[0].aicc;
  const rows = fits.map((fit) => [
    fit.type,
    fit.converged && fit.aicc !== null && least !== null ? formatFixed(fit.aicc - least, 1) : null,
    fit.rss,
    formatFixed(fit.rSquared, 6),
    fit.converged
      ? parametersOf(fit)
          .filter(({ name }) => name !== "asymptote")
          .map(({ name, value }) => `${name} ${formatNumber(value, 5)}`)
          .join(", ")
      : { value: "did not converge", style: "dim" as const },
  ]);
  const hasAicc = fits.every((fit) => fit.aicc !== null);
  return [
    heading(`Five forms on ${formatCount(fits[0].rowsUsed, "point")}, best first`),
    formatTable(["form", "ΔAICc", "squared error", "R²", { title: "parameters", maxWidth: 60 }], rows),
    remark(
      hasAicc
        ? "A ΔAICc under 2 is about as good as the best; over 10 is clearly worse."
        : "There are too few points for AICc, so the order is by squared error.",
    ),
  ];
}

export function formatFit(fit: PotentialFit): string[] {
  const isAsymptoteFitted = "asymptote" in fit.standardErrors;
  const rows = parametersOf(fit).map(({ name, estimate, standardError, meaning }) => [
    name,
    estimate,
    standardError,
    meaning,
  ]);
  return [
    heading(`${fit.type} potential${fit.converged ? "" : " (did not converge)"}`),
    formatTable(["parameter", "estimate", "std. error", "meaning"], rows),
    formatFacts([
      ["points", fit.rowsUsed],
      ...(isAsymptoteFitted ? [] : [["asymptote", String(fit.asymptote)] as const]),
      ["squared error", fit.rss],
      ["R²", formatFixed(fit.rSquared, 6)],
    ]),
  ];
}
