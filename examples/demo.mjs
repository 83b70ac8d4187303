// The main job: fill the gaps in a table of penguins, and say how sure each guess is and why.
import { fileURLToPath } from "node:url";
import { fillMissing, Guesser, readCsv } from "../packages/ogive/dist/index.mjs";

const { rows } = readCsv(fileURLToPath(new URL("../datasets/penguins.csv", import.meta.url)));
const cells = [];
fillMissing(rows, { onFill: (cell) => cells.push(cell) });

const percent = (share) => (share > 0.99 ? "99%+" : `${Math.round(100 * share)}%`);
const brief = (value) => (typeof value === "number" && !Number.isInteger(value) ? value.toFixed(1) : String(value));
const sureness = ({ confidence, interval }) =>
  interval ? interval.map((end) => end.toFixed(end > 100 ? 0 : 1)).join(" to ") : `${percent(confidence)} sure`;
// Rows are counted from 1 here, as people count them.
const support = ({ neighbors }) => neighbors.slice(0, 3).map(({ index }) => index + 1);

function printTable(lines) {
  const widths = lines[0].map((_, j) => Math.max(...lines.map((line) => String(line[j]).length)));
  for (const line of lines)
    console.log(`  ${line.map((cell, j) => String(cell).padEnd(widths[j])).join("  ")}`.trimEnd());
}

console.log(`\ndatasets/penguins.csv has ${rows.length} penguins and ${cells.length} gaps. ogive filled them:\n`);
printTable([
  ["row", "field", "guess", "how sure", "similar rows"],
  ...cells.map((cell) => [cell.row + 1, cell.field, brief(cell.value), sureness(cell), support(cell).join(", ")]),
]);
console.log("\nA range holds the truth 9 times in 10.");

const surest = cells.filter(({ field }) => field === "sex").reduce((a, b) => (b.confidence > a.confidence ? b : a));
const describe = (index) => Object.values(rows[index]).map((value) => value ?? "?");
console.log(`\nWhy is row ${surest.row + 1} ${surest.value}? These penguins are the most like it:\n`);
printTable([
  ["row", "species", "island", "beak", "depth", "flipper", "mass", "sex", "weight in guess"],
  [surest.row + 1, ...describe(surest.row), ""],
  ...surest.neighbors.slice(0, 4).map(({ index, weight }) => [index + 1, ...describe(index), percent(weight)]),
]);

const guesser = new Guesser(rows);
const telling = Object.entries(guesser.importance("sex")).slice(0, 3);
const { score, baseline } = guesser.evaluate("sex");
console.log(
  `\nWhat tells most about sex: ${telling.map(([field, share]) => `${field} ${percent(share)}`).join(", ")}.`,
);
console.log(`On penguins that it has not seen, ogive gets it right ${percent(score)} of the time.`);
console.log(`Always giving the commonest answer would get ${percent(baseline)}.`);
console.log(
  "\nNow try a file of your own:\n\n  node packages/ogive/dist/cli/ogive.js fill yours.csv -o filled.csv --report why.csv\n",
);
