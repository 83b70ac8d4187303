// What looking for rules costs where there are none: the search against a whole fill, each a first call in its own process.
import { execFileSync } from "node:child_process";
import { fillMissing, Guesser } from "@ogive/infer";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";

/** Two hidden causes make the fields alike enough to keep the search busy. A twentieth of the cells are gaps. */
function makeRows(rowCount, fieldCount) {
  const random = createRandom(1);
  const forms = [
    (x) => Number(x.toFixed(2)),
    (x) => Number(Math.exp(x / 2).toFixed(3)),
    (x) => Math.round(20 + 3 * x),
    (x) => `k${Math.round(x)}`,
  ];
  return Array.from({ length: rowCount }, () => {
    const [a, b] = [randomNormal(random), randomNormal(random)];
    const cell = (j) => forms[j % 4]((a * (j % 3)) / 2 + b * (j % 2) + randomNormal(random));
    return Object.fromEntries(
      Array.from({ length: fieldCount }, (_, j) => [`f${j}`, random() < 0.05 ? null : cell(j)]),
    );
  });
}

function measure(job, rows) {
  const guesser = job === "search" ? new Guesser(rows) : undefined;
  // The types are inferred with or without rules.
  const fieldCount = guesser?.fields.length;
  const start = performance.now();
  const found = fieldCount ? guesser.rules() : fillMissing(rows, { rules: false });
  const milliseconds = performance.now() - start;
  if (fieldCount && found.length > 0) throw new Error(`A false rule: ${found[0].text}`);
  return milliseconds;
}

const [job, ...size] = process.argv.slice(2);
if (job === "search" || job === "fill") {
  console.log(measure(job, makeRows(...size.map(Number))));
} else {
  for (const shape of [[300, 8], [10_000, 10], [300, 200], ...(job === "--full" ? [[1_000_000, 12]] : [])]) {
    const [search, fill] = ["search", "fill"].map((each) =>
      Number(execFileSync(process.execPath, [process.argv[1], each, ...shape.map(String)], { encoding: "utf8" })),
    );
    const share = ((100 * search) / fill).toFixed(1);
    console.log(
      `${shape.join(" by ")}: search ${search.toFixed(0)} ms, fill without rules ${fill.toFixed(0)} ms, ${share}%`,
    );
  }
}
