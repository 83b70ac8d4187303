// What a column holds. The guesser, the models and the command each apply a policy of their own to these findings.
export { type Census, countValues, emptyCensus, extendCensus, takeCensus } from "./census.js";
export {
  codeKind,
  MIN_DISTINCT_NUMERALS,
  MIN_DISTINCT_SHARE,
  numbersRows,
  sampleLabels,
  shareMatching,
} from "./codes.js";
export { findNotation, type Notation, readNotated } from "./notation.js";
export { convertNumerals, holdsMeasurements, isNumerals } from "./numerals.js";
export { findSentinels } from "./sentinels.js";
export { DAY, MAX_TIME, parseIsoDate, parseNumeral } from "./spelling.js";
