export { formatCsv } from "./format.js";
export { parseCsv, readCsv } from "./parse.js";
export { streamCsv } from "./stream.js";
export type * from "./types.js";
