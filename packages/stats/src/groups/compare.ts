import { checkChoice, checkInteger, checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { printable, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { type Column, readTable } from "@ogive/kernel/internal/table";
import { constantData } from "../input/arguments.js";
import { holdsNumbers, readNumbers } from "../input/columns.js";
import { checkFlag, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { fieldsText, quoteLabel, levelText, recordsText, valueText } from "../text.js";
import { compareCounts } from "./compare-counts.js";
import { compareMeans, compareRanks } from "./compare-numbers.js";
import type { CompareGroupsOptions, Findings, GroupComparison } from "./comparison.js";
import { countTogether } from "./cross-tab.js";
import { checkField, type Grouping, groupRows, hasValue, membersOf } from "./grouping.js";

const CALLER = "compareGroups";
const METHODS = ["means", "ranks", "counts"] as const;
/** The most groups, and the most values of a target of categories. */
const MAX_LABELS = 300;

/** The groups of the rows that have both fields, less those under `minCount`, of which a note tells. */
function formGroups(by: Column, target: Column, rowCount: number, minCount: number): Grouping & { notes: string[] } {
  const all = groupRows(by, rowCount, hasValue(target));
  const sizes = membersOf(all).map(({ length }) => length);
  const small = all.labels.filter((_, i) => sizes[i] < minCount);
  if (small.length === 0) return { ...all, notes: [] };
  const listed = `${small.slice(0, 5).map(quoteLabel).join(", ")}${small.length > 5 ? ` and ${small.length - 5} more` : ""}`;
  const kept = groupRows(by, rowCount, (row) => all.codes[row] >= 0 && sizes[all.codes[row]] >= minCount);
  return { ...kept, notes: [`Left out the groups of under ${minCount} rows: ${listed}.`] };
}

function checkGroups(by: string, target: string, { labels }: Grouping, members: number[][]): void {
  if (labels.length < 2) {
    const found = labels.length === 0 ? "no group" : `only the group ${quoteLabel(labels[0])}`;
    const fault = `field ${show(by)} has ${found} to compare on ${show(target)}`;
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${fault}. Supply two or more groups, in rows that have both fields.`);
  }
  if (labels.length > MAX_LABELS) {
    const fault = `field ${show(by)} makes ${labels.length} groups, over ${MAX_LABELS}`;
    const remedy = "Group by a field of categories, or leave out the rare ones with minCount.";
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. ${remedy}`);
  }
  const lone = members.findIndex(({ length }) => length === 1);
  if (lone >= 0) {
    const fault = `the group ${quoteLabel(labels[lone])} of ${show(by)} has only row ${members[lone][0]}`;
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${fault}. Correct it, or leave out such groups with minCount: 2.`);
  }
}

function defaultMethod(target: Column, rowCount: number): GroupComparison["method"] {
  if (target.kind(rowCount) === "date") {
    const remedy = 'Compare a duration, or use method: "ranks", which gives its figures in milliseconds.';
    throw typeError("NOT_A_NUMBER", `${CALLER}: field ${show(target.name)} holds dates. ${remedy}`);
  }
  if (!holdsNumbers(CALLER, target, rowCount)) return "counts";
  return target.values.some((value) => value !== 0 && value !== 1 && !Number.isNaN(value)) ? "means" : "counts";
}

function tabulate(by: string, target: Column, grouping: Grouping): Findings {
  const outcomes = groupRows(target, grouping.codes.length, (row) => grouping.codes[row] >= 0);
  const { labels } = outcomes;
  if (labels.length < 2) throw constantData(CALLER, `the values of ${show(target.name)}`);
  if (labels.length > MAX_LABELS) {
    const fault = `field ${show(target.name)} has ${labels.length} different values, over ${MAX_LABELS} to count`;
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. Compare a field of numbers, or one of fewer categories.`);
  }
  return compareCounts(grouping.labels, labels, countTogether(CALLER, [by, target.name], grouping, outcomes));
}

function comparisonText({ target, by, level, labels, groups, test, effectSize, ...rest }: GroupComparison): string {
  const { name, ...figures } = test;
  return [
    `${show(target)} by ${show(by)}${labels ? `, with the labels ${valueText(labels)}` : ""}`,
    recordsText(groups, ["group", "count", "mean", "sampleStandardDeviation", "median", "shares"]),
    fieldsText(name, { ...figures, effectSize: effectSize.value }) + ` (${effectSize.name})`,
    `Pairs, b less a, at ${levelText(level)}: ${rest.pairTest}`,
    recordsText(rest.pairs, ["a", "b", "difference", "interval", "pValue", "differs"]),
    ...rest.notes,
  ].join("\n");
}

/**
 * Compares one field between groups of rows: a summary of each group, a test that fits the field, an effect size, and
 * which pairs differ. Rows with a gap in either field are left out.
 * @example compareGroups(penguins, { target: "body_mass_g", by: "species" }).pairs.filter((pair) => pair.differs);
 */
export function compareGroups<Row extends object>(
  rows: Iterable<Row>,
  options: CompareGroupsOptions<NoInfer<Row>>,
): GroupComparison {
  checkOptions(CALLER, options, ["target", "by", "method", "equalVariance", "minCount", ...LEVEL_OPTIONS]);
  const [target, by] = [checkField(CALLER, "target", options.target), checkField(CALLER, "by", options.by)];
  if (target === by) throw invalidOption(CALLER, "by", "another field than the target", by);
  const level = readLevel(CALLER, options);
  const pooled = checkFlag(CALLER, "equalVariance", options.equalVariance) ?? false;
  const minCount = checkInteger(CALLER, "minCount", options.minCount ?? 1, 1);
  const table = readTable(CALLER, rows, { only: [target, by] });
  const { rowCount } = table;
  if (rowCount === 0) throw rangeError("TOO_FEW_ROWS", `${CALLER}: there are no rows. Supply two or more groups.`);
  const [column, byColumn] = [table.require(CALLER, target), table.require(CALLER, by)];
  const method = checkChoice(CALLER, "method", options.method ?? defaultMethod(column, rowCount), METHODS);
  if (pooled && method !== "means") {
    throw rangeError(
      "INVALID_OPTION",
      `${CALLER}: equalVariance is for means, not ${method}. Leave it out, or use method: "means".`,
    );
  }
  const grouping = formGroups(byColumn, column, rowCount, minCount);
  const members = membersOf(grouping);
  checkGroups(by, target, grouping, members);

  let findings: Findings;
  if (method === "counts") findings = tabulate(by, column, grouping);
  else {
    const numbers = readNumbers(CALLER, column, rowCount, 'Use method: "counts" for categories.');
    const samples = grouping.labels.map((label, i) => ({
      label,
      values: Float64Array.from(members[i], (row) => numbers[row]),
    }));
    findings = method === "means" ? compareMeans(samples, level, pooled) : compareRanks(samples, level);
  }
  const { labels, groups, test, effectSize, pairTest } = findings;
  const pairs = findings.pairs.map((pair) => ({ ...pair, differs: pair.pValue < 1 - level }));
  const rowsDropped = groups.reduce((left, { count }) => left - count, rowCount);
  const notes = [...grouping.notes, ...findings.notes];
  return printable<GroupComparison>(
    {
      target,
      by,
      method,
      level,
      ...(labels && { labels }),
      groups,
      test,
      effectSize,
      pairTest,
      pairs,
      rowsDropped,
      notes,
    },
    comparisonText,
  );
}
