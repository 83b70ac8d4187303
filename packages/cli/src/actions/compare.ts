import { type ComparedPair, compareGroups, type GroupComparison } from "@ogive/stats";
import { labelText, levelText } from "@ogive/stats/internal";
import type { CommonFlags } from "../frame/command.js";
import { reword } from "../frame/errors.js";
import { type InputFlags, readInput, resolveField } from "../input/index.js";
import { slipError } from "../input/strays.js";
import { note } from "../output/messages.js";
import { formatCount, formatNumber, formatPercent, formatPValue, formatterFor } from "../output/numbers.js";
import { heading, printBlocks, printJson, remark } from "../output/print.js";
import { type Cell, formatFacts, formatTable, type TableColumn } from "../output/table.js";

interface Flags extends CommonFlags, InputFlags {
  target: string;
  by: string;
  method?: GroupComparison["method"];
  equalVariance?: boolean;
  minCount?: number;
  level: number;
}

const MOST_PAIRS = 30;
const MOST_LABELS = 12;

const left = (title: string): TableColumn => ({ title, align: "left" });

function numbersTable({ by, level, method, groups }: GroupComparison): string {
  const spell = formatterFor(Math.min(...groups.map(({ min }) => min!)), Math.max(...groups.map(({ max }) => max!)));
  if (method === "ranks") {
    return formatTable(
      [left(by), "rows", "min", "25%", "median", "75%", "max"],
      groups.map(({ group, count, min, q1, median, q3, max }) => [
        labelText(group),
        count,
        ...[min, q1, median, q3, max].map(spell),
      ]),
    );
  }
  return formatTable(
    [left(by), "rows", "mean", `${levelText(level)} from`, "to", "sd", "median"],
    groups.map(({ group, count, mean, interval = [], sampleStandardDeviation, median }) => [
      labelText(group),
      count,
      ...[mean, ...interval].map(spell),
      sampleStandardDeviation,
      spell(median),
    ]),
  );
}

function countsTable({ by, labels = [], groups }: GroupComparison): string {
  const shown = labels.slice(0, MOST_LABELS);
  if (shown.length < labels.length) note(`The table shows ${MOST_LABELS} of ${labels.length} values. --json has all.`);
  return formatTable(
    [left(by), "rows", ...shown.map((label): TableColumn => ({ title: labelText(label), align: "right" }))],
    groups.map(({ group, count, counts = [], shares = [] }) => [
      labelText(group),
      count,
      ...shown.map((_, j) => `${counts[j]} ${`(${formatPercent(shares[j])})`.padStart(8)}`),
    ]),
  );
}

function testFacts({ test, effectSize }: GroupComparison): string {
  const df = [test.df ?? []].flat().map((value) => formatNumber(value));
  return formatFacts([
    ["test", test.name],
    ["statistic", test.statistic],
    ...(df.length > 0 ? [["degrees of freedom", df.join(" and ")] as const] : []),
    ["p", formatPValue(test.pValue)],
    [effectSize.name, effectSize.value],
  ]);
}

function pairsTable({ method, level, labels = [] }: GroupComparison, pairs: readonly ComparedPair[]): string {
  const figure = { means: "mean", ranks: "median", counts: `share of ${labelText(labels[1])}` }[method];
  const [{ difference, interval }] = pairs;
  const titles = [
    ...(difference === undefined ? [] : [`difference in ${figure}`]),
    ...(interval ? [`${levelText(level)} from`, "to"] : []),
  ];
  const rows = pairs.map((pair): Cell[] => [
    labelText(pair.b),
    labelText(pair.a),
    ...(difference === undefined ? [] : [method === "counts" ? formatPercent(pair.difference) : pair.difference]),
    ...(pair.interval ?? []),
    formatPValue(pair.pValue),
    pair.differs ? { value: "yes", style: "bold" } : { value: "no", style: "dim" },
  ]);
  return formatTable([left("group"), left("against"), ...titles, "p", "differs"], rows);
}

function pairBlocks(result: GroupComparison): string[] {
  const { pairs, pairTest, level } = result;
  const threshold = `at p under ${formatNumber(1 - level)}`;
  const differing = pairs.filter(({ differs }) => differs).length;
  const isCut = pairs.length > MOST_PAIRS;
  const shown = isCut ? pairs.toSorted((a, b) => a.pValue - b.pValue).slice(0, MOST_PAIRS) : pairs;
  const verdict =
    pairs.length === 1
      ? [`The groups ${differing > 0 ? "differ" : "show no clear difference"} ${threshold}.`]
      : [
          `Pairs that differ ${threshold}: ${differing} of ${pairs.length}.`,
          `${pairTest}: p allows for the number of pairs.`,
        ];
  const cut = isCut ? [`These are the ${MOST_PAIRS} with the least p. --json has all.`] : [];
  return [pairsTable(result, shown), remark(...verdict, ...cut)];
}

export async function run(file: string, flags: Flags): Promise<void> {
  const input = await readInput(file, flags);
  input.notes.forEach(note);
  const [target, by] = [resolveField(input, flags.target), resolveField(input, flags.by)];
  const { method, equalVariance, minCount, level } = flags;
  const stray = input.strays.get(target);
  if (stray && method !== "counts" && (stray.isSlip || method !== undefined)) {
    throw slipError(target, stray, [["--method counts", "if the column holds labels"]]);
  }
  const result = compareGroups(input.rows, { target, by, method, equalVariance, minCount, level });
  for (const text of result.notes) note(reword(text));
  const dropped = result.rowsDropped > 0 ? `, ${result.rowsDropped} left out` : "";
  const size = `${formatCount(input.rows.length - result.rowsDropped, "row")}${dropped}`;
  if (flags.plot !== undefined) await (await import("../plots/compare.js")).drawComparison(flags.plot, result, size);
  if (flags.json) return printJson(result);
  await printBlocks(
    heading(`${target} by ${by}: ${size}`),
    result.method === "counts" ? countsTable(result) : numbersTable(result),
    testFacts(result),
    ...pairBlocks(result),
  );
}
