// What the playground shares with the command: how a file is opened and written, its default fields, notes and warnings.
// It uses no Node API, given the two replacements under "browser" in package.json.
export type { FieldFill } from "@ogive/infer/internal";
export { openCsv, type PlannedDocument } from "./fill/csv-document.js";
export { doubtLines, findDoubts } from "./fill/thresholds.js";
export { keepToGaps } from "./fill/fills.js";
export { guessEntry, REPORT_COLUMNS } from "./fill/report.js";
export { seriesSentence } from "./fill/summary.js";
export { openXlsx } from "./fill/workbook-document.js";
export { reword, setFlagNames, setRowLines } from "./frame/errors.js";
export type { InputFlags } from "./input/flags.js";
export type { TextReader } from "./input/index.js";
export { type Input, textInput } from "./input/input.js";
export { reviewInput } from "./input/learning.js";
export { reviewFields } from "./input/review.js";
export { settingsFor } from "./input/settings.js";
export { memorySource } from "./input/source.js";
export { readWorkbookInput } from "./input/workbook-rows.js";
export { fitClusters } from "./judgement/clusters.js";
export { programOutputReader, toEnergyCurve } from "./judgement/energy-curve.js";
export { formatLabelled } from "./judgement/extended.js";
export { guessDoubter, isUseful } from "./judgement/guesses.js";
export { type CurveFlags, fitEnergyCurve, parametersOf } from "./judgement/potential.js";
export { type ModelFlags, planRegression, regressOn } from "./judgement/regression.js";
export { idleMaxGapNotes } from "./judgement/series.js";
export { pageOptionsFor, renderReport, surveyTable } from "./report/index.js";
