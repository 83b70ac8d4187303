import { ruleText } from "../rules/text.js";
import type { Guess } from "../types.js";
import type { Judge } from "./judge.js";
import type { Suspect } from "./types.js";

/** What a right value is multiplied by when it is written in another unit. */
const UNITS: [factor: number, larger: string, smaller: string][] = [
  [2.20462, "kilograms", "pounds"],
  [2.54, "inches", "centimetres"],
  [1.60934, "miles", "kilometres"],
  [3.28084, "metres", "feet"],
  [12, "years", "months"],
  [60, "minutes", "seconds"],
];

export const FAR_OUT = "lies far from the field's other values";

type Slip = [mend: (value: number) => number, reason: string];

const DECIMAL_SLIPS = [10, 100, 1000, 1e6].flatMap((factor): Slip[] => [
  [(value) => value / factor, `looks ${factor} times too large`],
  [(value) => value * factor, `looks ${factor} times too small`],
]);
const OTHER_SLIPS: Slip[] = [
  [(value) => -value, "looks to have the wrong sign"],
  [(value) => (value - 32) / 1.8, "would fit if it were Fahrenheit among Celsius"],
  [(value) => value * 1.8 + 32, "would fit if it were Celsius among Fahrenheit"],
  ...UNITS.flatMap(([factor, larger, smaller]): Slip[] => [
    [
      (value) => value / factor,
      `is about ${+factor.toFixed(2)} times too large, as ${smaller} among ${larger} would be`,
    ],
    [
      (value) => value * factor,
      `is about ${+factor.toFixed(2)} times too small, as ${larger} among ${smaller} would be`,
    ],
  ]),
];

/** The slip that best turns an expected number into the value, if one does and the value is well off without it. */
function findSlip(value: number, [low, high]: [number, number], name: string, isOutlier: boolean): string | undefined {
  const middle = low / 2 + high / 2;
  const half = Math.max((high - low) / 2, Math.abs(middle) / 200);
  // Where the interval is wide beside its middle, nearly any factor would fit.
  if (Math.abs(value - middle) < 2 * half || (half > 0.7 * Math.abs(middle) && !isOutlier)) return undefined;
  const isApt = ([, reason]: Slip): boolean => /temp|celsius|fahrenheit/i.test(name) || !reason.includes("Celsius");
  const miss = ([mend]: Slip): number => Math.abs(mend(value) - middle) / half;
  const best = (slips: Slip[]): Slip | undefined =>
    slips.filter((slip) => miss(slip) < 1.6).sort((a, b) => miss(a) - miss(b))[0];
  return (best(DECIMAL_SLIPS) ?? (isOutlier ? best(OTHER_SLIPS.filter(isApt)) : undefined))?.[1];
}

/** Says what seems to have gone wrong in a cell. */
export function explainSuspect(judge: Judge, row: number, { interval }: Guess): Pick<Suspect, "kind" | "reason"> {
  const { outcome } = judge;
  const { type, name } = outcome.field;
  const isOutlier = judge.isOutlier(row);
  const slip = interval && type === "number" && findSlip(outcome.numberAt(row), interval, name, isOutlier);
  const { broken } = judge.consultRules(row);
  const rule = broken && `breaks the rule ${ruleText(broken, judge.store.rules().book.fields)}`;
  if (slip) return { kind: "scale", reason: rule ? `${slip}, and ${rule}` : slip };
  if (rule) return { kind: "rule", reason: rule };
  if (isOutlier) return { kind: "outlier", reason: interval ? FAR_OUT : "is in no other row" };
  const setting = judge.options.series ? "its row and the times around it" : "the rest of its row";
  return { kind: "mismatch", reason: `does not fit ${setting}` };
}
