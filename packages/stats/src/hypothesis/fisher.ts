import { checkInteger, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { checkSeed, createRandom } from "@ogive/kernel/internal/random";
import { MAX_GENERATED } from "../input/arguments.js";
import { type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { titled } from "../text.js";
import { type ContingencyTable, readCountTable } from "./count-table.js";
import { fisherLargeTable } from "./fisher-network.js";
import { fisherTwoByTwo } from "./fisher-two-by-two.js";
import { type AlternativeOption, checkSide, type FisherTestResult } from "./result.js";

/** The options of `fisherExactTest`. `alternative` and `level` concern the odds ratio of a 2 by 2 table. */
export interface FisherTestOptions extends AlternativeOption, ConfidenceOption {
  /** For a table larger than 2 by 2: estimate the p-value from this many random tables instead of from all. */
  simulations?: number;
  /** The seed of the simulations. */
  seed?: number;
}

const MAX_TOTAL_TWO_BY_TWO = 1e10;
const MAX_TOTAL = 1e6;

/**
 * Tests whether the rows and columns of a table of counts are related, exactly, like R's `fisher.test`.
 * @example fisherExactTest([[3, 1], [1, 3]]).pValue; // 0.486
 */
export function fisherExactTest(table: ContingencyTable, options: FisherTestOptions = {}): FisherTestResult {
  const caller = "fisherExactTest";
  checkOptions(caller, options, ["alternative", ...LEVEL_OPTIONS, "simulations", "seed"]);
  const side = checkSide(caller, options.alternative);
  const level = readLevel(caller, options);
  const random = createRandom(checkSeed(caller, options.seed));
  const { simulations } = options;
  if (simulations !== undefined) checkInteger(caller, "simulations", simulations, 1, MAX_GENERATED);
  const counts = readCountTable(caller, table, true);
  const isTwoByTwo = counts.rowTotals.length === 2 && counts.columnTotals.length === 2;
  const most = isTwoByTwo ? MAX_TOTAL_TWO_BY_TWO : MAX_TOTAL;
  if (counts.total > most) {
    throw rangeError("TOO_LARGE", `${caller}: the counts add up to ${counts.total}, over ${most}. Use chiSquaredTest.`);
  }
  if (isTwoByTwo) return titled("Fisher's exact test", fisherTwoByTwo(counts.cells, side, level), level);
  if (side !== "two-sided") throw invalidOption(caller, "alternative", '"two-sided" beyond a 2 by 2 table', side);
  return titled("Fisher's exact test", fisherLargeTable(counts, simulations, random));
}
