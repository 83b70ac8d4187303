import { formatCount, formatFixed, formatNumber } from "./numbers.js";
import { escapeControls } from "./width.js";

const MOST_LINES = 12;

/** Enough digits for a value to show its standard error, and at least `least`. */
export function digitsFor(value: number, error: number | null | undefined, least: number): number {
  return error ? Math.min(12, Math.max(least, Math.ceil(Math.log10(Math.abs(value) / error)) + 2)) : least;
}

/** The printed form of a fit of some named parameters. */
export function formatParameters(
  title: string,
  parameters: Readonly<Record<string, number>>,
  fit: {
    standardErrors: Readonly<Partial<Record<string, number | null>>>;
    rowsUsed: number;
    rSquared: number | null;
    converged: boolean;
  },
): string {
  const lines = Object.entries(parameters).map(([name, value]) => {
    const error = fit.standardErrors[name];
    return `  ${name} = ${formatNumber(value, digitsFor(value, error, 4))}${error == null ? "" : ` ± ${formatNumber(error, 2)}`}`;
  });
  if (lines.length > MOST_LINES) lines.push(`  and ${lines.splice(MOST_LINES).length} more`);
  const outcome = fit.converged ? `R² ${formatFixed(fit.rSquared, 4)}` : "did not converge";
  return [`${title}, on ${formatCount(fit.rowsUsed, "row")}: ${outcome}`, ...lines].map(escapeControls).join("\n");
}
