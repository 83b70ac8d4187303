// What the command and the playground need beyond the public API. It may change in any release.
export { Decoder, joinBytes } from "./bytes/decoder.js";
export { encoderFor, escapeStrayByte } from "./bytes/encoder.js";
export { loadColumns, surveyCsv } from "./columns.js";
export { checkWholeSize, explainFileError } from "./files.js";
export type { RowEdit } from "./rewrite/patcher.js";
export { byteRewriter, rewriteCsv } from "./rewrite/rewriter.js";
export { speller } from "./rewrite/spell.js";
export { checkSettings, matchName, type Settings } from "./settings.js";
export { readBoolean } from "./values/booleans.js";
export { readDate } from "./values/dates.js";
export { isGapMarker } from "./values/gaps.js";
export { Labels } from "./values/labels.js";
export { readPlainNumber } from "./values/numbers.js";
export { describeStray, type Plan, type Stray } from "./values/plan.js";
export { readWhole } from "./whole.js";
export type { Voice } from "./wording.js";
export { dateSpeller } from "./rewrite/spell-date.js";
export { DateTally } from "./values/date-tally.js";
