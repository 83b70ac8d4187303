import { reword, setFlagNames } from "@ogive/cli/internal";
import { check, report, weigh } from "./checks.js";
import { fill, listGuesses } from "./guesses.js";
import { cluster, fitPotentials, regress } from "./models.js";
import { read, readCell, write } from "./tables.js";

export const tasks = {
  read,
  readCell,
  write,
  fill,
  listGuesses,
  weigh,
  check,
  report,
  regress,
  cluster,
  fitPotentials,
};

// Messages name the command's flags, which page/advice.ts turns into the page's own controls.
setFlagNames({
  ...{ types: "--type", fields: "--field", features: "--feature", ignore: "--ignore", categories: "--category" },
  ...{ asymptote: "--asymptote", maxEnergy: "--max-energy", ridge: "--ridge", reference: "--reference" },
  ...{ fitLinear: "--model linear", fitLogistic: "--model logistic", fillMissing: "the tab “Fill gaps”" },
});

export function explainFailure(error: unknown): string {
  const { message = String(error), code } = Object(error) as { message?: string; code?: unknown };
  // Only the library's errors have a code. The others are worded already.
  return code === undefined ? message : reword(message);
}
