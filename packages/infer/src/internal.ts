// What the command and the umbrella need beyond the public API. It may change in any release.
export { scoreField } from "./evaluate.js";
export { type FieldFill, fillTable } from "./fill/fill-async.js";
export { toKey } from "./live/roster.js";
export { storeOf } from "./live/stores.js";
export { inferLoaders } from "./load-model.js";
export { describeField, type Field, whyUnfilled } from "./schema/field.js";
export { findStrayWords, type StrayWords } from "./schema/strays.js";
export type { UsedRule } from "./rules/used.js";
export type { UsedSeries } from "./learners/series/used.js";
export { suspectsIn } from "./suspects/find-suspects.js";
export { listRules } from "./rules/text.js";
export { readSettings } from "./settings.js";
