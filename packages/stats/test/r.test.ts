// Expected values: base R 4.2, by fixtures/make-r-cases.R. R_CASES names a larger file from that script.
import * as stats from "@ogive/stats";
import { test } from "vitest";
import { readJson } from "./accuracy.js";
import { expectClose } from "./close.js";

const { samples, cases } = readJson(process.env.R_CASES ?? new URL("fixtures/r-cases.json", import.meta.url));

const revive = (arg) => samples[arg.sample] ?? (arg.normal ? stats.normalDistribution(...arg.normal) : arg);

/** R gets these tests' p-values as 1 less a sum, so they hold no digits below about 1e-13. */
const subtractsFromOne = (call, args) => call === "kolmogorovSmirnovTest" || args.at(-1).method === "kendall";

test.each([...new Set(cases.map(({ call }) => call))])("%s agrees with R to 1e-9", (name) => {
  cases.forEach(({ call, args, expected }, i) => {
    if (call !== name) return;
    const result = stats[call](...args.map(revive));
    // The floor is for results that are 0 but for rounding.
    expectClose(result, expected, 1e-9, 1e-12, `case ${i}`);
    if (expected.pValue === undefined || subtractsFromOne(call, args)) return;
    expectClose(result.pValue, expected.pValue, 1e-9, 1e-300, `the p-value of case ${i}`);
  });
});
