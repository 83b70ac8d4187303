export { fillMissingAsync } from "./fill/fill-async.js";
export { fillMissing } from "./fill/fill-missing.js";
export { describeGaps } from "./gaps/describe-gaps.js";
export type { DescribeGapsOptions, FieldGaps, GapDescription, GapPattern, GapPredictor } from "./gaps/types.js";
export { Guesser } from "./guesser.js";
export { learnAsync } from "./live/learn-async.js";
export { loadModel } from "./load-model.js";
export { imputeMultiple, type ImputeMultipleOptions } from "./multiple/impute-multiple.js";
export type { GuessQuery } from "./query.js";
export type { SavedGuesser } from "./saved.js";
export * from "./sql/index.js";
export { findSuspects } from "./suspects/find-suspects.js";
export type { FindSuspectsOptions, Suspect, SuspectKind } from "./suspects/types.js";
export type {
  FieldItem,
  FieldKind,
  FieldType,
  FieldValue,
  Filled,
  FilledCell,
  FillMissingAsyncOptions,
  FillMissingOptions,
  FillOptions,
  FillProgress,
  Guess,
  GuesserField,
  GuesserOptions,
  GuesserRule,
  GuessEvaluation,
  KnownFields,
  LearnAsyncOptions,
  LiveGuesserOptions,
  OwnFields,
  Recommendation,
  RecommendOptions,
  RowKey,
  SkippedCell,
  SkipReason,
  WithGaps,
} from "./types.js";
