import { digitsFor } from "@ogive/kernel/internal/text";
import type { PotentialFit } from "@ogive/potentials";
import { formatCount, formatFixed, formatNumber } from "../../output/numbers.js";
import { heading, remark } from "../../output/print.js";
import { formatFacts, formatTable } from "../../output/table.js";

const MEANINGS: Record<string, string> = {
  d0: "depth of the well",
  epsilon: "depth of the well",
  r0: "distance of the minimum",
  sigma: "distance at zero energy",
  a: "steepness",
  b: "steepness",
  asymptote: "energy of the separated pair",
};

function parametersOf({ potential }: PotentialFit): [string, number][] {
  return Object.entries(potential.toJSON()).filter((entry): entry is [string, number] => entry[0] !== "type");
}

export function formatRanking(fits: readonly PotentialFit[]): string[] {
  const least = fits[0].aicc;
  const rows = fits.map((fit) => [
    fit.type,
    fit.converged && fit.aicc !== null && least !== null ? formatFixed(fit.aicc - least, 1) : null,
    fit.rss,
    formatFixed(fit.rSquared, 6),
    fit.converged
      ? parametersOf(fit)
          .map(([name, value]) => `${name} ${formatNumber(value, 5)}`)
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
  const parameters = parametersOf(fit);
  const isAsymptoteFitted = "asymptote" in fit.standardErrors;
  if (isAsymptoteFitted) parameters.push(["asymptote", fit.asymptote]);
  const rows = parameters.map(([name, value]) => {
    const error = fit.standardErrors[name as "d0"];
    return [name, formatNumber(value, digitsFor(value, error, 6)), formatNumber(error, 2), MEANINGS[name]];
  });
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
