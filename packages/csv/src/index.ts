export { parseCsv, readCsv } from "./parse.js";
export type * from "./types.js";
