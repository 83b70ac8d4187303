import {
  type Cell,
  type Display,
  escapeControls,
  formatCount,
  formatFacts,
  formatFixed,
  formatNumber,
  formatPValue,
  formatTable,
  PLAIN,
} from "@ogive/kernel/internal/text";
import type { Basis } from "./basis.js";
import { listEffects } from "./effects.js";
import type { RegressionModel, RegressionTerm, TermTest } from "./types.js";

/** What one kind of regression has to say about a fit. */
export interface Report {
  /** Such as "Linear regression of mass". */
  title: string;
  tables: { heading?: string; terms: readonly RegressionTerm[] }[];
  /** The name of exp(estimate), where that has a meaning. */
  ratio?: string;
  facts: [label: string, value: string][];
  remarks: string[];
}

/** With fewer clusters than this, clustered errors tend to be too small. */
const FEW_CLUSTERS = 20;
const BRIEF_TERMS = 12;

function stars(p: number | null): string {
  return p === null || p >= 0.05 ? "" : p < 0.001 ? "***" : p < 0.01 ? "**" : "*";
}

const formatStatistic = (value: number | null): Cell => (Math.abs(value ?? 0) < 1e6 ? formatFixed(value, 2) : value);

/** A table that ends in each line's p-value, and in its stars if any line has some. */
function testTable<Line extends { pValue: number | null }>(
  columns: readonly string[],
  lines: readonly Line[],
  cellsOf: (line: Line) => Cell[],
  display: Display,
): string {
  const marks = lines.some(({ pValue }) => stars(pValue)) ? [{ title: "", align: "left" as const }] : [];
  const rows = lines.map((line) => [...cellsOf(line), formatPValue(line.pValue), stars(line.pValue)]);
  return formatTable([...columns, "p", ...marks], rows, display);
}

function termTable(
  terms: readonly RegressionTerm[],
  level: number,
  ratio: string | undefined,
  display: Display,
): string {
  if (terms.every(({ standardError }) => standardError === null)) {
    return formatTable(
      ["term", "estimate"],
      terms.map(({ name, estimate }) => [name, estimate]),
      display,
    );
  }
  const share = `${formatNumber(100 * level)}%`;
  const columns = [
    "term",
    "estimate",
    "std. error",
    ...(ratio ? [ratio] : []),
    `${share} from`,
    "to",
    ratio ? "z" : "t",
  ];
  const cellsOf = ({ name, estimate, standardError, interval, statistic }: RegressionTerm): Cell[] => {
    const range = ratio ? [estimate, ...(interval ?? [])].map(Math.exp) : (interval ?? []);
    const shown = interval ? range : new Array<null>(ratio ? 3 : 2).fill(null);
    return [name, estimate, standardError, ...shown, formatStatistic(statistic)];
  };
  return testTable(columns, terms, cellsOf, display);
}

function wholeTable(tests: readonly TermTest[], display: Display): string {
  const columns = ["as a whole", "df", tests[0].test === "F" ? "F" : `${tests[0].test} χ²`];
  return testTable(columns, tests, ({ name, df, statistic }) => [name, df, formatStatistic(statistic)], display);
}

function errorRemarks({ errorType, clusters }: RegressionModel): string[] {
  if (!clusters) return errorType === "robust" ? ["Standard errors are robust to unequal variances (HC3)."] : [];
  const few = clusters.count < FEW_CLUSTERS ? " With so few, they may be too small." : "";
  return [`Standard errors are clustered by ${clusters.field}, in ${formatCount(clusters.count, "cluster")}.${few}`];
}

const titleOf = ({ rowsUsed }: RegressionModel, { title }: Report): string =>
  escapeControls(`${title}, on ${formatCount(rowsUsed, "row")}`);

export function formatReport(model: RegressionModel, basis: Basis, report: Report, display: Display): string {
  const { tables, ratio, facts } = report;
  const bold = (text: string): string => display.paint("bold", escapeControls(text));
  const terms = tables.flatMap((table) => table.terms);
  // Where each feature has one coefficient, the table of terms has tested them all.
  const tests =
    tables.length > 1 || listEffects(basis).some((effect) => effect.terms.length > 1) ? model.termTests : [];
  const tested = tests.filter(({ pValue }) => pValue !== null);
  const references = Object.entries(model.reference).map(([name, level]) => `${name}=${level}`);
  const remarks = [
    ...([...terms, ...tested].some(({ pValue }) => stars(pValue)) ? ["* p < 0.05   ** p < 0.01   *** p < 0.001"] : []),
    ...(ratio && terms.some(({ interval }) => interval) ? [`Each interval is that of the ${ratio}.`] : []),
    ...(references.length > 0 ? [`Levels are compared with ${references.join(", ")}.`] : []),
    ...(basis.fields.some(({ isDate, levels }) => isDate && !levels) ? ["A date counts days from 1970."] : []),
    ...errorRemarks(model),
    ...report.remarks,
  ];
  return [
    bold(titleOf(model, report)),
    ...tables.map(
      ({ heading, terms }) => (heading ? `${bold(heading)}\n` : "") + termTable(terms, model.level, ratio, display),
    ),
    tested.length > 0 && wholeTable(tests, display),
    formatFacts(facts, display),
    remarks.map((line) => display.paint("dim", escapeControls(line))).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The first few terms and the main figure. It runs no tests, so printing a model costs nothing. */
export function formatBrief(model: RegressionModel, report: Report): string {
  const [{ heading, terms }] = report.tables;
  const shown = terms.slice(0, BRIEF_TERMS);
  const others = report.tables.length * terms.length - shown.length;
  return [
    titleOf(model, report),
    heading && escapeControls(heading),
    testTable(
      ["term", "estimate", "std. error"],
      shown,
      (term) => [term.name, term.estimate, term.standardError],
      PLAIN,
    ),
    others > 0 && `and ${formatCount(others, "more term")}, which summary() shows`,
    report.facts[0].join(" "),
  ]
    .filter(Boolean)
    .join("\n");
}
